import { type IntegerRow, ROUNDER } from '../arithmetic/integer-row.js';
import { abs, type Sign, sign } from '../arithmetic/numbers.js';
import type { Vector } from '../arithmetic/vectors.js';
import { range } from '../lists.js';

/**
 * An integer matrix over a positive common denominator, with Edmonds' fraction-free pivot. A pivot
 * makes a new tableau and leaves the old one as it was.
 */
export interface Tableau {
  readonly denominator: bigint;
  entry(row: number, column: number): bigint;
  /** Some entries of one column. */
  column(column: number, rows: readonly number[]): IntegerRow;
  sign(row: number, column: number): Sign;
  /** The sign of `a[i][j] a[k][l] - a[i][l] a[k][j]`. */
  minor(i: number, k: number, j: number, l: number): Sign;
  /** Those of the first `count` rows that are negative in `column` and reach zero first. */
  ratioTest(count: number, constant: number, column: number): number[];
  /** Those of the first `count` rows that are zero in `column`. */
  zeros(count: number, column: number): number[];
  /** Exchanges the variables of a row and a column. `spare` is a tableau whose storage it may take. */
  pivot(row: number, column: number, spare?: Tableau): Tableau;
  /** Makes `row` the sum of the variables of other `rows` and `columns`. This tableau is used up. */
  withSum(row: number, rows: readonly number[], columns: readonly number[]): Tableau;
}

export function tableau(rows: readonly Vector[]): Tableau {
  return new WideTableau(rows.flat(), rows[0].length, 1n).narrowed();
}

/** The ratio test from signs alone, for the rows in `among`. */
export function leastRatios(
  matrix: Tableau,
  among: Iterable<number>,
  constant: number,
  column: number,
): number[] {
  let first: number[] = [];
  for (const i of among) {
    if (matrix.sign(i, column) >= 0) continue;
    const order = first.length === 0 ? 1 : matrix.minor(i, first[0], constant, column);
    if (order > 0) first = [i];
    else if (order === 0) first.push(i);
  }
  return first;
}

export function exactMinor(matrix: Tableau, i: number, k: number, j: number, l: number): Sign {
  const [left, right] = [
    matrix.entry(i, j) * matrix.entry(k, l),
    matrix.entry(i, l) * matrix.entry(k, j),
  ];
  return left > right ? 1 : left < right ? -1 : 0;
}

/** The rows of `cells` after a pivot in `pivotRow`, which need not be one of them. */
export function eliminated(
  cells: readonly bigint[],
  pivotRow: Vector,
  column: number,
  denominator: bigint,
): bigint[] {
  const width = pivotRow.length;
  const flip = pivotRow[column] < 0n;
  const pivot = abs(pivotRow[column]);
  const result = new Array<bigint>(cells.length);
  for (let at = 0; at < cells.length; at += width) {
    const factor = flip ? -cells[at + column] : cells[at + column];
    for (let j = 0; j < width; j++) {
      result[at + j] =
        j === column ? factor : (cells[at + j] * pivot - factor * pivotRow[j]) / denominator;
    }
  }
  return result;
}

export class WideTableau implements Tableau {
  constructor(
    private readonly cells: readonly bigint[],
    private readonly width: number,
    readonly denominator: bigint,
  ) {}

  entry(row: number, column: number): bigint {
    return this.cells[row * this.width + column];
  }

  column(column: number, rows: readonly number[]): Vector {
    return rows.map((row) => this.entry(row, column));
  }

  sign(row: number, column: number): Sign {
    return sign(this.entry(row, column));
  }

  minor(i: number, k: number, j: number, l: number): Sign {
    return exactMinor(this, i, k, j, l);
  }

  ratioTest(count: number, constant: number, column: number): number[] {
    return leastRatios(this, range(count), constant, column);
  }

  zeros(count: number, column: number): number[] {
    return range(count).filter((row) => this.sign(row, column) === 0);
  }

  pivot(row: number, column: number): Tableau {
    return this.exchanged(row, column).narrowed();
  }

  withSum(row: number, rows: readonly number[], columns: readonly number[]): Tableau {
    const { width, denominator } = this;
    const total = range(width).map((j) =>
      rows.reduce((x, i) => x + this.entry(i, j), columns.includes(j) ? denominator : 0n),
    );
    return new WideTableau(this.cells.toSpliced(row * width, width, ...total), width, denominator);
  }

  exchanged(row: number, column: number): WideTableau {
    const { width, denominator } = this;
    const pivotRow = this.cells.slice(row * width, (row + 1) * width);
    const cells = eliminated(this.cells, pivotRow, column, denominator);
    const turn = pivotRow[column] < 0n ? -1n : 1n;
    pivotRow.forEach((x, j) => {
      cells[row * width + j] = turn * (j === column ? denominator : -x);
    });
    return new WideTableau(cells, width, turn * pivotRow[column]);
  }

  narrowed(): Tableau {
    const denominator = Number(this.denominator);
    // A quarter of the room stays free, so that a tableau at the edge does not go back and forth.
    const room = largestSafeEntry(denominator) * 0.75;
    if (denominator > room) return this;
    const bound = BigInt(Math.floor(room));
    if (this.cells.some((x) => x > bound || x < -bound)) return this;
    const height = this.cells.length / this.width;
    const columns = new Float64Array(this.cells.length);
    for (let i = 0, at = 0; i < height; i++)
      for (let j = 0; j < this.width; j++) columns[j * height + i] = Number(this.cells[at++]);
    return new NarrowTableau(columns, height, denominator);
  }
}

/**
 * With entries up to M, a 2 x 2 minor is a multiple of the denominator D and at most 2 M^2. Its
 * quotient by D suffers four roundings, less than 8 M^2 2^-53 / D in all. For M^2 <= 2^48 D that
 * is a quarter at most, so the nearest integer is the exact quotient.
 */
function largestSafeEntry(denominator: number): number {
  return Math.min(2 ** 24 * Math.sqrt(denominator), 2 ** 48);
}

/** The same integers in doubles, column by column, for as long as `largestSafeEntry` allows. */
class NarrowTableau implements Tableau {
  constructor(
    private readonly cells: Float64Array,
    private readonly height: number,
    private readonly divisor: number,
  ) {}

  get denominator(): bigint {
    return BigInt(this.divisor);
  }

  entry(row: number, column: number): bigint {
    return BigInt(this.cells[column * this.height + row]);
  }

  column(column: number, rows: readonly number[]): number[] {
    return rows.map((row) => this.cells[column * this.height + row]);
  }

  sign(row: number, column: number): Sign {
    const x = this.cells[column * this.height + row];
    return x > 0 ? 1 : x < 0 ? -1 : 0;
  }

  minor(i: number, k: number, j: number, l: number): Sign {
    const { cells, height } = this;
    const left = cells[j * height + i] * cells[l * height + k];
    const twice = 2 * (left - cells[l * height + i] * cells[j * height + k]);
    return twice > this.divisor ? 1 : twice < -this.divisor ? -1 : 0;
  }

  ratioTest(count: number, constant: number, column: number): number[] {
    const { cells, height } = this;
    const half = this.divisor / 2;
    const values = constant * height;
    const slopes = column * height;
    let best = -1;
    let ties: number[] | undefined;
    // At first the least ratio is infinite.
    let value = this.divisor;
    let slope = 0;
    for (let i = 0; i < count; i++) {
      const own = cells[slopes + i];
      const order = cells[values + i] * slope - own * value;
      // Few rows get past the first test, so the processor predicts it well.
      if (order < -half || own >= 0) continue;
      if (order > half) {
        best = i;
        ties = undefined;
        value = cells[values + i];
        slope = own;
      } else {
        ties ??= [best];
        ties.push(i);
      }
    }
    return ties ?? (best < 0 ? [] : [best]);
  }

  zeros(count: number, column: number): number[] {
    const { cells } = this;
    const rows: number[] = [];
    for (let i = 0, at = column * this.height; i < count; i++)
      if (cells[at + i] === 0) rows.push(i);
    return rows;
  }

  pivot(row: number, column: number, spare?: Tableau): Tableau {
    const { cells, height, divisor } = this;
    const next = spare instanceof NarrowTableau ? spare.cells : new Float64Array(cells.length);
    const start = column * height;
    const turn = cells[start + row] < 0 ? -1 : 1;
    const pivot = turn * cells[start + row];
    const safe = largestSafeEntry(pivot);
    const scale = pivot / divisor;
    const rounder = ROUNDER;
    let isSafe = divisor <= safe;
    // With an unchanged divisor, so is each column that is zero in the pivot row.
    if (scale === 1) next.set(cells);
    for (let at = 0; at < cells.length; at += height) {
      const own = turn * cells[at + row];
      if (own === 0 && scale === 1) continue;
      const keep = at === start ? turn : scale;
      const take = at === start ? 0 : own / divisor;
      for (let i = 0; i < height; i++) {
        const x = cells[at + i] * keep - cells[start + i] * take + rounder - rounder;
        next[at + i] = x;
        if (Math.abs(x) > safe) isSafe = false;
      }
      next[at + row] = at === start ? turn * divisor : 0 - own;
      if (Math.abs(own) > safe) isSafe = false;
    }
    return isSafe ? new NarrowTableau(next, height, pivot) : widenedColumns(next, height, pivot);
  }

  withSum(row: number, rows: readonly number[], columns: readonly number[]): Tableau {
    const { cells, height, divisor } = this;
    const safe = largestSafeEntry(divisor);
    for (let j = 0, at = 0; at < cells.length; j++, at += height) {
      let total = columns.includes(j) ? divisor : 0;
      for (const i of rows) {
        total += cells[at + i];
        if (Math.abs(total) > safe)
          return widenedColumns(cells, height, divisor).withSum(row, rows, columns);
      }
      cells[at + row] = total;
    }
    return this;
  }
}

function widenedColumns(columns: Float64Array, height: number, divisor: number): WideTableau {
  const width = columns.length / height;
  const cells = range(columns.length).map((at) =>
    BigInt(columns[(at % width) * height + Math.floor(at / width)]),
  );
  return new WideTableau(cells, width, BigInt(divisor));
}
