export const STATUSES = [
  { value: 'todo', text: 'To do', tone: 'grey' },
  { value: 'doing', text: 'In progress', tone: 'amber' },
  { value: 'done', text: 'Done', tone: 'green' },
] as const;

export const PRIORITIES = [
  { value: 'high', text: 'High', tone: 'red' },
  { value: 'normal', text: 'Normal', tone: 'blue' },
  { value: 'low', text: 'Low', tone: 'grey' },
] as const;

export type Status = (typeof STATUSES)[number]['value'];
export type Priority = (typeof PRIORITIES)[number]['value'];

export interface Task {
  id: number;
  title: string;
  note?: string;
  status: Status;
  priority: Priority;
}
