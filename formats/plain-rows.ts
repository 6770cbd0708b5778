// Lines of nothing but spaces and plain numbers, as nearly all rows of a large answer are. They wait
// as text, and are read without a `Fraction` when they are needed.
import { type IntegerRow, SAFE } from '../core/arithmetic/integer-row.js';
import { smallGcd } from '../core/arithmetic/lehmer.js';
import { gcd } from '../core/arithmetic/numbers.js';
import { LIMITS } from '../core/limits.js';

const [SPACE, MINUS, SLASH, ZERO] = Buffer.from(' -/0');

/** The test for a whole row: of integers, or of a 1 and fractions. */
export function plainRowTest(columns: number): (line: string) => boolean {
  const rest = (entry: string): string => `(?: +${entry}){${columns - 1}}`;
  const pattern = new RegExp(`^(?:1${rest('-?\\d+(?:/[1-9]\\d*)?')}|-?\\d+${rest('-?\\d+')})$`);
  return (line) => line.length <= LIMITS.digits && pattern.test(line);
}

/** A line that has passed the test, times the common denominator of its fractions. */
export function plainRow(line: string, columns: number): IntegerRow {
  return inDoubles(line, columns) ?? inBigints(line);
}

/** Undefined if a step could round. */
function inDoubles(line: string, columns: number): number[] | undefined {
  const row = new Array<number>(columns);
  let bottoms: number[] | undefined;
  for (let i = 0, k = -1, isBottom = false; i < line.length; i++) {
    let code = line.charCodeAt(i);
    if (code === SPACE) continue;
    const isNegative = code === MINUS;
    let value = isNegative ? 0 : code - ZERO;
    while (++i < line.length) {
      code = line.charCodeAt(i);
      if (code < ZERO) break;
      value = 10 * value + (code - ZERO);
    }
    if (value >= SAFE) return undefined;
    if (isBottom) {
      bottoms ??= new Array<number>(columns).fill(1);
      bottoms[k] = value;
    } else row[++k] = isNegative ? 0 - value : value;
    isBottom = code === SLASH;
  }
  return bottoms ? scaledInDoubles(row, bottoms) : row;
}

function scaledInDoubles(tops: number[], bottoms: number[]): number[] | undefined {
  let common = 1;
  for (const bottom of bottoms) {
    if (bottom !== 1) common *= bottom / smallGcd(common, bottom);
    if (common >= SAFE) return undefined;
  }
  for (let k = 0; k < tops.length; k++) {
    tops[k] *= common / bottoms[k];
    if (Math.abs(tops[k]) >= SAFE) return undefined;
  }
  return tops;
}

function inBigints(line: string): bigint[] {
  const words = line.split(' ').filter(Boolean);
  if (!line.includes('/')) return words.map((word) => BigInt(word));
  const quotients = words.map((word) => word.split('/').map((part) => BigInt(part)));
  let common = 1n;
  for (const [, bottom = 1n] of quotients)
    if (common % bottom !== 0n) common *= bottom / gcd(common, bottom);
  return quotients.map(([top, bottom = 1n]) => top * (common / bottom));
}
