import Bem, { decl } from 'bem-strata';
import { Registry, useRegistry, withRegistry } from 'bem-strata/di';
import type { ComponentType } from 'react';
import Composer from 'b:Board e:Composer';
import DefaultProgress from 'b:Board e:Progress';
import Card from 'b:Card m:done';
import Column from 'b:Column m:empty';
import { STATUSES, type Priority, type Status, type Task } from './Board.model';
import type { ProgressProps } from './Progress/Board-Progress';

/** What an experiment may replace. */
export interface BoardParts {
  Progress: ComponentType<ProgressProps>;
}

const parts = new Registry<BoardParts>({ id: 'Board' }).set('Progress', DefaultProgress);

interface BoardProps {
  /** Starts every id inside the board. */
  id: string;
  title: string;
  initialTasks: readonly Task[];
}

interface BoardState {
  tasks: readonly Task[];
  /** What a screen reader says about the last change. */
  announcement: string;
}

export default decl(
  {
    block: 'Board',
    tag: 'main',

    useHooks: () => useRegistry(parts),

    willInit({ initialTasks }: BoardProps) {
      this.state = { tasks: initialTasks, announcement: '' };
    },

    content({ title }: BoardProps, { tasks, announcement }: BoardState) {
      const { Progress } = this.hooks;

      return (
        <>
          <Bem elem="Header" tag="header">
            <div>
              <Bem elem="Kicker" tag="p">
                Task board
              </Bem>
              <Bem elem="Title" tag="h1">
                {title}
              </Bem>
            </div>
            <Progress done={tasks.filter(({ status }) => status === 'done').length} total={tasks.length} />
          </Bem>
          <Composer onAdd={(text, priority) => this.add(text, priority)} />
          <Bem elem="Columns">
            {STATUSES.map(({ value, text }) => (
              <Column key={value} titleId={this.getTitleId(value)} status={value} title={text}>
                {tasks.filter(({ status }) => status === value).map((task) => this.renderCard(task))}
              </Column>
            ))}
          </Bem>
          <Bem elem="Announcement" role="status">
            {announcement}
          </Bem>
        </>
      );
    },

    renderCard(task: Task) {
      return (
        <Card
          key={task.id}
          task={task}
          done={task.status === 'done'}
          selectId={this.getSelectId(task)}
          onMove={(status) => this.move(task, status)}
          onRemove={() => this.remove(task)}
        />
      );
    },

    getTitleId(status: Status) {
      return `${this.props.id}-${status}`;
    },

    getSelectId(task: Task) {
      return `${this.props.id}-task-${task.id}`;
    },

    add(title: string, priority: Priority) {
      this.setState(({ tasks }) => ({
        tasks: [{ id: Math.max(0, ...tasks.map(({ id }) => id)) + 1, title, priority, status: 'todo' }, ...tasks],
        announcement: `Added “${title}”.`,
      }));
    },

    move(task: Task, status: Status) {
      const column = STATUSES.find(({ value }) => value === status)?.text;

      this.change(task, [{ ...task, status }], `Moved “${task.title}” to ${column}.`, this.getSelectId(task));
    },

    remove(task: Task) {
      this.change(task, [], `Deleted “${task.title}”.`, this.getTitleId(task.status));
    },

    /** The task's card unmounts and takes the focus with it, so `focusId` says where the focus goes next. */
    change(task: Task, replacement: Task[], announcement: string, focusId: string) {
      this.setState(
        ({ tasks }) => ({
          tasks: [...replacement, ...tasks.filter(({ id }) => id !== task.id)],
          announcement,
        }),
        () => document.getElementById(focusId)?.focus(),
      );
    },
  },
  withRegistry(parts),
);
