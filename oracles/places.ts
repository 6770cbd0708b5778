// Rows and places as a witness shows them: in decimals, as floating-point code has them.
import type Fraction from 'fraction.js';
import { formatNumber, ratio, toDouble } from '../core/arithmetic/numbers.js';
import { largestEntry, primitive, type Vector } from '../core/arithmetic/vectors.js';
import {
  type Representation,
  type Role,
  type Row,
  toRow,
} from '../core/polyhedra/representation.js';
import { rowText } from '../core/polyhedra/row-text.js';
import { type Mention, mention } from './hull/witnesses.js';

function decimal(x: Fraction): string {
  const double = toDouble(x);
  return Number.isFinite(double) && (double !== 0 || x.n === 0n) ? String(double) : formatNumber(x);
}

/** A row that stands in neither the input nor the answer, such as `the vertex (0.5, 2)`. */
export function derived(name: string, role: Role, v: Vector): Mention {
  const row = role === 'point' ? toRow('V', v) : handy(primitive(v));
  const cited = { role, values: row.map(formatNumber) };
  return { role, row, text: `the ${name} ${rowText(role, row, decimal)}`, cited };
}

/** Small integers as they are, and otherwise with 1 as the largest coefficient. */
function handy(v: Vector): Row {
  const largest = largestEntry(v.slice(1));
  return v.map((x) => ratio(x, largest > 9999n ? largest : 1n));
}

export function answerRow(answer: Representation, index: number | undefined): Mention {
  return mention(answer, 'answer', index, decimal);
}

export function nearestText(point: Vector): string {
  return `where ${derived('nearest point is', 'point', point).text}`;
}
