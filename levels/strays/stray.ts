import type { Entity } from '../notation/entity';
import type { Fault } from '../notation/specifier';
import type { Project } from '../project/project';

/** A file or a folder that looks meant to count, and that no import can load. */
export interface Stray extends Fault {
  /** Absolute. */
  readonly path: string;
  /** The entity that a misnamed file seems to be of. */
  readonly meant?: Entity;
}

export const strayAt = (project: Project, path: string, cause: string, fix: string): Stray => ({
  path,
  at: { place: project.shown(path) },
  cause,
  fix,
});

/** A move onto a path that is taken would lose what lies there. */
export const moveTo = (project: Project, right: string, isTaken: boolean): string =>
  `${isTaken ? 'Merge it into' : 'Move it to'} ${project.shown(right)}.`;
