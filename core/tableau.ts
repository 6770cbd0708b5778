import { abs, type Sign, sign } from './numbers.js';
import type { Vector } from './vectors.js';

/** An integer matrix over a positive common denominator, with Edmonds' fraction-free pivot. */
export interface Tableau {
  readonly denominator: bigint;
  entry(row: number, column: number): bigint;
  sign(row: number, column: number): Sign;
  /** The sign of `a[i][j] a[k][l] - a[i][l] a[k][j]`. */
  minor(i: number, k: number, j: number, l: number): Sign;
  /** Exchanges the variables of a row and a column. Carry on with the tableau it returns. */
  pivot(row: number, column: number): Tableau;
}

export function tableau(rows: readonly Vector[]): Tableau {
  return new WideTableau(rows.flat(), rows[0].length, 1n).narrowed();
}

export class WideTableau implements Tableau {
  constructor(
    private readonly cells: bigint[],
    private readonly width: number,
    public denominator: bigint,
  ) {}

  entry(row: number, column: number): bigint {
    return this.cells[row * this.width + column];
  }

  sign(row: number, column: number): Sign {
    return sign(this.entry(row, column));
  }

  minor(i: number, k: number, j: number, l: number): Sign {
    const [left, right] = [
      this.entry(i, j) * this.entry(k, l),
      this.entry(i, l) * this.entry(k, j),
    ];
    return left > right ? 1 : left < right ? -1 : 0;
  }

  pivot(row: number, column: number): Tableau {
    this.exchange(row, column);
    return this.narrowed();
  }

  exchange(row: number, column: number): void {
    const { cells, width, denominator } = this;
    const start = row * width;
    const flip = cells[start + column] < 0n;
    const pivot = abs(cells[start + column]);
    if (!flip) for (let j = start; j < start + width; j++) cells[j] = -cells[j];
    for (let at = 0; at < cells.length; at += width) {
      if (at === start) continue;
      const factor = cells[at + column];
      for (let j = 0; j < width; j++) {
        if (j !== column) {
          cells[at + j] = (cells[at + j] * pivot + factor * cells[start + j]) / denominator;
        }
      }
      if (flip) cells[at + column] = -factor;
    }
    cells[start + column] = flip ? -denominator : denominator;
    this.denominator = pivot;
  }

  narrowed(): Tableau {
    const denominator = Number(this.denominator);
    // A quarter of the room stays free, so that a tableau at the edge does not go back and forth.
    const room = largestSafeEntry(denominator) * 0.75;
    if (denominator > room) return this;
    const bound = BigInt(Math.floor(room));
    if (this.cells.some((x) => x > bound || x < -bound)) return this;
    return new NarrowTableau(Float64Array.from(this.cells, Number), this.width, denominator);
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

/** The same integers in doubles, for as long as `largestSafeEntry` allows. */
class NarrowTableau implements Tableau {
  constructor(
    private readonly cells: Float64Array,
    private readonly width: number,
    private divisor: number,
  ) {}

  get denominator(): bigint {
    return BigInt(this.divisor);
  }

  entry(row: number, column: number): bigint {
    return BigInt(this.cells[row * this.width + column]);
  }

  sign(row: number, column: number): Sign {
    const x = this.cells[row * this.width + column];
    return x > 0 ? 1 : x < 0 ? -1 : 0;
  }

  minor(i: number, k: number, j: number, l: number): Sign {
    const { cells, width } = this;
    const twice =
      2 *
      (cells[i * width + j] * cells[k * width + l] - cells[i * width + l] * cells[k * width + j]);
    return twice > this.divisor ? 1 : twice < -this.divisor ? -1 : 0;
  }

  pivot(row: number, column: number): Tableau {
    const { cells, width, divisor } = this;
    const start = row * width;
    const turn = cells[start + column] < 0 ? -1 : 1;
    const pivot = turn * cells[start + column];
    const reciprocal = 1 / divisor;
    let largest = divisor;
    cells[start + column] = 0;
    for (let j = start; j < start + width; j++) {
      cells[j] *= -turn;
      largest = Math.max(largest, Math.abs(cells[j]));
    }
    for (let at = 0; at < cells.length; at += width) {
      if (at === start) continue;
      const factor = cells[at + column];
      cells[at + column] = 0;
      for (let j = 0; j < width; j++) {
        const x = Math.floor(
          (cells[at + j] * pivot + factor * cells[start + j]) * reciprocal + 0.5,
        );
        cells[at + j] = x;
        if (Math.abs(x) > largest) largest = Math.abs(x);
      }
      cells[at + column] = turn * factor;
      if (Math.abs(factor) > largest) largest = Math.abs(factor);
    }
    cells[start + column] = turn * divisor;
    this.divisor = pivot;
    if (largest <= largestSafeEntry(pivot)) return this;
    return new WideTableau(Array.from(cells, BigInt), width, BigInt(pivot));
  }
}
