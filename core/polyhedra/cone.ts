import { type IntegerRow, primitiveRow, widened } from '../arithmetic/integer-row.js';
import { unit, type Vector } from '../arithmetic/vectors.js';
import type { Representation } from './representation.js';
import { integerRowAt, pointCount, rowCount } from './stored-rows.js';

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
  const { row, ...cone } = homogeniseLazily(representation, convert);
  return { ...cone, rows: cone.rowAt.map((_, index) => row(index)) };
}

/** For a cone with so many rows that they are better made one at a time. */
export interface LazyCone<Row> extends Omit<Homogenised<Row>, 'rows'> {
  row(index: number): Row;
}

export function homogeniseLazily<Row>(
  representation: Representation,
  convert: (row: IntegerRow) => Row,
): LazyCone<Row> {
  const { kind, dimension, linearity } = representation;
  const [size, count] = [dimension + 1, rowCount(representation)];
  const isLinear = new Set(linearity);
  const rowAt: (number | undefined)[] = [];
  const linearAt: number[] = [];
  for (let i = 0; i < count; i++) (isLinear.has(i) ? linearAt : rowAt).push(i);
  if (kind === 'H' || (count > 0 && pointCount(representation) === 0)) rowAt.push(undefined);
  const rowFrom = (place: number | undefined): Row =>
    convert(place === undefined ? unit(size, 0) : integerRowAt(representation, place));
  return {
    size,
    linear: linearAt.map(rowFrom),
    rowAt,
    linearAt,
    row: (index) => rowFrom(rowAt[index]),
  };
}
