// The beneath-beyond method, with the outside sets of C. B. Barber, D. P. Dobkin and H. Huhdanpaa,
// "The Quickhull Algorithm for Convex Hulls", ACM Transactions on Mathematical Software 22 (1996).
//
// Idea: keep the boundary of the hull so far as simplices, each with some of the points beyond it.
// The furthest of those replaces all simplices that it sees by a cone over their horizon. A point
// that is beyond none of the new simplices is inside, and is never looked at again.
//
// Cost: in proportion to the simplices made, all of which are stored. On a degenerate polytope
// they are a whole triangulation.
//
// Departures: arithmetic is exact, and no facets are merged on the way. A point on a hyperplane
// counts as beneath it, and coplanar simplices are gathered into facets at the end.
import { withRoom } from '../../../core/arithmetic/bits.js';
import type { IntegerRow } from '../../../core/arithmetic/integer-row.js';
import { independent, inverseColumns } from '../../../core/linear/linear-algebra.js';
import { pick, range } from '../../../core/lists.js';
import type { PointedCone } from '../../../core/polyhedra/reduction.js';
import type { Work } from '../../../core/work.js';
import { Boundary } from './boundary.js';
import { Hyperplanes } from './hyperplanes.js';

export class IncrementalHull {
  /** Simplices made, and those of them that only widened a facet. */
  made = 0;
  coplanar = 0;
  readonly boundary: Boundary;
  private readonly planes: Hyperplanes;
  /** The outside set of a simplex is a chain through `nextOutside`, with the furthest point first. */
  private firstOutside = new Int32Array(256);
  private furthest = new Float64Array(256);
  private readonly nextOutside: Int32Array;
  /** What a height is divided by to compare points. */
  private readonly lengths: Float64Array;
  private readonly pending: number[] = [];
  /** For each simplex: the step at which it was last tested, negative if it was then visible. */
  private tested = new Int32Array(256);
  private steps = 0;

  constructor({ size, rows }: PointedCone) {
    const corners = size - 1;
    this.boundary = new Boundary(corners, rows.length);
    this.planes = new Hyperplanes(rows);
    this.nextOutside = new Int32Array(rows.length);
    const arePoints = rows.every((row) => row[0] > 0n);
    this.lengths = Float64Array.from(rows, (row) =>
      arePoints ? Number(row[0]) : Math.hypot(...row.map(Number)),
    );
    const first = independent(size, rows);
    const simplices = inverseColumns(pick(rows, first)).map((normal, i) => {
      const simplex = this.boundary.create();
      this.boundary.vertices.set(first.toSpliced(i, 1), simplex * corners);
      this.boundary.neighbours.set(range(size).toSpliced(i, 1), simplex * corners);
      this.planes.set(simplex, normal);
      return simplex;
    });
    this.assign(range(rows.length), simplices);
  }

  /** Adds one point. Returns false if none is left outside. */
  step(): boolean {
    const { boundary, pending } = this;
    let start = pending.pop();
    while (start !== undefined && (!boundary.isLive(start) || this.firstOutside[start] < 0))
      start = pending.pop();
    if (start === undefined) return false;
    const apex = this.firstOutside[start];
    const visible = this.visibleFrom(apex, start);
    const cone = this.coneOver(visible, apex);
    boundary.link(cone);
    const orphans: number[] = [];
    for (const simplex of visible) {
      for (let point = this.firstOutside[simplex]; point >= 0; point = this.nextOutside[point]) {
        if (point !== apex) orphans.push(point);
      }
      boundary.remove(simplex);
    }
    this.assign(orphans, cone);
    return true;
  }

  /** One normal for each connected set of coplanar simplices. */
  *facets(): Generator<IntegerRow> {
    const done = new Uint8Array(this.boundary.end);
    for (let simplex = 0; simplex < done.length; simplex++) {
      if (done[simplex] || !this.boundary.isLive(simplex)) continue;
      this.markFacet(simplex, done);
      yield this.planes.normal(simplex);
    }
  }

  private markFacet(start: number, done: Uint8Array): void {
    const { corners, vertices, neighbours } = this.boundary;
    const facet = [start];
    done[start] = 1;
    for (const simplex of facet) {
      for (let at = simplex * corners; at < (simplex + 1) * corners; at++) {
        if (done[neighbours[at]] || this.planes.height(neighbours[at], vertices[at]) !== 0)
          continue;
        done[neighbours[at]] = 1;
        facet.push(neighbours[at]);
      }
    }
  }

  private visibleFrom(apex: number, start: number): number[] {
    const { tested, planes } = this;
    const { corners, neighbours } = this.boundary;
    const step = ++this.steps;
    const visible = [start];
    tested[start] = -step;
    for (const simplex of visible) {
      for (let at = simplex * corners; at < (simplex + 1) * corners; at++) {
        const other = neighbours[at];
        if (Math.abs(tested[other]) === step) continue;
        tested[other] = planes.height(other, apex) < 0 ? -step : step;
        if (tested[other] < 0) visible.push(other);
      }
    }
    return visible;
  }

  private coneOver(visible: number[], apex: number): number[] {
    const { boundary, planes, tested } = this;
    const { corners } = boundary;
    const cone: number[] = [];
    for (const outer of visible) {
      for (let k = 0; k < corners; k++) {
        const inner = boundary.neighbours[outer * corners + k];
        if (tested[inner] < 0) continue;
        const simplex = boundary.cone(outer, k, apex);
        if (planes.setThrough(simplex, apex, outer, inner, boundary.vertices[outer * corners + k]))
          this.coplanar++;
        cone.push(simplex);
      }
    }
    this.made += cone.length;
    return cone;
  }

  /** Gives each point to the first of the new simplices that it lies beyond. */
  private assign(points: number[], simplices: number[]): void {
    const { end } = this.boundary;
    this.firstOutside = withRoom(this.firstOutside, end);
    this.furthest = withRoom(this.furthest, end);
    this.tested = withRoom(this.tested, end);
    const { firstOutside, nextOutside, furthest, planes } = this;
    for (const simplex of simplices) firstOutside[simplex] = -1;
    for (const point of points) {
      for (const simplex of simplices) {
        const height = planes.height(simplex, point);
        if (height >= 0) continue;
        const [head, distance] = [firstOutside[simplex], -height / this.lengths[point]];
        if (head < 0) this.pending.push(simplex);
        if (head < 0 || distance > furthest[simplex]) {
          nextOutside[point] = head;
          firstOutside[simplex] = point;
          furthest[simplex] = distance;
        } else {
          nextOutside[point] = nextOutside[head];
          nextOutside[head] = point;
        }
        break;
      }
    }
  }

  /** Adds points while `goesOn` allows. Returns whether the hull is finished. */
  grow(work: Work, goesOn: () => boolean = () => true): boolean {
    const before = this.made;
    let finished = false;
    while (!finished && goesOn()) {
      finished = !this.step();
      work.peak('peak simplices', this.boundary.count);
    }
    work.count('simplices', this.made - before);
    return finished;
  }
}

export function beneathBeyond(cone: PointedCone, work: Work): Iterable<IntegerRow> {
  const hull = new IncrementalHull(cone);
  hull.grow(work);
  return hull.facets();
}
