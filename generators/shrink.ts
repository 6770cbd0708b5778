// Smaller inputs to try in place of a failing one: fewer rows, fewer coordinates, smaller numbers.
import type Fraction from 'fraction.js';
import {
  bitLength,
  formatNumber,
  numerator,
  ONE,
  ratio,
  ZERO,
} from '../core/arithmetic/numbers.js';
import { compareVectors, integerRow, type Vector } from '../core/arithmetic/vectors.js';
import { distinct, range } from '../core/lists.js';
import { type Arithmetic, isInexact, roundedTo } from '../core/polyhedra/number-types.js';
import {
  type Representation,
  type Row,
  rowKey,
  selectRows,
  toRow,
} from '../core/polyhedra/representation.js';
import { shorterDecimals, wholeDecimals } from './shrink-decimals.js';
import { enlarge, mapRows, shear, translate } from './transformations.js';
import { lengthOf } from './typing.js';

/** Makes a candidate, which need not be smaller. */
export type Move<T> = () => T;

/** Beyond this, each try is slow and there are too many moves, so only rows are dropped. */
export const MOST_ROWS_FOR_DETAIL = 128;
const MOST_PIECES = 16;

/** Compared from the left. Shrinking ends because this only goes down. */
export function sizeOf(
  { dimension, rows, linearity }: Representation,
  declared: Arithmetic = {},
): Vector {
  let [characters, total, negatives] = [0, 0n, 0n];
  for (const x of rows.flat()) {
    characters += lengthOf(x, declared);
    total += x.n + x.d;
    negatives += x.s < 0n ? 1n : 0n;
  }
  // A fault that shows on different points is not to be shown on equal ones.
  const repeats = rows.length - distinct(rows, rowKey).length;
  return [
    ...[dimension, rows.length, linearity.length, repeats, characters].map(BigInt),
    total,
    negatives,
  ];
}

export function isSmaller(a: Representation, b: Representation): boolean {
  return a.rows.length > 0 && compareVectors(sizeOf(a), sizeOf(b)) < 0;
}

/** The boldest moves come first. Their results are numbers of the declared type. */
export function moves(input: Representation, declared: Arithmetic = {}): Move<Representation>[] {
  if (input.rows.length > MOST_ROWS_FOR_DETAIL) return [...dropPieces(input)];
  const fewer = [...dropRows(input), ...dropCoordinates(input)];
  if (!isInexact(declared)) return [...fewer, ...wholeMatrix(input), ...entries(input, simpler)];
  const shorter = (x: Fraction): Fraction[] => [...simpler(x), ...shorterDecimals(x, declared)];
  return [
    ...fewer,
    ...wholeDecimals(input, declared),
    ...wholeMatrix(input),
    ...entries(input, shorter),
  ].map((move) => () => roundedTo(move(), declared));
}

export function* shrinks(input: Representation): Generator<Representation> {
  for (const move of moves(input)) {
    const candidate = move();
    if (isSmaller(candidate, input)) yield candidate;
  }
}

function* dropRows(input: Representation): Generator<Move<Representation>> {
  const count = input.rows.length;
  for (let length = Math.ceil(count / 2); length >= 1; length = Math.floor(length / 2)) {
    for (let start = 0; start < count; start += length) {
      yield () => selectRows(input, range(count).toSpliced(start, length));
    }
  }
}

/** Halves, quarters and so on anywhere, and then ever smaller pieces at the end and in the middle. */
function* dropPieces(input: Representation): Generator<Move<Representation>> {
  const count = input.rows.length;
  for (let pieces = 2; pieces < 2 * count; pieces *= 2) {
    const length = Math.ceil(count / pieces);
    const starts =
      pieces <= MOST_PIECES
        ? range(pieces)
            .map((i) => i * length)
            .reverse()
        : [count - length, count >> 2];
    for (const start of starts)
      yield () => selectRows(input, range(count).toSpliced(start, length));
  }
}

function* dropCoordinates(input: Representation): Generator<Move<Representation>> {
  if (input.dimension === 1) return;
  for (const axis of range(input.dimension, 1)) {
    const dropped = (): Representation => ({
      ...mapRows(input, (row) => row.toSpliced(axis, 1)),
      dimension: input.dimension - 1,
    });
    yield dropped;
    // Rows that differed only there have become the same.
    yield () => {
      const result = dropped();
      const key = (i: number): string => rowKey(result.rows[i]);
      return selectRows(result, distinct(range(result.rows.length), key));
    };
    if (axis > 1) yield () => folded(input, axis);
  }
}

/** Merges a coordinate into the one before it. Integer rows stay distinct, and in their order. */
function folded(input: Representation, axis: number): Representation {
  let spread = 0n;
  for (const row of input.rows) if (row[axis].n > spread) spread = row[axis].n;
  const merged = (row: Row): Fraction => row[axis - 1].mul(2n * spread + 1n).add(row[axis]);
  return {
    ...mapRows(input, (row) => row.toSpliced(axis - 1, 2, merged(row))),
    dimension: input.dimension - 1,
  };
}

/** Moves that change many numbers at once, most of them keeping coplanar rows coplanar. */
function* wholeMatrix(input: Representation): Generator<Move<Representation>> {
  const { kind, dimension, rows, linearity } = input;
  const axes = range(dimension, 1);
  const first = kind === 'V' ? 1 : 0;
  const everywhere = (change: (x: Fraction, column: number) => Fraction): Representation =>
    mapRows(input, (row) => row.map((x, j) => (j < first ? x : change(x, j))));
  for (const i of linearity)
    yield () => ({ ...input, linearity: linearity.filter((k) => k !== i) });
  const isPoint = (row: Row): boolean => kind === 'V' && row[0].n !== 0n;
  yield () => mapRows(input, (row) => (isPoint(row) ? row : toRow(kind, integerRow(row))));
  for (const point of rows.filter(isPoint).slice(0, 8)) {
    yield () =>
      translate(
        input,
        point.slice(1).map((x) => x.neg()),
      );
  }
  for (const j of range(dimension + 1 - first, first)) {
    const withColumn = (column: Vector): Representation => ({
      ...input,
      rows: rows.map((row, i) => row.with(j, ratio(column[i]))),
    });
    const column = rows.map((row) => row[j]);
    yield () => withColumn(integerRow(column));
    yield () => withColumn(ranks(column));
    yield () => everywhere((x, k) => (k === j ? x.neg() : x));
  }
  yield () => everywhere(truncated);
  for (const bits of [64n, 16n, 4n, 1n]) {
    yield () => everywhere((x) => truncated(x.div(1n << bits)));
    yield () => enlarge(input, ratio(1n << bits));
  }
  for (const to of axes) {
    for (const from of range(dimension + 1).toSpliced(to, 1)) {
      for (const step of [ONE, ONE.neg()]) yield () => shear(input, to, from, step);
    }
  }
}

function* entries(
  input: Representation,
  others: (x: Fraction) => Fraction[],
): Generator<Move<Representation>> {
  for (const [i, row] of input.rows.entries()) {
    for (let j = input.kind === 'V' ? 1 : 0; j < row.length; j++) {
      for (const x of others(row[j])) {
        yield () => ({ ...input, rows: input.rows.with(i, row.with(j, x)) });
      }
    }
  }
}

function simpler(x: Fraction): Fraction[] {
  if (x.n === 0n) return [];
  const leading = (value: bigint): bigint => 1n << BigInt(bitLength(value) - 1);
  const tops = [leading(x.n), x.n >> 16n, x.n / 2n, ...(x.n < 32n ? [x.n - 1n] : [])];
  const bottoms = [leading(x.d), x.d >> 16n, x.d / 2n].filter((d) => d > 0n);
  const candidates = [
    ...[ZERO, ONE, ratio(x.s), truncated(x), x.abs()],
    ...tops.map((top) => ratio(x.s * top, x.d)),
    ...bottoms.map((bottom) => ratio(numerator(x), bottom)),
  ];
  return distinct(candidates, formatNumber).filter((y) => !y.equals(x));
}

function truncated(x: Fraction): Fraction {
  return ratio(numerator(x) / x.d);
}

/** Small integers in the same order, with the same signs and ties. */
function ranks(column: Row): Vector {
  const levels = distinct([ZERO, ...column], formatNumber).sort((a, b) => a.compare(b));
  const level = new Map(levels.map((x, i) => [formatNumber(x), i - levels.indexOf(ZERO)]));
  return column.map((x) => BigInt(level.get(formatNumber(x)) ?? 0));
}
