// A tableau for many rows or large numbers. Only the inverse of the basis is kept exact. Any other
// entry is a given row times a column of that inverse, and its sign is read from floating point
// wherever a proven bound allows.

import { abs, bitLength, type Sign, sign } from '../arithmetic/numbers.js';
import { sum, type Vector } from '../arithmetic/vectors.js';
import { pick, range } from '../lists.js';
import { eliminated, exactMinor, leastRatios, type Tableau } from './tableau.js';

/**
 * A larger tableau is revised from the start, since whole copies of it take too much memory. A
 * smaller one is quicker as a whole, for as long as its integers fit in doubles.
 */
export const MOST_DENSE_ENTRIES = 2 ** 16;

/** `v` over its largest magnitude, in doubles, with a relative error of three roundings at most. */
function scaledDoubles(v: Vector, into: Float64Array, at: number): void {
  let largest = 0;
  for (let k = 0; k < v.length; k++) {
    into[at + k] = Number(v[k]);
    largest = Math.max(largest, Math.abs(into[at + k]));
  }
  if (largest === Infinity) {
    // What the shift cuts off is below 2^-900 of the largest entry.
    const shift = BigInt(Math.max(...v.map(bitLength)) - 1000);
    scaledDoubles(
      v.map((x) => x >> shift),
      into,
      at,
    );
  } else if (largest > 0) {
    for (let k = 0; k < v.length; k++) into[at + k] /= largest;
  }
}

/** Covers underflow, and what `scaledDoubles` cuts off. */
const TINY = 2 ** -400;

/** The variables, each as a row over the first co-basis. Positive scaling changes no sign. */
export class Variables {
  readonly width: number;
  readonly doubles: Float64Array;
  /** A bound on the magnitudes in each column of `doubles`, among the first `bounded` rows. */
  readonly reach: Float64Array;
  /** Those rows once more, column by column. */
  private readonly columns: Float64Array;

  constructor(
    readonly rows: Vector[],
    readonly bounded: number,
  ) {
    const width = rows[0].length;
    this.width = width;
    this.doubles = new Float64Array(rows.length * width);
    this.reach = new Float64Array(width);
    this.columns = new Float64Array((width + 1) * bounded);
    for (let i = 0; i < rows.length; i++) this.define(i, rows[i]);
  }

  define(i: number, row: Vector): void {
    const { width, bounded } = this;
    this.rows[i] = row;
    scaledDoubles(row, this.doubles, i * width);
    for (let k = 0; k < width && i < bounded; k++) {
      this.columns[k * bounded + i] = this.doubles[i * width + k];
      this.reach[k] = Math.max(this.reach[k], Math.abs(this.doubles[i * width + k]));
    }
  }

  /** The products of the bounded rows with the vector in `weights` from `from` on. */
  multiply(weights: Float64Array, from: number, into: Float64Array, to: number): void {
    const { columns, bounded, width } = this;
    into.fill(0, to, to + bounded);
    // Two columns a pass. An odd width has a column of zeros at its end.
    for (let k = 0; k < width; k += 2) {
      const first = weights[from + k];
      const second = k + 1 < width ? weights[from + k + 1] : 0;
      for (let i = 0, at = k * bounded; i < bounded; i++, at++) {
        into[to + i] += columns[at] * first + columns[at + bounded] * second;
      }
    }
  }
}

export class RevisedTableau implements Tableau {
  /** The columns of the inverse, scaled, one after the other. */
  private readonly scaled: Float64Array;
  /** For each column: a bound on the error of its entries in bounded rows, or 0 until it is filled. */
  private readonly errors: Float64Array;
  /** The filled columns, one after the other, each with an entry for every bounded variable. */
  private readonly values: Float64Array;
  /** Each term of an entry is off by 7 roundings, and the sum adds one a term. This is twice that. */
  private readonly slack: number;

  /**
   * `rowOf` and `columnOf` give the variable in each place. Row k of `inverse` is the k-th variable
   * of the first co-basis in terms of the present one.
   */
  constructor(
    private readonly variables: Variables,
    private readonly rowOf: Int32Array,
    private readonly columnOf: Int32Array,
    private readonly inverse: readonly bigint[],
    readonly denominator: bigint,
    spare?: RevisedTableau,
  ) {
    const { width } = variables;
    this.scaled = spare?.scaled ?? new Float64Array(width * width);
    this.errors = spare?.errors.fill(0) ?? new Float64Array(width);
    this.values = spare?.values ?? new Float64Array(width * variables.bounded);
    this.slack = (width + 8) * 2 ** -52;
    const column = new Array<bigint>(width);
    for (let j = 0; j < width; j++) {
      for (let k = 0; k < width; k++) column[k] = inverse[k * width + j];
      scaledDoubles(column, this.scaled, j * width);
    }
  }

  entry(row: number, column: number): bigint {
    const given = this.variables.rows[this.rowOf[row]];
    let total = 0n;
    for (let k = 0; k < given.length; k++) {
      if (given[k] !== 0n) total += given[k] * this.inverse[k * given.length + column];
    }
    return total;
  }

  column(column: number, rows: readonly number[]): Vector {
    return rows.map((row) => this.entry(row, column));
  }

  sign(row: number, column: number): Sign {
    const estimate = this.estimate(row, column);
    return Math.abs(estimate) > this.errorOf(row, column)
      ? sign(estimate)
      : sign(this.entry(row, column));
  }

  minor(i: number, k: number, j: number, l: number): Sign {
    const [a, b, c, d] = [
      this.estimate(i, j),
      this.estimate(k, l),
      this.estimate(i, l),
      this.estimate(k, j),
    ];
    const error =
      productError(a, this.errorOf(i, j), b, this.errorOf(k, l)) +
      productError(c, this.errorOf(i, l), d, this.errorOf(k, j));
    return Math.abs(a * b - c * d) > error ? sign(a * b - c * d) : exactMinor(this, i, k, j, l);
  }

  /** The first `count` rows must be the bounded ones, and be nonnegative in `constant`. */
  ratioTest(count: number, constant: number, column: number): number[] {
    const valueError = this.fill(constant);
    const slopeError = this.fill(column);
    const { values, rowOf } = this;
    const valuesAt = constant * this.variables.bounded;
    const slopesAt = column * this.variables.bounded;
    // The least ratio is at most `top / bottom`. The errors have room for the roundings here.
    let top = 1;
    let bottom = 0;
    const near: number[] = [];
    for (let i = 0; i < count; i++) {
      const fall = -values[slopesAt + rowOf[i]];
      const value = values[valuesAt + rowOf[i]];
      if ((value - valueError) * bottom > top * (fall + slopeError) || fall < -slopeError) continue;
      near.push(i);
      if (fall > slopeError && (value + valueError) * bottom < top * (fall - slopeError)) {
        top = value + valueError;
        bottom = fall - slopeError;
      }
    }
    const couldTie = (i: number): boolean =>
      (values[valuesAt + rowOf[i]] - valueError) * bottom <=
      top * (slopeError - values[slopesAt + rowOf[i]]);
    return leastRatios(this, near.filter(couldTie), constant, column);
  }

  zeros(count: number, column: number): number[] {
    const error = this.fill(column);
    const { values, rowOf } = this;
    const rows: number[] = [];
    for (let i = 0, at = column * this.variables.bounded; i < count; i++) {
      if (Math.abs(values[at + rowOf[i]]) <= error && this.sign(i, column) === 0) rows.push(i);
    }
    return rows;
  }

  pivot(row: number, column: number, spare?: Tableau): Tableau {
    const reused = spare instanceof RevisedTableau ? spare : undefined;
    const pivotRow = range(this.columnOf.length).map((j) => this.entry(row, j));
    const inverse = eliminated(this.inverse, pivotRow, column, this.denominator);
    const rowOf = reused?.rowOf ?? new Int32Array(this.rowOf.length);
    const columnOf = reused?.columnOf ?? new Int32Array(this.columnOf.length);
    rowOf.set(this.rowOf);
    columnOf.set(this.columnOf);
    rowOf[row] = this.columnOf[column];
    columnOf[column] = this.rowOf[row];
    return new RevisedTableau(
      this.variables,
      rowOf,
      columnOf,
      inverse,
      abs(pivotRow[column]),
      reused,
    );
  }

  withSum(row: number, rows: readonly number[], columns: readonly number[]): Tableau {
    const { variables, rowOf, columnOf } = this;
    const terms = [...rows.map((i) => rowOf[i]), ...columns.map((j) => columnOf[j])];
    variables.define(rowOf[row], sum(variables.width, pick(variables.rows, terms)));
    this.errors.fill(0);
    return this;
  }

  private estimate(row: number, column: number): number {
    const { doubles, width } = this.variables;
    let total = 0;
    for (let k = 0, at = this.rowOf[row] * width; k < width; k++)
      total += doubles[at + k] * this.scaled[column * width + k];
    return total;
  }

  private errorOf(row: number, column: number): number {
    return this.bound(this.variables.doubles, this.rowOf[row] * this.variables.width, column);
  }

  private bound(magnitudes: Float64Array, at: number, column: number): number {
    const { width } = this.variables;
    let total = 0;
    for (let k = 0; k < width; k++)
      total += Math.abs(magnitudes[at + k] * this.scaled[column * width + k]);
    return total * this.slack + TINY;
  }

  /** Estimates a whole column, and returns the bound on its errors. */
  private fill(column: number): number {
    if (this.errors[column] > 0) return this.errors[column];
    const { width, bounded, reach } = this.variables;
    this.variables.multiply(this.scaled, column * width, this.values, column * bounded);
    this.errors[column] = this.bound(reach, 0, column);
    return this.errors[column];
  }
}

/** The errors given are doubled, which leaves room for the rounding of the product itself. */
function productError(a: number, errorOfA: number, b: number, errorOfB: number): number {
  return Math.abs(a) * errorOfB + Math.abs(b) * errorOfA + errorOfA * errorOfB;
}
