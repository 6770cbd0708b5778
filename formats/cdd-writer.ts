import { formatNumber } from '../core/arithmetic/numbers.js';
import type { Streamed } from '../core/polyhedra/reduction.js';
import type { Representation, Row } from '../core/polyhedra/representation.js';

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

export function* cddLines(representation: Representation): Generator<string> {
  yield* cddHeader(representation, representation.rows.length);
  for (const row of representation.rows) yield cddRow(row);
  yield 'end';
}

/** A file that cddlib and lrs both read: integers and fractions only. */
export function writeCdd(representation: Representation): string {
  return `${[...cddLines(representation)].join('\n')}\n`;
}
