// The cones from a centre over the simplices of a closed surface, and which of them holds a point.
import { scramble } from '../../core/arithmetic/bits.js';
import type { Cloud } from '../../core/polyhedra/cloud.js';
import { CloudPlanes } from '../../core/polyhedra/cloud-planes.js';

interface Simplices {
  count: number;
  /** Each faces the centre. */
  planes: CloudPlanes;
  corners: Int32Array;
}

/** The plane among the walls that is set anew for each use. */
const SCRATCH = 0;

export class Cones {
  private readonly walls: CloudPlanes;
  /** The number of the wall through each ridge, from when it is first needed. */
  private readonly wallAt: Int32Array;
  private wallCount = 0;
  private readonly buffer: Int32Array;

  /** `partners` pairs the ridges off, each by the place of the corner that it lacks. */
  constructor(
    private readonly cloud: Cloud,
    private readonly centre: number,
    private readonly simplices: Simplices,
    private readonly partners: Int32Array,
  ) {
    this.walls = new CloudPlanes(cloud);
    this.wallAt = new Int32Array(partners.length);
    this.buffer = new Int32Array(cloud.dimension);
  }

  /** Whether no other cone holds the middle of the first simplex, even on a wall. */
  coverOnce(): boolean {
    const { dimension } = this.cloud;
    const middle = this.cloud.centroid(1, this.simplices.planes.cornersOf(0));
    for (let simplex = 1; simplex < this.simplices.count; simplex++) {
      let isHeld = true;
      for (let place = simplex * dimension; isHeld && place < (simplex + 1) * dimension; place++)
        isHeld = this.walls.height(this.setWall(SCRATCH, place), middle) >= 0;
      if (isHeld) return false;
    }
    return true;
  }

  /** Whether each point that is no corner is proven to be on or beneath the simplex of its cone. */
  holdOtherPoints(): boolean {
    const points = this.otherPoints();
    for (let k = 0, simplex = 0; k < points.length; k++) {
      simplex = this.walk(simplex, points[k]);
      if (simplex < 0 || this.simplices.planes.height(simplex, points[k]) < 0) return false;
    }
    return true;
  }

  /** Crosses walls that have the point beyond them. Returns -1 if that does not come to an end. */
  private walk(start: number, point: number): number {
    const { wallAt, walls } = this;
    const { dimension } = this.cloud;
    for (let simplex = start, step = 0; step < 4 * this.simplices.count + 100; step++) {
      // A fixed order of the walls could lead in a circle.
      let k = step === 0 ? 0 : (scramble(step) >>> 1) % dimension;
      let place = -1;
      for (let left = dimension; left > 0 && place < 0; left--) {
        const at = simplex * dimension + k;
        wallAt[at] ||= this.setWall(++this.wallCount, at);
        if (walls.height(wallAt[at], point) < 0) place = at;
        if (++k === dimension) k = 0;
      }
      if (place < 0) return simplex;
      simplex = Math.floor(this.partners[place] / dimension);
    }
    return -1;
  }

  /** The hyperplane through a ridge and the centre, facing the cone. */
  private setWall(wall: number, place: number): number {
    const { buffer } = this;
    const { corners } = this.simplices;
    const start = place - (place % buffer.length);
    for (let k = 0; k < buffer.length; k++)
      buffer[k] = start + k === place ? this.centre : corners[start + k];
    this.walls.set(wall, buffer);
    this.walls.face(wall, corners[place]);
    return wall;
  }

  /** By their directions from the centre, in a grid on each side of a cube, so that walks are short. */
  private otherPoints(): Int32Array {
    const { dimension, count } = this.cloud;
    const side = Math.ceil(((4 * this.simplices.count) / dimension) ** (1 / (dimension - 1)));
    const cells = new Int32Array(count);
    for (const corner of this.simplices.corners) cells[corner] = -1;
    const starts = new Int32Array(2 * dimension * side ** (dimension - 1) + 1);
    for (let point = 0; point < count; point++) {
      if (cells[point] < 0) continue;
      cells[point] = this.cellOf(point, side);
      starts[cells[point] + 1]++;
    }
    for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    const order = new Int32Array(starts[starts.length - 1]);
    for (let point = 0; point < count; point++)
      if (cells[point] >= 0) order[starts[cells[point]]++] = point;
    return order;
  }

  private cellOf(point: number, side: number): number {
    const { dimension, places } = this.cloud;
    const at = point * dimension;
    const origin = this.centre * dimension;
    let cell = 0;
    let reach = Number.MIN_VALUE;
    for (let k = 0; k < dimension; k++) {
      const step = places[at + k] - places[origin + k];
      if (Math.abs(step) <= reach) continue;
      reach = Math.abs(step);
      cell = 2 * k + (step < 0 ? 1 : 0);
    }
    for (let k = 0, axis = cell >> 1; k < dimension; k++) {
      const share = ((places[at + k] - places[origin + k]) / reach + 1) / 2;
      if (k !== axis) cell = cell * side + Math.min(side - 1, Math.floor(share * side));
    }
    return cell;
  }
}
