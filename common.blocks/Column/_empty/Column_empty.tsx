import Bem, { declMod } from 'bem-strata';
import { Children } from 'react';
import type { Status } from '../../Board/Board.model';
import type { ColumnProps } from '../Column';

const MESSAGES: Record<Status, [title: string, hint: string]> = {
  todo: ['All planned work has started', 'Add a task to line up what comes next.'],
  doing: ['Nothing in progress', 'Change a task’s status to start on it.'],
  done: ['Nothing finished yet', 'Finished tasks collect here.'],
};

export default declMod(({ children }: ColumnProps) => Children.count(children) === 0, {
  block: 'Column',

  renderBody({ status }: ColumnProps) {
    const [title, hint] = MESSAGES[status];

    return (
      <Bem elem="Placeholder" tag="p">
        <Bem elem="Message" tag="strong">
          {title}
        </Bem>{' '}
        {hint}
      </Bem>
    );
  },
});
