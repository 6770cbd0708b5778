// The one reduction. Whatever the polyhedron and the direction, what is left for an algorithm is
// to list the facets of a pointed, full-dimensional cone.

import {
  type IntegerRow,
  isSmall,
  primitiveRow,
  rounded,
  smallDot,
  widened,
} from '../arithmetic/integer-row.js';
import {
  dot,
  isZero,
  largestEntry,
  negate,
  primitive,
  sum,
  unit,
  type Vector,
} from '../arithmetic/vectors.js';
import { nullspace, Span } from '../linear/linear-algebra.js';
import { distinct, pick, range } from '../lists.js';
import { homogenise } from './cone.js';
import { linealitySpace } from './lineality.js';
import { type Kind, opposite, type Representation, toRow } from './representation.js';
import { rowCount } from './stored-rows.js';

/**
 * Distinct primitive rows that span the space of `size` coordinates and generate no line. A cross
 * section is a polytope of dimension `size - 1`. Rows need not be extreme.
 */
export interface PointedCone {
  readonly size: number;
  readonly rows: readonly Vector[];
}

export interface Reduction {
  readonly cone: PointedCone;
  /** The equations or lines of the answer. */
  readonly linear: readonly Vector[];
  /** Takes a facet normal of `cone` back to the coordinates of the input. */
  lift(normal: IntegerRow): IntegerRow;
}

/** Returns undefined for the empty polyhedron. */
export function reduce(input: Representation): Reduction | undefined {
  const whole = homogenise(input);
  const { size } = whole;
  const lineality = linealitySpace(whole);
  // Inequalities have no solution exactly when they imply -1 >= 0.
  if (input.kind === 'V' ? rowCount(input) === 0 : lineality.contains(unit(size, 0))) {
    return undefined;
  }
  const axes = shortAxes(lineality);
  const quotient =
    lineality.rank === 0 ? whole.rows : whole.rows.map((row) => axes.map((a) => dot(a, row)));
  const { coordinates } = new Span(axes.length, quotient);
  const rows = quotient.map((row) => primitive(pick(row, coordinates)));
  const keptAxes = pick(axes, coordinates);
  return {
    cone: { size: coordinates.length, rows: distinct(rows.filter((row) => !isZero(row))) },
    linear:
      coordinates.length === axes.length ? [] : nullspace(size, [...whole.linear, ...whole.rows]),
    lift: coordinates.length === size ? primitiveRow : combinations(size, keptAxes),
  };
}

/**
 * A basis of the complement. Eliminating the first coordinate multiplies each axis by the right side
 * of an equation, and each determinant by a high power of it. So the other end is tried too.
 */
function shortAxes(space: Span): Vector[] {
  const usual = space.complement();
  if (space.rank === 0) return usual;
  const mirrored = (vectors: Vector[]): Vector[] => vectors.map((v) => v.toReversed()).reverse();
  const other = mirrored(nullspace(space.size, mirrored(nullspace(space.size, usual))));
  const bulk = (axes: Vector[]): bigint => axes.reduce((x, axis) => x * largestEntry(axis), 1n);
  return bulk(other) < bulk(usual) ? other : usual;
}

/** The primitive combination of `axes` with given weights, in doubles where those are exact. */
function combinations(size: number, axes: Vector[]): (weights: IntegerRow) => IntegerRow {
  const columns = range(size).map((j) => rounded(axes.map((axis) => axis[j])).doubles);
  return (weights) => {
    const small = isSmall(weights)
      ? columns.map((column) => smallDot(column, weights))
      : [Number.NaN];
    return primitiveRow(small.includes(Number.NaN) ? sum(size, axes, widened(weights)) : small);
  };
}

/** A representation whose primitive rows are computed as they are read, and can be read once. */
export interface Streamed {
  readonly kind: Kind;
  readonly dimension: number;
  readonly linearity: readonly number[];
  readonly rows: Iterable<IntegerRow>;
}

/** Whether a lifted normal belongs in the answer. The face at infinity, 1 >= 0, is no facet. */
export function isAnswerRow(kind: Kind, row: IntegerRow): boolean {
  return kind === 'V' || row.some((x, i) => i > 0 && Boolean(x));
}

/**
 * The other representation of `input`, given a way to list the inner facet normals of a pointed
 * cone. `facets` is called only where there is something to search: with `size` at least 2.
 */
export function convert(
  input: Representation,
  facets: (cone: PointedCone) => Iterable<IntegerRow>,
): Streamed {
  const { dimension } = input;
  const kind = opposite(input.kind);
  const reduction = reduce(input);
  if (!reduction)
    return {
      kind,
      dimension,
      linearity: [],
      rows: kind === 'H' ? [negate(unit(dimension + 1, 0))] : [],
    };
  const { cone, linear, lift } = reduction;
  function* rows(): Generator<IntegerRow> {
    yield* linear;
    for (const normal of cone.size === 1 ? cone.rows : facets(cone)) {
      const row = lift(normal);
      if (isAnswerRow(kind, row)) yield row;
    }
  }
  return { kind, dimension, linearity: range(linear.length), rows: rows() };
}

export function collect(streamed: Streamed): Representation {
  return {
    ...streamed,
    rows: Array.from(streamed.rows, (row) => toRow(streamed.kind, widened(row))),
  };
}
