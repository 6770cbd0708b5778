import { type IntegerRow, primitiveRow, widened } from '../arithmetic/integer-row.js';
import { unit, type Vector } from '../arithmetic/vectors.js';
import type { Representation } from './representation.js';
import { integerRows } from './stored-rows.js';

/** The set cone(rows) + span(linear) in a space with `size` coordinates. */
export interface Cone<Row = Vector> {
  readonly size: number;
  readonly rows: readonly Row[];
  readonly linear: readonly Row[];
}

export interface Homogenised<Row = Vector> extends Cone<Row> {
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
export function homogenise(representation: Representation): Homogenised {
  return homogeniseAs(representation, (row) => widened(primitiveRow(row)));
}

export function homogeniseAs<Row>(
  representation: Representation,
  convert: (row: IntegerRow) => Row,
): Homogenised<Row> {
  const { kind, dimension, linearity } = representation;
  const [size, rows] = [dimension + 1, integerRows(representation)];
  const isLinear = new Set(linearity);
  const cone = {
    size,
    rows: [] as Row[],
    linear: [] as Row[],
    rowAt: [] as (number | undefined)[],
    linearAt: [] as number[],
  };
  rows.forEach((row, i) => {
    (isLinear.has(i) ? cone.linear : cone.rows).push(convert(row));
    (isLinear.has(i) ? cone.linearAt : cone.rowAt).push(i);
  });
  if (kind === 'H' || (rows.length > 0 && rows.every((row) => !row[0]))) {
    cone.rows.push(convert(unit(size, 0)));
    cone.rowAt.push(undefined);
  }
  return cone;
}
