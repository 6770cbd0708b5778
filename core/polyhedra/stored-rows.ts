// A file of a million numbers is read and judged as integers or as a list of points. Its fractions
// are made only if some code asks for `rows`.
import { type IntegerRow, widened } from '../arithmetic/integer-row.js';
import { toDouble } from '../arithmetic/numbers.js';
import { integerRow, type Vector } from '../arithmetic/vectors.js';
import { range } from '../lists.js';
import { type Kind, type Representation, type Row, toRow } from './representation.js';

export type StoredRow = IntegerRow | Row;

/** Rows that are made whenever they are asked for. */
export interface LazyRows {
  readonly count: number;
  /** How many are points, if that is known. */
  readonly points?: number;
  row(index: number): StoredRow;
}

/** Points in doubles, and one at a time as they really are. */
export interface PointList {
  readonly dimension: number;
  readonly count: number;
  /** Point by point. Short of overflow and underflow, each is off by at most 2^-50 of itself. */
  readonly doubles: Float64Array;
  /** A positive multiple of the V row. */
  row(point: number): Vector;
  /** Points that are spelt alike are equal. */
  spelling?(point: number): string;
}

type Store = readonly StoredRow[] | LazyRows | PointList;

const stores = new WeakMap<Representation, Store>();

export function isFractional(row: StoredRow): row is Row {
  return typeof row[0] === 'object';
}

function rowIn(store: Store, index: number): StoredRow {
  return 'row' in store ? store.row(index) : store[index];
}

function rowsIn(store: Store): readonly StoredRow[] {
  return 'row' in store ? range(store.count).map((index) => store.row(index)) : store;
}

function inFractions(kind: Kind, row: StoredRow): Row {
  return isFractional(row) ? row : toRow(kind, widened(row));
}

function storeOf(representation: Representation): Store {
  return stores.get(representation) ?? representation.rows;
}

export function withStoredRows(fields: Omit<Representation, 'rows'>, store: Store): Representation {
  let rows: Row[] | undefined;
  const representation = {
    ...fields,
    get rows(): Row[] {
      // Whoever has the rows can change them, so from here on they alone count.
      stores.delete(representation);
      rows ??= rowsIn(store).map((row) => inFractions(fields.kind, row));
      return rows;
    },
  };
  stores.set(representation, store);
  return representation;
}

export function withPoints(points: PointList): Representation {
  return withStoredRows({ kind: 'V', dimension: points.dimension, linearity: [] }, points);
}

export function rowCount(representation: Representation): number {
  const store = storeOf(representation);
  return 'row' in store ? store.count : store.length;
}

/** One row, without making the others. */
export function rowAt(representation: Representation, index: number): Row {
  return inFractions(representation.kind, rowIn(storeOf(representation), index));
}

/** A positive multiple of it. */
export function integerRowAt(representation: Representation, index: number): IntegerRow {
  return asIntegers(rowIn(storeOf(representation), index));
}

/** A positive multiple of each row. */
export function integerRows(representation: Representation): IntegerRow[] {
  return rowsIn(storeOf(representation)).map(asIntegers);
}

function asIntegers(row: StoredRow): IntegerRow {
  return isFractional(row) ? integerRow(row) : row;
}

export function pointCount(representation: Representation): number {
  if (representation.kind === 'H') return 0;
  const store = storeOf(representation);
  if ('doubles' in store) return store.count;
  if ('points' in store && store.points !== undefined) return store.points;
  return rowsIn(store).filter((row) => (isFractional(row) ? row[0].n : row[0]) > 0).length;
}

/** Whether all rows are points. */
export function arePoints(representation: Representation): boolean {
  return representation.kind === 'V' && pointCount(representation) === rowCount(representation);
}

/** All rows must be points. */
export function pointListOf(representation: Representation): PointList {
  const { dimension } = representation;
  const store = storeOf(representation);
  if ('doubles' in store) return store;
  const rows = rowsIn(store);
  const doubles = new Float64Array(rows.length * dimension);
  rows.forEach((row, i) => {
    const weight = isFractional(row) ? toDouble(row[0]) : Number(row[0]);
    for (let k = 1; k <= dimension; k++) {
      const x = isFractional(row) ? toDouble(row[k]) : Number(row[k]);
      doubles[i * dimension + k - 1] = weight < Infinity ? x / weight : Number.NaN;
    }
  });
  return { dimension, count: rows.length, doubles, row: (i) => widened(asIntegers(rows[i])) };
}
