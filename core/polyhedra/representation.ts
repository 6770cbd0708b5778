import type Fraction from 'fraction.js';
import { exact, formatNumber, type Numeric, ONE, ratio } from '../arithmetic/numbers.js';
import { negate, unit, type Vector } from '../arithmetic/vectors.js';
import { InputError } from '../errors.js';
import { range } from '../lists.js';

export type Kind = 'H' | 'V';

export type Row = readonly Fraction[];

/**
 * A polyhedron as cddlib and lrs write it. An H row `[b, ...a]` means `b + a.x >= 0`. A V row is
 * `[1, ...point]` or `[0, ...ray]`. A V-representation with no rows is empty, and one with rows
 * but no point has its apex at the origin.
 */
export interface Representation {
  readonly kind: Kind;
  /** Of the surrounding space. Each row has one entry more. */
  readonly dimension: number;
  readonly rows: readonly Row[];
  /** The rows that are equations or lines, counted from 0. */
  readonly linearity: readonly number[];
}

export type Role = 'inequality' | 'equation' | 'point' | 'ray' | 'line';

export function opposite(kind: Kind): Kind {
  return kind === 'H' ? 'V' : 'H';
}

export function roleOf(kind: Kind, row: Row, linear: boolean): Role {
  if (kind === 'H') return linear ? 'equation' : 'inequality';
  return linear ? 'line' : row[0].n === 0n ? 'ray' : 'point';
}

/** The same for equal rows, and for no others. */
export function rowKey(row: Row): string {
  return row.map(formatNumber).join(' ');
}

export function roles({ kind, rows, linearity }: Representation): Role[] {
  const linear = new Set(linearity);
  return rows.map((row, i) => roleOf(kind, row, linear.has(i)));
}

type Matrix = Iterable<readonly Numeric[]>;

/** The `linear` rows come first. */
export function represent(
  kind: Kind,
  dimension: number,
  rows: Matrix,
  linear: Matrix = [],
): Representation {
  const leading = [...linear];
  const all = [...leading, ...rows].map((row) => row.map(exact));
  return { kind, dimension, rows: all, linearity: range(leading.length) };
}

export function fromPoints(dimension: number, points: Matrix): Representation {
  return represent(
    'V',
    dimension,
    Array.from(points, (point) => [1n, ...point]),
  );
}

/** An integer vector as a row of this kind: a point is scaled to start with 1. */
export function toRow(kind: Kind, v: Vector): Row {
  const scale = kind === 'V' && v[0] > 0n ? v[0] : 1n;
  return v.map((x) => ratio(x, scale));
}

/** The rows at `indices`, in that order, each as linear as it was. */
export function selectRows(source: Representation, indices: readonly number[]): Representation {
  const linear = new Set(source.linearity);
  return {
    ...source,
    rows: indices.map((i) => source.rows[i]),
    linearity: range(indices.length).filter((k) => linear.has(indices[k])),
  };
}

export function splitRows({ rows, linearity }: Representation): { plain: Row[]; linear: Row[] } {
  const linear = new Set(linearity);
  return {
    plain: rows.filter((_, i) => !linear.has(i)),
    linear: rows.filter((_, i) => linear.has(i)),
  };
}

export function emptySet(kind: Kind, dimension: number): Representation {
  return represent(kind, dimension, kind === 'H' ? [negate(unit(dimension + 1, 0))] : []);
}

/** Refuses a V row that is no point, ray or line, and scales a point to start with 1. */
export function generatorRow(row: Row, linear: boolean): Row {
  const [first] = row;
  if (first.n === 0n) return row;
  if (linear) throw new InputError('this V row is marked as a line, so it must start with 0');
  if (first.s < 0n) {
    throw new InputError(`a V row starts with 1 (point) or 0 (ray), not ${formatNumber(first)}`);
  }
  return first.equals(ONE) ? row : row.map((x) => x.div(first));
}

export function expectAnswerTo(
  input: Pick<Representation, 'kind' | 'dimension'>,
  answer: Pick<Representation, 'kind' | 'dimension'>,
): void {
  if (answer.kind === input.kind) {
    throw new InputError(
      `the input is in ${input.kind} form, so the answer must be in ${opposite(input.kind)} form`,
    );
  }
  if (answer.dimension !== input.dimension) {
    throw new InputError(
      `the answer has ${answer.dimension + 1} columns, but the input has ${input.dimension + 1}`,
    );
  }
}
