import { type IntegerRow, isSmall, smallGcd } from '../integer-row.js';
import { formatNumber } from '../numbers.js';
import type { Streamed } from '../reduction.js';
import { type Kind, type Representation, type Row, toRow } from '../representation.js';

/** The lines before the rows. Without a count they have `*****`, as in lrs. */
export function cddHeader(
  { kind, dimension, linearity }: Omit<Streamed, 'rows'>,
  count?: number,
): string[] {
  const marks = `linearity ${linearity.length} ${linearity.map((i) => i + 1).join(' ')}`;
  const size = `${count ?? '*****'} ${dimension + 1} rational`;
  return [`${kind}-representation`, ...(linearity.length > 0 ? [marks] : []), 'begin', size];
}

export function cddRow(row: Row): string {
  return row.map(formatNumber).join(' ');
}

/** The same for a row in integers. A point is divided by its first entry. */
export function cddIntegerRow(kind: Kind, row: IntegerRow): string {
  if (kind === 'H' || row[0] <= 1) return row.join(' ');
  if (!isSmall(row)) return cddRow(toRow(kind, row));
  const quotient = (x: number): string => {
    const divisor = smallGcd(x, row[0]);
    return divisor === row[0] ? `${x / divisor}` : `${x / divisor}/${row[0] / divisor}`;
  };
  return row.map(quotient).join(' ');
}

export function* streamedLines({ kind, rows }: Streamed): Generator<string> {
  for (const row of rows) yield cddIntegerRow(kind, row);
}

export function* cddLines(representation: Representation): Generator<string> {
  yield* cddHeader(representation, representation.rows.length);
  for (const row of representation.rows) yield cddRow(row);
  yield 'end';
}

/** A file that cddlib and lrs both read: integers and fractions only. */
export function writeCdd(representation: Representation): string {
  return `${[...cddLines(representation)].join('\n')}\n`;
}
