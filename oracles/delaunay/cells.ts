// The cells of an answer, and how they meet.
import { scramble } from '../../core/arithmetic/bits.js';
import { quotient, type Sign, sign } from '../../core/arithmetic/numbers.js';
import type { Vector } from '../../core/arithmetic/vectors.js';
import { pick, range } from '../../core/lists.js';
import type { Corners } from '../float/mesh/chain.js';
import { indexList } from '../listing.js';
import { determinant } from './determinant.js';
import type { Sites } from './sites.js';

/** A side that has more cells on its one hand than on the other. */
export interface Seam {
  corners: Corners;
  /** Its coefficient in the boundary of the sum of all cells, each with positive volume. */
  weight: number;
  /** The cells on the fuller hand. */
  cells: number[];
}

/** A cell, and the far corner of one that is back to back with it. */
type Joint = (cell: number, tip: number) => void;

export class Cells {
  /** Of several sites at one place, they have the first. */
  readonly corners: readonly Corners[];
  readonly signs: readonly Sign[];
  /** The cells that have volume. */
  readonly solids: readonly number[];

  /** Each given cell has d + 1 indices of sites. */
  constructor(
    readonly sites: Sites,
    readonly given: readonly (readonly number[])[],
  ) {
    this.corners = given.map((cell) => pick(sites.first, cell).sort((a, b) => a - b));
    this.signs = this.corners.map((cell) => sites.orientation(cell));
    this.solids = range(given.length).filter((cell) => this.signs[cell] !== 0);
  }

  name(cell: number): string {
    return `the cell ${indexList(this.given[cell])}`;
  }

  pointsOf(cell: number): Vector[] {
    return pick(this.sites.points, this.corners[cell]);
  }

  /** The sites that are a corner of none of these cells. */
  unusedBy(cells: readonly number[]): number[] {
    const isUsed = new Uint8Array(this.sites.points.length);
    for (const cell of cells) for (const site of this.corners[cell]) isUsed[site] = 1;
    return this.sites.distinct.filter((site) => !isUsed[site]);
  }

  /** Among the cells with volume. `joint` hears of each side that has one cell on each hand. */
  seams(joint?: Joint): Seam[] {
    const count = this.sites.dimension + 1;
    const cellAt = (side: number): number => Math.floor(side / count);
    const hand = (side: number): number => this.signs[cellAt(side)] * ((side % count) % 2 ? -1 : 1);
    const seams: Seam[] = [];
    for (const sides of this.equalSides()) {
      const weight = sides.reduce((total, side) => total + hand(side), 0);
      const [cell, gap] = [cellAt(sides[0]), sides[0] % count];
      if (weight !== 0) {
        const cells = sides.filter((side) => hand(side) * weight > 0).map(cellAt);
        seams.push({ corners: this.corners[cell].toSpliced(gap, 1), weight, cells });
      } else if (sides.length === 2) joint?.(cellAt(sides[1]), this.corners[cell][gap]);
    }
    return seams;
  }

  /** The side of cell c without its corner k has the number c (d + 1) + k. */
  private *equalSides(): Generator<number[]> {
    const { corners } = this;
    const count = this.sites.dimension + 1;
    const mask = 2 ** Math.ceil(Math.log2(corners.length * count + 1)) - 1;
    const latest = new Int32Array(mask + 1).fill(-1);
    const earlier = new Int32Array(corners.length * count);
    const isSame = (cell: Corners, gap: number, side: number): boolean => {
      const [other, otherGap] = [corners[Math.floor(side / count)], side % count];
      for (let k = 0; k < count - 1; k++)
        if (cell[k < gap ? k : k + 1] !== other[k < otherGap ? k : k + 1]) return false;
      return true;
    };
    const slots: number[] = [];
    for (const cell of this.solids) {
      const own = corners[cell];
      const whole = own.reduce((hash, site) => hash ^ scramble(site), 0);
      for (let gap = 0; gap < count; gap++) {
        let slot = (whole ^ scramble(own[gap])) & mask;
        while (latest[slot] >= 0 && !isSame(own, gap, latest[slot])) slot = (slot + 1) & mask;
        if (latest[slot] < 0) slots.push(slot);
        earlier[cell * count + gap] = latest[slot];
        latest[slot] = cell * count + gap;
      }
    }
    for (const slot of slots) {
      const sides: number[] = [];
      for (let side = latest[slot]; side >= 0; side = earlier[side]) sides.push(side);
      yield sides;
    }
  }

  /** All cells but some that are proven to be further from the point than `reach`. */
  near(point: Vector, reach = 0): number[] {
    const { dimension, doubles } = this.sites;
    const place = point.slice(1).map((x) => quotient(x, point[0]));
    const rooms = place.map((x) => reach + (reach + Math.abs(x)) * 2 ** -48 + 2 ** -1000);
    const isApart = (corners: Corners, j: number): boolean => {
      let [below, above] = [true, true];
      for (const site of corners) {
        const step = doubles[site * dimension + j] - place[j];
        below &&= step < -rooms[j];
        above &&= step > rooms[j];
      }
      return below || above;
    };
    const found: number[] = [];
    for (let cell = 0; cell < this.corners.length; cell++) {
      let j = 0;
      while (j < dimension && !isApart(this.corners[cell], j)) j++;
      if (j === dimension) found.push(cell);
    }
    return found;
  }

  /** The cells with volume that hold the point, and whether it is on the boundary of one. */
  holding(point: Vector): { cells: number[]; isOnSide: boolean } {
    let isOnSide = false;
    const cells = this.near(point).filter((cell) => {
      if (this.signs[cell] === 0) return false;
      const corners = this.pointsOf(cell);
      const hands = corners.map(
        (_, k) => sign(determinant(corners.with(k, point))) * this.signs[cell],
      );
      if (hands.includes(-1)) return false;
      isOnSide ||= hands.includes(0);
      return true;
    });
    return { cells, isOnSide };
  }
}
