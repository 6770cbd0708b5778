import { withRoom } from '../../core/arithmetic/bits.js';

export const NEGLIGIBLE = 1e-9;

/**
 * A basis among the lifted points of a facet, as a tableau in floating point. It has a column for
 * each other point and one for a right side. A column has an entry for each basic point, and then
 * its height above their hyperplane. Cells are reused, since there is one for each simplex.
 */
export class Cell {
  /** Positions within the facet: first the basic points, then the others. */
  points = new Int32Array(0);
  entries = new Float64Array(0);
  others = 0;

  constructor(private readonly dimension: number) {}

  resize(others: number): void {
    this.others = others;
    this.points = withRoom(this.points, this.dimension + others);
    this.entries = withRoom(this.entries, (this.dimension + 1) * (others + 1));
  }

  private at(i: number, j: number): number {
    return this.entries[j * (this.dimension + 1) + i];
  }

  /** A point below the hyperplane of the basis, or -1. */
  cheaper(): number {
    for (let j = 0; j < this.others; j++) if (this.at(this.dimension, j) < 0) return j;
    return -1;
  }

  /** The basic point that j replaces on the way down, or -1. */
  leaving(j: number): number {
    let best = -1;
    let least = Infinity;
    for (let i = 0; i < this.dimension; i++) {
      const ratio = this.at(i, this.others) / this.at(i, j);
      if (!(this.at(i, j) > NEGLIGIBLE && ratio < least)) continue;
      best = i;
      least = ratio;
    }
    return best;
  }

  /**
   * The point that replaces basic point i in the neighbouring cell, if that is a child of this one,
   * and else -1. The parent of a cell is across from its most negative right side, as in the dual
   * simplex method. So a reverse search meets each cell once, and need not remember any.
   */
  child(i: number): number {
    const { dimension, others } = this;
    const j = this.at(i, others) > 0 ? this.across(i) : -1;
    if (j < 0) return -1;
    const entering = this.at(i, others) / this.at(i, j);
    for (let k = 0; k < dimension; k++)
      if (k !== i && this.at(k, others) - entering * this.at(k, j) < entering) return -1;
    return j;
  }

  /** The same for any neighbour, or -1 at the facet's boundary. */
  private across(i: number): number {
    let best = -1;
    let least = Infinity;
    for (let j = 0; j < this.others; j++) {
      if (!(this.at(i, j) < -NEGLIGIBLE)) continue;
      const ratio = -this.at(this.dimension, j) / this.at(i, j);
      if (ratio >= least) continue;
      best = j;
      least = ratio;
    }
    return best;
  }

  /** Makes `next` the cell in which other point j has replaced basic point i. */
  pivot(i: number, j: number, next: Cell): Cell {
    const { dimension, others, entries, points } = this;
    const height = dimension + 1;
    next.resize(others);
    for (let k = 0; k < dimension + others; k++) next.points[k] = points[k];
    next.points[i] = points[dimension + j];
    next.points[dimension + j] = points[i];
    const result = next.entries;
    const own = j * height;
    const reciprocal = 1 / entries[own + i];
    for (let start = 0; start <= others * height; start += height) {
      const kept = start === own ? 0 : 1;
      const factor = (start === own ? 1 : entries[start + i]) * reciprocal;
      for (let k = 0; k < height; k++)
        result[start + k] = kept * entries[start + k] - factor * entries[own + k];
      result[start + i] = factor;
    }
    return next;
  }
}
