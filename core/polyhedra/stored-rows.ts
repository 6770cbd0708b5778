// A file of a million numbers is read and judged as integers or as a list of points. Its fractions
// are made only if some code asks for `rows`.
import { type IntegerRow, widened } from '../arithmetic/integer-row.js';
import { toDouble } from '../arithmetic/numbers.js';
import { integerRow, type Vector } from '../arithmetic/vectors.js';
import { range } from '../lists.js';
import { type Representation, type Row, toRow } from './representation.js';

export type StoredRow = IntegerRow | Row;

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

type Store = readonly StoredRow[] | PointList;

const stores = new WeakMap<Representation, Store>();

export function isFractional(row: StoredRow): row is Row {
  return typeof row[0] === 'object';
}

function rowsIn(store: Store): readonly StoredRow[] {
  return 'doubles' in store ? range(store.count).map((point) => store.row(point)) : store;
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
      rows ??= rowsIn(store).map((row) =>
        isFractional(row) ? row : toRow(fields.kind, widened(row)),
      );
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
  return 'doubles' in store ? store.count : store.length;
}

/** A positive multiple of each row. */
export function integerRows(representation: Representation): IntegerRow[] {
  return rowsIn(storeOf(representation)).map(asIntegers);
}

function asIntegers(row: StoredRow): IntegerRow {
  return isFractional(row) ? integerRow(row) : row;
}

/** Whether all rows are points. */
export function arePoints(representation: Representation): boolean {
  const store = storeOf(representation);
  return (
    representation.kind === 'V' &&
    ('doubles' in store || store.every((row) => (isFractional(row) ? row[0].n : row[0]) > 0))
  );
}

/** All rows must be points. */
export function pointListOf(representation: Representation): PointList {
  const { dimension } = representation;
  const store = storeOf(representation);
  if ('doubles' in store) return store;
  const doubles = new Float64Array(store.length * dimension);
  store.forEach((row, i) => {
    const weight = isFractional(row) ? toDouble(row[0]) : Number(row[0]);
    for (let k = 1; k <= dimension; k++) {
      const x = isFractional(row) ? toDouble(row[k]) : Number(row[k]);
      doubles[i * dimension + k - 1] = weight < Infinity ? x / weight : Number.NaN;
    }
  });
  return { dimension, count: store.length, doubles, row: (i) => widened(asIntegers(store[i])) };
}
