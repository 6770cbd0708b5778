import { pick } from '../lists.js';
import type { Representation } from './representation.js';

/** A polyhedron to project, and the coordinates that stay, from 1 and in the answer's order. */
export interface ProjectionQuestion {
  readonly polyhedron: Representation;
  readonly keep: readonly number[];
}

/** These columns of each row, after the first. For points, rays and lines that is their shadow. */
export function shadowOf(source: Representation, keep: readonly number[]): Representation {
  const { kind, rows, linearity } = source;
  const columns = [0, ...keep];
  return { kind, dimension: keep.length, rows: rows.map((row) => pick(row, columns)), linearity };
}
