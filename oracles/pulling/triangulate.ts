// Guesses a triangulation of each facet: the lower hull of its points, lifted to fixed generic
// heights, so that facets agree on the faces that they share. This is floating point with a
// threshold, and it may go wrong. Its result is only ever a hint, and cycle.ts checks it exactly.

import { scramble, withRoom } from '../../core/arithmetic/bits.js';
import { range } from '../../core/lists.js';
import type { Cone } from '../../core/polyhedra/cone.js';
import { Cell, NEGLIGIBLE } from './cell.js';

/** A facet with more points is likely to have too many simplices. */
export const MOST_POINTS = 52;

function generic(seed: number): number {
  return 1.5 + scramble(seed) / 2 ** 32 + scramble(~seed) / 2 ** 52;
}

export class Triangulator {
  /** The simplices so far, `dimension` ascending points each. */
  corners = new Int32Array(1024);
  length = 0;
  private readonly rows: number[][];
  private readonly linear: number[][];
  private readonly spare: Cell[] = [];
  private readonly isBasic = new Uint8Array(MOST_POINTS);
  private readonly columns: Float64Array;

  constructor(
    { size, rows, linear }: Cone,
    private readonly dimension: number,
  ) {
    this.columns = new Float64Array((MOST_POINTS + linear.length) * (size + 1));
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
      this.emit(facet);
      return true;
    }
    const first = this.lowestCell(facet);
    if (!first) return false;
    for (const stack = [first]; stack.length > 0 && this.length <= most; ) {
      const cell = stack.pop() as Cell;
      this.emit(facet, cell);
      for (let i = 0; i < this.dimension; i++) {
        const j = cell.child(i);
        if (j >= 0) stack.push(cell.pivot(i, j, this.freeCell()));
      }
      this.spare.push(cell);
    }
    return this.length <= most;
  }

  private freeCell(): Cell {
    return this.spare.pop() ?? new Cell(this.dimension);
  }

  /** Appends the basic points of the cell, or the whole facet. */
  private emit(facet: readonly number[], cell?: Cell): void {
    // One place more, since a point is written before it is known to be basic.
    this.corners = withRoom(this.corners, this.length + this.dimension + 1);
    const { corners, isBasic, dimension } = this;
    for (let k = 0; k < facet.length; k++)
      isBasic[cell ? cell.points[k] : k] = k < dimension ? 1 : 0;
    let place = this.length;
    for (let k = 0; k < facet.length; k++) {
      corners[place] = facet[k];
      place += isBasic[k];
    }
    this.length = place;
  }

  /** The cell above a generic point of the first basis, by the simplex method. */
  private lowestCell(facet: readonly number[]): Cell | undefined {
    let cell = this.firstBasis(facet);
    for (let steps = 0; cell && steps < 10 * facet.length; steps++) {
      const j = cell.cheaper();
      if (j < 0) return cell;
      const i = cell.leaving(j);
      const next = i < 0 ? undefined : cell.pivot(i, j, this.freeCell());
      this.spare.push(cell);
      cell = next;
    }
    return undefined;
  }

  /** Gauss-Jordan elimination on the columns of the linear rows, and then of the lifted points. */
  private firstBasis(facet: readonly number[]): Cell | undefined {
    const { columns, dimension } = this;
    const [skipped, size] = [this.linear.length, this.rows[0].length];
    const [count, height] = [skipped + facet.length, size + 1];
    for (let j = 0; j < count; j++) {
      const column = j < skipped ? this.linear[j] : this.rows[facet[j - skipped]];
      for (let k = 0; k < size; k++) columns[j * height + k] = column[k];
      columns[j * height + size] = j < skipped ? 0 : generic(facet[j - skipped]);
    }
    const free = range(size);
    const [rowsOfBasis, basis, others]: number[][] = [[], [], []];
    for (let j = 0; j < count; j++) {
      const row = eliminate(columns, height, j * height, count * height, free);
      if (j >= skipped) (row < 0 ? others : basis).push(j - skipped);
      if (j >= skipped && row >= 0) rowsOfBasis.push(row);
    }
    if (basis.length !== dimension) return undefined;
    rowsOfBasis.push(size);
    const cell = this.freeCell();
    cell.resize(others.length);
    let at = 0;
    for (let j = 0; j < others.length; j++) {
      cell.points[dimension + j] = others[j];
      for (const row of rowsOfBasis)
        cell.entries[at++] = columns[(skipped + others[j]) * height + row];
    }
    for (let i = 0; i < dimension; i++) {
      cell.points[i] = basis[i];
      cell.entries[at++] = generic(7 * facet[basis[i]] + 1);
    }
    cell.entries[at] = 0;
    return cell;
  }
}

/** Pivots the later columns on the largest entry of this one among the `free` rows, if it has one. */
function eliminate(
  columns: Float64Array,
  height: number,
  own: number,
  end: number,
  free: number[],
): number {
  let best = -1;
  let largest = NEGLIGIBLE;
  for (let k = 0; k < free.length; k++) {
    if (!(Math.abs(columns[own + free[k]]) > largest)) continue;
    best = k;
    largest = Math.abs(columns[own + free[k]]);
  }
  if (best < 0) return -1;
  const row = free[best];
  free[best] = free[free.length - 1];
  free.pop();
  for (let later = own + height; later < end; later += height) {
    const factor = columns[later + row] / columns[own + row];
    if (factor === 0) continue;
    for (let k = 0; k < height; k++) columns[later + k] -= factor * columns[own + k];
    columns[later + row] = factor;
  }
  return row;
}
