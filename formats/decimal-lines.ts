// Lines of nothing but decimals, read in one pass into doubles. A point is read exactly, from its
// line, only when that is asked for.
import type { Vector } from '../core/arithmetic/vectors.js';
import { LIMITS } from '../core/limits.js';
import { range } from '../core/lists.js';
import type { PointList } from '../core/polyhedra/stored-rows.js';

const [TAB, NEWLINE, RETURN, SPACE, PLUS, COMMA, MINUS, POINT, ZERO, SMALL_E] =
  Buffer.from('\t\n\r +,-.0e');
/** Numbers with more digits, or with more zeros before or after them, are left to other readers. */
const MOST_DIGITS = 100;
const POWERS = range(3 * MOST_DIGITS).map((k) => Number(`1e${k}`));
const exactPowers: bigint[] = [];

function exactPower(k: number): bigint {
  exactPowers[k] ??= 10n ** BigInt(k);
  return exactPowers[k];
}

/** What stands before the numbers of each line, and whether commas part them. */
export interface LineShape {
  prefix: string;
  width: number;
  hasCommas: boolean;
  /** Numbers after those of the point, such as its colour. */
  skipped: number;
}

export type SpeltPoints = PointList & { spelling(point: number): string };

export class DecimalLines {
  /** The last number was `(high 10^lowDigits + low) 10^exponent`, unless digits were `cut` off. */
  private high = 0;
  private low = 0;
  private lowDigits = 0;
  private exponent = 0;
  private cut = 0;

  constructor(
    private readonly text: string,
    public position: number,
  ) {}

  /** Takes lines for as long as they have this shape, and at most `most`. */
  points(shape: LineShape, most: number): SpeltPoints {
    const { width, prefix } = shape;
    const room = Math.min(most, this.partsLeft('\n'));
    const [doubles, starts] = [new Float64Array(room * width), new Int32Array(room + 1)];
    let count = 0;
    for (starts[0] = this.position; count < room && this.line(shape, doubles, count * width); )
      starts[++count] = this.position;
    this.position = starts[count];
    const exact = new DecimalLines(this.text, 0);
    return {
      dimension: width,
      count,
      doubles: doubles.subarray(0, count * width),
      row: (point) => exact.rowAt(starts[point] + prefix.length, width),
      spelling: (point) => this.text.slice(starts[point], starts[point + 1]),
    };
  }

  /** Takes points for as long as just these texts follow their numbers. The last parts two points. */
  listedPoints(gaps: readonly string[]): SpeltPoints {
    const { text } = this;
    const [width, between] = [gaps.length, gaps[gaps.length - 1]];
    const room = this.partsLeft(between);
    const [doubles, starts] = [new Float64Array(room * width), new Int32Array(room + 1)];
    let count = 0;
    starts[0] = this.position;
    for (let at = 0, k = 0; count < room && this.number(); k = (k + 1) % width) {
      doubles[at++] = this.double();
      if (k === width - 1) starts[++count] = this.position + between.length;
      if (!text.startsWith(gaps[k], this.position)) break;
      this.position += gaps[k].length;
    }
    this.position = starts[count] - between.length;
    const exact = new DecimalLines(text, 0);
    return {
      dimension: width,
      count,
      doubles: doubles.subarray(0, count * width),
      row: (point) => exact.rowAt(starts[point], width, gaps),
      spelling: (point) => text.slice(starts[point], starts[point + 1] - between.length),
    };
  }

  /** Takes one line of whole numbers after the prefix. Undefined if the next line is anything else. */
  wholeNumbers(prefix: string): number[] | undefined {
    const { text } = this;
    if (!text.startsWith(prefix, this.position)) return undefined;
    this.position += prefix.length;
    const numbers: number[] = [];
    for (this.skipBlanks(); !this.takeLineEnd(); this.skipBlanks()) {
      const start = this.position;
      const value = this.digits();
      if (this.position === start || this.position > start + 9) return undefined;
      numbers.push(value);
    }
    return numbers;
  }

  private partsLeft(mark: string): number {
    let count = 1;
    for (let at = this.position; count <= LIMITS.rows; count++) {
      at = this.text.indexOf(mark, at) + 1;
      if (at === 0) break;
    }
    return count;
  }

  private line(
    { prefix, width, hasCommas, skipped }: LineShape,
    into: Float64Array,
    at: number,
  ): boolean {
    if (prefix !== '' && !this.text.startsWith(prefix, this.position)) return false;
    this.position += prefix.length;
    for (let k = 0; k < width + skipped; k++) {
      const isApart = this.skipBlanks();
      if (k > 0 && (hasCommas ? !this.take(COMMA) : !isApart)) return false;
      if (hasCommas) this.skipBlanks();
      if (!this.number()) return false;
      if (k < width) into[at + k] = this.double();
    }
    this.skipBlanks();
    return this.takeLineEnd();
  }

  /** Of the last number, with two roundings for the digits and two for the power. */
  private double(): number {
    const digits = this.high * POWERS[this.lowDigits] + this.low;
    const { exponent } = this;
    return exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
  }

  private rowAt(start: number, width: number, gaps?: readonly string[]): Vector {
    const [row, exponents]: [bigint[], number[]] = [[1n], [0]];
    for (this.position = start; row.length <= width; ) {
      while (this.skipBlanks() || this.take(COMMA));
      const from = this.position;
      this.number();
      const { high, low, lowDigits, cut } = this;
      const word = cut > 0 && this.text.slice(from, this.position).replace(/\.|e.*/gi, '');
      row.push(word ? BigInt(word) : BigInt(high) * exactPower(lowDigits) + BigInt(low));
      exponents.push(this.exponent - cut);
      if (gaps) this.position += gaps[row.length - 2].length;
    }
    const least = Math.min(...exponents);
    return row.map((x, k) => (exponents[k] === least ? x : x * exactPower(exponents[k] - least)));
  }

  private number(): boolean {
    const { text } = this;
    const sign = this.take(MINUS) ? -1 : 1;
    let high = 0;
    let low = 0;
    let lowDigits = 0;
    let cut = 0;
    let point = -1;
    const start = this.position;
    let at = start;
    for (; at < text.length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) {
        if (digit !== POINT - ZERO || point >= 0) break;
        point = at;
      } else if (high < 1e14) high = 10 * high + digit;
      else if (lowDigits < 9) {
        low = 10 * low + digit;
        lowDigits++;
      } else cut++;
    }
    this.position = at;
    const length = at - start - (point < 0 ? 0 : 1);
    const power = this.power();
    this.high = sign * high;
    this.low = sign * low;
    this.lowDigits = lowDigits;
    this.cut = cut;
    this.exponent = power + cut - (point < 0 ? 0 : at - point - 1);
    return length > 0 && length <= MOST_DIGITS && Math.abs(power) <= MOST_DIGITS;
  }

  /** The exponent of a number, 0 if it has none, and NaN if that has no digits. */
  private power(): number {
    if (!this.take(SMALL_E) && !this.take(SMALL_E - SPACE)) return 0;
    const isNegative = this.take(MINUS);
    if (!isNegative) this.take(PLUS);
    const start = this.position;
    const value = this.digits();
    if (this.position === start || this.position > start + 4) return Number.NaN;
    return isNegative ? -value : value;
  }

  private digits(): number {
    let value = 0;
    for (; this.position < this.text.length; this.position++) {
      const digit = this.text.charCodeAt(this.position) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = 10 * value + digit;
    }
    return value;
  }

  private take(code: number): boolean {
    const isThere =
      this.position < this.text.length && this.text.charCodeAt(this.position) === code;
    if (isThere) this.position++;
    return isThere;
  }

  /** Returns whether there were any. */
  private skipBlanks(): boolean {
    const start = this.position;
    while (this.take(SPACE) || this.take(TAB));
    return this.position > start;
  }

  private takeLineEnd(): boolean {
    const hasReturn = this.take(RETURN);
    return this.take(NEWLINE) || (!hasReturn && this.position === this.text.length);
  }
}
