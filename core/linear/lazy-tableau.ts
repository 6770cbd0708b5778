// A tableau for few rows of large numbers. Every entry is pivoted in floating point, together with a
// bound on its error. An exact entry is worked out from the tableau before the pivot, and only when
// it is asked for or a sign is in doubt.

import { abs, bitLength, type Sign, sign } from '../arithmetic/numbers.js';
import type { Vector } from '../arithmetic/vectors.js';
import { range } from '../lists.js';
import { exactMinor, leastRatios, type Tableau, WideTableau } from './tableau.js';

/** A tableau holds on to at most this many before it. */
const MOST_PIVOTS = 128;
/** Eight roundings, as a relative error. No estimate below is more than five from its inputs. */
const ROUNDINGS = 2 ** -50;
/** Makes up for the roundings in a bound itself. */
const GROWTH = 1 + 2 ** -48;
/** Covers underflow. An overflow makes a bound infinite or NaN, and then no comparison with it holds. */
const TINY = 2 ** -900;

/** For a denominator near or beyond the largest double. What the shift cuts off is far below `TINY`. */
function quotient(numerator: bigint, denominator: bigint): number {
  const shift = BigInt(bitLength(denominator) - 920);
  return Number(numerator >> shift) / Number(denominator >> shift);
}

/** The tableau before a pivot, and the place of that pivot. */
interface Origin {
  before: LazyTableau;
  row: number;
  column: number;
}

export class LazyTableau implements Tableau {
  /** All three go column by column. `values` are the entries over the denominator, within `errors`. */
  private readonly cells: (bigint | undefined)[];
  private readonly values: Float64Array;
  private readonly errors: Float64Array;
  private age: number;
  private readonly divisor: number;

  private constructor(
    private readonly height: number,
    private readonly width: number,
    readonly denominator: bigint,
    private origin?: Origin,
  ) {
    const size = height * width;
    const storage = new Float64Array(2 * size);
    this.cells = new Array(size);
    [this.values, this.errors] = [storage.subarray(0, size), storage.subarray(size)];
    this.age = origin ? origin.before.age + 1 : 0;
    this.divisor = Number(denominator);
  }

  static from(matrix: Tableau, height: number, width: number): LazyTableau {
    const copy = new LazyTableau(height, width, matrix.denominator);
    for (let j = 0; j < width; j++)
      for (let i = 0; i < height; i++) copy.store(j * height + i, matrix.entry(i, j));
    return copy;
  }

  entry(row: number, column: number): bigint {
    const at = column * this.height + row;
    return this.cells[at] ?? this.store(at, this.derived(row, column));
  }

  column(column: number, rows: readonly number[]): Vector {
    return rows.map((row) => this.entry(row, column));
  }

  sign(row: number, column: number): Sign {
    const at = column * this.height + row;
    const value = this.values[at];
    if (Math.abs(value) > this.errors[at]) return value > 0 ? 1 : -1;
    return sign(this.entry(row, column));
  }

  minor(i: number, k: number, j: number, l: number): Sign {
    const { values, height } = this;
    const [a, b, c, d] = [j * height + i, l * height + k, l * height + i, j * height + k];
    const estimate = values[a] * values[b] - values[c] * values[d];
    const error = (this.productError(a, b) + this.productError(c, d)) * GROWTH + TINY;
    if (Math.abs(estimate) > error) return estimate > 0 ? 1 : -1;
    return exactMinor(this, i, k, j, l);
  }

  ratioTest(count: number, constant: number, column: number): number[] {
    return leastRatios(this, range(count), constant, column);
  }

  zeros(count: number, column: number): number[] {
    const rows: number[] = [];
    for (let i = 0; i < count; i++) if (this.sign(i, column) === 0) rows.push(i);
    return rows;
  }

  pivot(row: number, column: number): Tableau {
    if (this.age >= MOST_PIVOTS) this.settle();
    const origin = { before: this, row, column };
    const next = new LazyTableau(this.height, this.width, abs(this.entry(row, column)), origin);
    this.eliminate(row, column, next);
    return next;
  }

  withSum(row: number, rows: readonly number[], columns: readonly number[]): Tableau {
    const { height, width } = this;
    const cells = range(height).flatMap((i) => range(width).map((j) => this.entry(i, j)));
    return new WideTableau(cells, width, this.denominator).withSum(row, rows, columns);
  }

  /** Edmonds' pivot, for one entry. */
  private derived(i: number, j: number): bigint {
    const { before, row, column } = this.origin as Origin;
    const isTurned = before.entry(row, column) < 0n;
    if (i === row || j === column) {
      const old =
        i !== row ? before.entry(i, j) : j === column ? before.denominator : -before.entry(i, j);
      return isTurned ? -old : old;
    }
    const kept = before.entry(i, j) * this.denominator;
    const taken = before.entry(i, column) * before.entry(row, j);
    return (isTurned ? kept + taken : kept - taken) / before.denominator;
  }

  /** Formula (3.1) in floating point: each column is its old self, less a multiple of the pivot's. */
  private eliminate(row: number, column: number, next: LazyTableau): void {
    const { values, errors, height } = this;
    const start = column * height;
    const pivot = values[start + row];
    // The pivot was just read exactly. If it is beyond the range of doubles, no estimate holds.
    const reach =
      errors[start + row] < 2 * ROUNDINGS * Math.abs(pivot) ? 1 / Math.abs(pivot) : Number.NaN;
    for (let at = 0; at < values.length; at += height) {
      const keep = at === start ? 0 : 1;
      const factor = at === start ? 1 / pivot : -values[at + row] / pivot;
      const doubt = keep * errors[at + row] * reach + ROUNDINGS * Math.abs(factor) + TINY;
      const most = Math.abs(factor) + doubt;
      for (let i = 0; i < height; i++) {
        const x = keep * values[at + i] + values[start + i] * factor;
        const inherited =
          keep * errors[at + i] + errors[start + i] * most + Math.abs(values[start + i]) * doubt;
        next.values[at + i] = x;
        next.errors[at + i] = (inherited + ROUNDINGS * Math.abs(x)) * GROWTH + TINY;
      }
      next.values[at + row] = factor;
      next.errors[at + row] = doubt * GROWTH;
    }
  }

  private productError(a: number, b: number): number {
    const { values, errors } = this;
    const [x, y] = [Math.abs(values[a]), Math.abs(values[b])];
    return (x + errors[a]) * errors[b] + y * errors[a] + x * y * ROUNDINGS;
  }

  /** An exact entry also makes its estimate anew, for the tableaus that are still to come from this one. */
  private store(at: number, entry: bigint): bigint {
    const value =
      this.divisor < 2 ** 1000 ? Number(entry) / this.divisor : quotient(entry, this.denominator);
    this.cells[at] = entry;
    this.values[at] = value;
    this.errors[at] = Math.abs(value) * ROUNDINGS + TINY;
    return entry;
  }

  /** Works out all entries, and lets go of the tableaus before. */
  private settle(): void {
    for (let j = 0; j < this.width; j++) this.column(j, range(this.height));
    [this.origin, this.age] = [undefined, 0];
  }
}
