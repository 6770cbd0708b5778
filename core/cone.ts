import type { Representation } from './representation.js';
import { integerRow, unit, type Vector } from './vectors.js';

/** The set cone(rows) + span(linear) in a space with `size` coordinates. */
export interface Cone {
  readonly size: number;
  readonly rows: readonly Vector[];
  readonly linear: readonly Vector[];
}

export interface Homogenised extends Cone {
  /** Where each row stands in the representation. An implied row stands nowhere. */
  readonly rowAt: readonly (number | undefined)[];
  readonly linearAt: readonly number[];
}

/**
 * The cone that the rows of a representation generate, together with the row `1 0 ... 0` where
 * that is implied: as the inequality `1 >= 0`, or as the apex of rays that have no point.
 *
 * An H- and a V-representation describe the same non-empty polyhedron exactly when their cones
 * are dual to each other.
 */
export function homogenise({ kind, dimension, rows, linearity }: Representation): Homogenised {
  const size = dimension + 1;
  const isLinear = new Set(linearity);
  const cone = {
    size,
    rows: [] as Vector[],
    linear: [] as Vector[],
    rowAt: [] as (number | undefined)[],
    linearAt: [] as number[],
  };
  rows.forEach((row, i) => {
    (isLinear.has(i) ? cone.linear : cone.rows).push(integerRow(row));
    (isLinear.has(i) ? cone.linearAt : cone.rowAt).push(i);
  });
  if (kind === 'H' || (rows.length > 0 && cone.rows.every((row) => row[0] === 0n))) {
    cone.rows.push(unit(size, 0));
    cone.rowAt.push(undefined);
  }
  return cone;
}
