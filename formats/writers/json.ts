import { formatNumber } from '../../core/arithmetic/numbers.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import type { RowWriter } from './writer.js';

export const json: RowWriter = { lines: (polyhedron) => [jsonOf(polyhedron)] };

/** Numbers are strings, so that no reader rounds them. */
export function jsonOf({ kind, dimension, linearity, rows }: Representation, more = {}): string {
  const words = rows.map((row) => row.map(formatNumber));
  return JSON.stringify({ kind, dimension, linearity, rows: words, ...more });
}
