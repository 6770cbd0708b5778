// Lines of nothing but spaces and plain numbers, as nearly all rows of a large answer are. They are
// read without a `Fraction`. Anything else gives undefined, and is for the usual reader to judge.
import { type IntegerRow, SAFE } from '../core/arithmetic/integer-row.js';
import { smallGcd } from '../core/arithmetic/lehmer.js';
import { gcd } from '../core/arithmetic/numbers.js';
import { LIMITS } from '../core/limits.js';

const [SPACE, MINUS, SLASH, ZERO] = Buffer.from(' -/0');
/** Up to this many digits, a double holds an integer exactly. */
const SHORT = 15;

export class PlainRows {
  /** Numerators and denominators by turns: where each stands in the line, and its value if it is short. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly values: Float64Array;
  private line = '';
  private longest = 0;
  /** Whether the last row had fractions. It starts with 1 then, and was scaled to integers. */
  isScaled = false;

  constructor(private readonly columns: number) {
    this.starts = new Int32Array(2 * columns);
    this.ends = new Int32Array(2 * columns);
    this.values = new Float64Array(2 * columns);
  }

  read(line: string): IntegerRow | undefined {
    if (!this.scan(line) || 2 * this.longest + 2 >= LIMITS.digits) return undefined;
    if (!this.isScaled) return this.longest <= SHORT ? this.short(0) : this.long(0);
    if (!line.startsWith('1 ')) return undefined;
    const small = this.longest <= SHORT && scaledInDoubles(this.short(0), this.short(1));
    return small || scaled(this.long(0), this.long(1));
  }

  private scan(line: string): boolean {
    const { starts, ends, values } = this;
    this.line = line;
    this.longest = 0;
    this.isScaled = false;
    let at = 0;
    for (let i = 0; i < line.length; i++) {
      let code = line.charCodeAt(i);
      const isNumerator = at % 2 === 0;
      if (isNumerator && code === SPACE) continue;
      if (at === values.length) return false;
      starts[at] = i;
      const isNegative = isNumerator && code === MINUS;
      const first = isNegative ? ++i : i;
      let value = 0;
      for (; i < line.length; i++) {
        code = line.charCodeAt(i);
        if (code < ZERO || code > ZERO + 9) break;
        value = 10 * value + (code - ZERO);
      }
      const hasDenominator = isNumerator && i < line.length && code === SLASH;
      if (i === first || (i < line.length && code !== SPACE && !hasDenominator)) return false;
      if (!isNumerator && value === 0) return false;
      if (i - first > this.longest) this.longest = i - first;
      ends[at] = i;
      values[at++] = isNegative ? 0 - value : value;
      if (hasDenominator) this.isScaled = true;
      else if (isNumerator) values[at++] = 1;
    }
    return at === values.length;
  }

  /** The numerators for 0, and the denominators for 1. */
  private short(part: 0 | 1): number[] {
    const list = new Array<number>(this.columns);
    for (let k = 0; k < list.length; k++) list[k] = this.values[2 * k + part];
    return list;
  }

  private long(part: 0 | 1): bigint[] {
    const { line, starts, ends, values } = this;
    const list = new Array<bigint>(this.columns);
    for (let k = 0, at: number = part; k < list.length; k++, at += 2)
      list[k] = BigInt(Math.abs(values[at]) < 1e15 ? values[at] : line.slice(starts[at], ends[at]));
    return list;
  }
}

/** Undefined if a step could round. */
function scaledInDoubles(tops: number[], bottoms: number[]): number[] | undefined {
  let common = 1;
  for (const bottom of bottoms) {
    if (bottom !== 1) common *= bottom / smallGcd(common, bottom);
    if (common >= SAFE) return undefined;
  }
  const row = tops.map((top, k) => top * (common / bottoms[k]));
  return row.every((x) => Math.abs(x) < SAFE) ? row : undefined;
}

function scaled(tops: bigint[], bottoms: bigint[]): bigint[] {
  let common = 1n;
  for (const bottom of bottoms) if (common % bottom !== 0n) common *= bottom / gcd(common, bottom);
  return tops.map((top, k) => top * (common / bottoms[k]));
}
