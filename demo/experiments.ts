import { Registry, withRegistry } from 'bem-strata/di';
import type { ComponentProps, ComponentType } from 'react';
import Board, { type BoardParts } from 'b:Board';
import Steps from 'b:Board e:Steps';

const steps = new Registry<BoardParts>({ id: 'Board' }).set('Progress', Steps);

/** The board under each experiment, by the name in `?experiment=`. */
export const EXPERIMENTS: ReadonlyMap<string, ComponentType<ComponentProps<typeof Board>>> = new Map([
  ['steps', withRegistry(steps)(Board)],
]);
