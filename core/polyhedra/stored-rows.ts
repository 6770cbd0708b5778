// A file of a million numbers is read and judged as integers. Its fractions are made only if some
// code asks for `rows`.
import { type IntegerRow, widened } from '../arithmetic/integer-row.js';
import { integerRow } from '../arithmetic/vectors.js';
import { type Representation, type Row, toRow } from './representation.js';

export type StoredRow = IntegerRow | Row;

const stores = new WeakMap<Representation, readonly StoredRow[]>();

export function isFractional(row: StoredRow): row is Row {
  return typeof row[0] === 'object';
}

export function withStoredRows(
  fields: Omit<Representation, 'rows'>,
  stored: readonly StoredRow[],
): Representation {
  let rows: Row[] | undefined;
  const representation = {
    ...fields,
    get rows(): Row[] {
      // Whoever has the rows can change them, so from here on they alone count.
      stores.delete(representation);
      rows ??= stored.map((row) => (isFractional(row) ? row : toRow(fields.kind, widened(row))));
      return rows;
    },
  };
  stores.set(representation, stored);
  return representation;
}

export function rowCount(representation: Representation): number {
  return (stores.get(representation) ?? representation.rows).length;
}

/** A positive multiple of each row. */
export function integerRows(representation: Representation): IntegerRow[] {
  const stored: readonly StoredRow[] = stores.get(representation) ?? representation.rows;
  return stored.map((row) => (isFractional(row) ? integerRow(row) : row));
}
