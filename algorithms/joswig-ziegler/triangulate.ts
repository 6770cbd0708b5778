// Guesses a triangulation of each facet: the lower hull of its points, lifted to fixed generic
// heights, so that facets agree on the faces that they share. This is floating point with a
// threshold, and it may go wrong. Its result is only ever a hint, and cycle.ts checks it exactly.

import { scramble, withRoom } from '../../core/bits.js';
import type { Cone } from '../../core/cone.js';
import { range } from '../../core/lists.js';

const NEGLIGIBLE = 1e-9;
/** A basis is remembered as a sum of powers of two. */
export const MOST_POINTS = 52;
const POWERS = range(MOST_POINTS).map((j) => 2 ** j);

function generic(seed: number): number {
  return 1.5 + scramble(seed) / 2 ** 32 + scramble(~seed) / 2 ** 52;
}

export class Triangulator {
  /** The simplices so far, `dimension` ascending points each. */
  corners = new Int32Array(1024);
  length = 0;
  private readonly rows: number[][];
  private readonly linear: number[][];
  private readonly everyPoint: number[];

  constructor(
    { rows, linear }: Cone,
    private readonly dimension: number,
  ) {
    this.everyPoint = range(dimension);
    // Each coordinate is scaled to at most 1, so that one threshold serves all.
    const doubles = [...rows, ...linear].map((row) => row.map(Number));
    const reach = doubles.reduce(
      (most, row) => most.map((x, k) => Math.max(x, Math.abs(row[k]))),
      doubles[0].map(() => 1),
    );
    const scaled = doubles.map((row) => row.map((x, k) => x / reach[k]));
    [this.rows, this.linear] = [scaled.slice(0, rows.length), scaled.slice(rows.length)];
  }

  /** Appends simplices within `facet`. Returns false if it gave up, or `length` passed `most`. */
  add(facet: readonly number[], most: number): boolean {
    if (facet.length === this.dimension) {
      this.emit(facet, this.everyPoint);
      return true;
    }
    const first = this.lowestCell(facet);
    if (!first) return false;
    const seen = new Set([first.members]);
    for (const stack = [first]; stack.length > 0 && this.length <= most; ) {
      const cell = stack.pop() as Cell;
      this.emit(facet, cell.basis);
      for (let i = 0; i < this.dimension; i++) {
        const j = cell.across(i);
        if (j < 0 || seen.has(cell.membersAfter(i, j))) continue;
        seen.add(cell.membersAfter(i, j));
        stack.push(cell.pivoted(i, j));
      }
    }
    return this.length <= most;
  }

  private emit(facet: readonly number[], basis: number[]): void {
    const start = this.length;
    if (start + basis.length > this.corners.length)
      this.corners = withRoom(this.corners, start + basis.length);
    const { corners } = this;
    for (const position of basis) {
      let place = this.length++;
      for (; place > start && corners[place - 1] > facet[position]; place--)
        corners[place] = corners[place - 1];
      corners[place] = facet[position];
    }
  }

  /** The cell above a generic point of the first basis, by the simplex method. */
  private lowestCell(facet: readonly number[]): Cell | undefined {
    let cell = this.firstBasis(facet);
    for (let steps = 0; cell && steps < 10 * facet.length; steps++) {
      const j = cell.cheaper();
      if (j < 0) return cell;
      const i = cell.leaving(j);
      cell = i < 0 ? undefined : cell.pivoted(i, j);
    }
    return undefined;
  }

  /** Gauss-Jordan elimination on the columns of the linear rows, and then of the points. */
  private firstBasis(facet: readonly number[]): Cell | undefined {
    const columns = [...this.linear, ...facet.map((point) => this.rows[point])].map((column) =>
      column.slice(),
    );
    const [used, basis, others]: number[][] = [[], [], []];
    columns.forEach((column, j) => {
      let row = -1;
      for (let k = 0; k < column.length; k++) {
        if (
          Math.abs(column[k]) > (row < 0 ? NEGLIGIBLE : Math.abs(column[row])) &&
          !used.includes(k)
        )
          row = k;
      }
      if (j >= this.linear.length) (row < 0 ? others : basis).push(j - this.linear.length);
      if (row < 0) return;
      used.push(row);
      for (let later = j + 1; later < columns.length; later++) {
        const factor = columns[later][row] / column[row];
        for (let k = 0; k < column.length && factor !== 0; k++)
          columns[later][k] -= factor * column[k];
        columns[later][row] = factor;
      }
    });
    if (basis.length !== this.dimension) return undefined;
    const rowsOfBasis = used.slice(-this.dimension);
    const entries: number[] = [];
    for (const j of others) {
      const column = rowsOfBasis.map((row) => columns[this.linear.length + j][row]);
      entries.push(
        ...column,
        column.reduce((cost, x, i) => cost - x * generic(facet[basis[i]]), generic(facet[j])),
      );
    }
    entries.push(...basis.map((j) => generic(7 * facet[j] + 1)), 0);
    return new Cell(
      basis,
      others,
      entries,
      basis.reduce((total, j) => total + POWERS[j], 0),
    );
  }
}

/** A basis among a facet's points, with a column for each other point and one for a right side. */
class Cell {
  /** A column has an entry for each basic point, and then its height above their hyperplane. */
  constructor(
    readonly basis: number[],
    private readonly others: number[],
    private readonly entries: number[],
    readonly members: number,
  ) {}

  private at(i: number, j: number): number {
    return this.entries[j * (this.basis.length + 1) + i];
  }

  membersAfter(i: number, j: number): number {
    return this.members - POWERS[this.basis[i]] + POWERS[this.others[j]];
  }

  /** A point below the hyperplane of the basis, or -1. */
  cheaper(): number {
    return this.others.findIndex((_, j) => this.at(this.basis.length, j) < 0);
  }

  leaving(j: number): number {
    const ratio = (i: number): number => this.at(i, this.others.length) / this.at(i, j);
    return this.basis.reduce(
      (best, _, i) =>
        this.at(i, j) > NEGLIGIBLE && (best < 0 || ratio(i) < ratio(best)) ? i : best,
      -1,
    );
  }

  /** The point that replaces basic point i in the neighbouring cell, or -1 at the facet's boundary. */
  across(i: number): number {
    let best = -1;
    let least = Infinity;
    for (let j = 0; j < this.others.length; j++) {
      if (!(this.at(i, j) < -NEGLIGIBLE)) continue;
      const ratio = -this.at(this.basis.length, j) / this.at(i, j);
      if (ratio >= least) continue;
      best = j;
      least = ratio;
    }
    return best;
  }

  pivoted(i: number, j: number): Cell {
    const height = this.basis.length + 1;
    const entries = this.entries.slice();
    for (let start = 0; start < entries.length; start += height) {
      const isOwn = start === j * height;
      const factor = (isOwn ? 1 : entries[start + i]) / this.at(i, j);
      for (let k = 0; k < height; k++)
        entries[start + k] = (isOwn ? 0 : entries[start + k]) - factor * this.at(k, j);
      entries[start + i] = factor;
    }
    return new Cell(
      this.basis.with(i, this.others[j]),
      this.others.with(j, this.basis[i]),
      entries,
      this.membersAfter(i, j),
    );
  }
}
