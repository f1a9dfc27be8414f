import Bem, { decl } from 'bem-strata';
import type { ReactNode } from 'react';
import Button from 'b:Button m:theme=clear';
import Select from 'b:Select';
import { PRIORITIES, STATUSES, type Status, type Task } from '../Board/Board.model';

interface CardProps {
  task: Task;
  /** The id of the status select, which the board focuses after a move. */
  selectId: string;
  onMove(status: Status): void;
  onRemove(): void;
}

export default decl({
  block: 'Card',
  tag: 'li',

  content({ task, selectId, onMove, onRemove }: CardProps) {
    return (
      <>
        <Bem elem="Header">
          <Bem elem="Title" tag="h3">
            {task.title}
          </Bem>
          {this.renderBadge(task)}
        </Bem>
        {task.note && (
          <Bem elem="Note" tag="p">
            {task.note}
          </Bem>
        )}
        <Bem elem="Actions">
          <Select
            id={selectId}
            theme="clear"
            label={`Status of “${task.title}”`}
            options={STATUSES}
            value={task.status}
            onChange={onMove}
          />
          <Button
            theme="clear"
            icon="trash"
            label={`Delete “${task.title}”`}
            mix={{ block: 'Card', elem: 'Remove' }}
            onClick={onRemove}
          />
        </Bem>
      </>
    );
  },

  renderBadge({ priority }: Task): ReactNode {
    const text = PRIORITIES.find(({ value }) => value === priority)?.text;

    return (
      <Bem elem="Badge" mods={{ priority }} tag="span" title={`${text} priority`}>
        {text}
      </Bem>
    );
  },
});
