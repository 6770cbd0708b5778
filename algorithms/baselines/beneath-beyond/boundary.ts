import { scramble, withRoom } from '../../../core/arithmetic/bits.js';
import { range } from '../../../core/lists.js';

/**
 * A triangulated sphere. A simplex lists its vertices in the order in which they joined the hull,
 * and its k-th neighbour is across the ridge without vertex k.
 */
export class Boundary {
  vertices = new Int32Array(1024);
  neighbours = new Int32Array(1024);
  /** One more than the highest number that a simplex has had. */
  end = 0;
  private readonly free: number[] = [];
  /** Pairs of a ridge's hash and one more than its place in `neighbours`. */
  private table = new Int32Array(0);
  private readonly codes: Int32Array;

  constructor(
    readonly corners: number,
    points: number,
  ) {
    this.codes = new Int32Array(points);
    for (let point = 0; point < points; point++) this.codes[point] = scramble(point);
  }

  get count(): number {
    return this.end - this.free.length;
  }

  isLive(simplex: number): boolean {
    return this.vertices[simplex * this.corners] >= 0;
  }

  cornersOf(simplex: number): number[] {
    const list: number[] = [];
    for (let k = 0; k < this.corners; k++) list.push(this.vertices[simplex * this.corners + k]);
    return list;
  }

  live(): number[] {
    return range(this.end).filter((simplex) => this.isLive(simplex));
  }

  create(): number {
    const simplex = this.free.pop() ?? this.end++;
    if (this.end * this.corners > this.vertices.length) {
      this.vertices = withRoom(this.vertices, this.end * this.corners);
      this.neighbours = withRoom(this.neighbours, this.end * this.corners);
    }
    return simplex;
  }

  remove(simplex: number): void {
    this.vertices[simplex * this.corners] = -1;
    this.free.push(simplex);
  }

  /** Joins `apex` to the ridge of `outer` without vertex k, in place of `outer` across that ridge. */
  cone(outer: number, k: number, apex: number): number {
    const simplex = this.create();
    const { corners, vertices, neighbours } = this;
    const [from, to] = [outer * corners, simplex * corners];
    for (let j = 0; j < corners - 1; j++) vertices[to + j] = vertices[from + (j < k ? j : j + 1)];
    vertices[to + corners - 1] = apex;
    const inner = neighbours[from + k];
    neighbours[to + corners - 1] = inner;
    let back = inner * corners;
    while (neighbours[back] !== outer) back++;
    neighbours[back] = simplex;
    return simplex;
  }

  /** Makes the simplices of one cone neighbours of each other, across the ridges through its apex. */
  link(cone: readonly number[]): void {
    const { corners, vertices, neighbours, codes } = this;
    const mask = -1 >>> Math.clz32(cone.length * corners);
    this.table = withRoom(this.table, 2 * (mask + 1));
    const table = this.table.fill(0, 0, 2 * (mask + 1));
    for (const simplex of cone) {
      const start = simplex * corners;
      let whole = 0;
      for (let k = 0; k < corners - 1; k++) whole ^= codes[vertices[start + k]];
      for (let k = 0; k < corners - 1; k++) {
        const hash = whole ^ codes[vertices[start + k]];
        let slot = hash & mask;
        while (
          table[2 * slot + 1] !== 0 &&
          (table[2 * slot] !== hash || !this.sameRidge(start, k, table[2 * slot + 1] - 1))
        ) {
          slot = (slot + 1) & mask;
        }
        const other = table[2 * slot + 1] - 1;
        if (other < 0) {
          table[2 * slot] = hash;
          table[2 * slot + 1] = start + k + 1;
        } else {
          neighbours[start + k] = (other / corners) | 0;
          neighbours[other] = simplex;
        }
      }
    }
  }

  private sameRidge(start: number, gap: number, place: number): boolean {
    const { corners, vertices } = this;
    const otherGap = place % corners;
    const otherStart = place - otherGap;
    for (let k = 0; k < corners - 2; k++) {
      if (
        vertices[start + (k < gap ? k : k + 1)] !==
        vertices[otherStart + (k < otherGap ? k : k + 1)]
      )
        return false;
    }
    return true;
  }
}
