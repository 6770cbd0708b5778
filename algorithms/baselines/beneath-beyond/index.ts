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
// counts as beneath it, and coplanar simplices are gathered into facets at the end. Except on a cloud,
// the next point is about the furthest of all.
import { withRoom } from '../../../core/arithmetic/bits.js';
import type { IntegerRow } from '../../../core/arithmetic/integer-row.js';
import { range } from '../../../core/lists.js';
import { Cloud } from '../../../core/polyhedra/cloud.js';
import type { PointedCone } from '../../../core/polyhedra/reduction.js';
import type { Work } from '../../../core/work.js';
import { COST } from '../costs.js';
import { Boundary } from './boundary.js';
import { Hyperplanes } from './hyperplanes.js';
import { Pending } from './pending.js';
import { CornerPlanes, type Planes } from './planes.js';

export class IncrementalHull {
  /** Simplices made, points added, and points that are still outside. */
  made = 0;
  steps = 0;
  outside = 0;
  readonly boundary: Boundary;
  readonly planes: Planes;
  /** Heights computed. */
  private tests = 0;
  /** The outside set of a simplex is a chain through `nextOutside`, with the furthest point first. */
  private firstOutside = new Int32Array(256);
  private furthest = new Float64Array(256);
  private readonly nextOutside: Int32Array;
  private readonly pending = new Pending();
  /** For each simplex: the step at which it was last tested, negative if it was then visible. */
  private tested = new Int32Array(256);

  constructor(points: PointedCone | Cloud) {
    const isCloud = points instanceof Cloud;
    const corners = isCloud ? points.dimension : points.size - 1;
    const count = isCloud ? points.count : points.rows.length;
    this.boundary = new Boundary(corners, count);
    this.planes = isCloud ? new CornerPlanes(points) : new Hyperplanes(points.rows);
    this.nextOutside = new Int32Array(count);
    const simplices = this.planes.start().map((_, i, first) => {
      const simplex = this.boundary.create();
      this.boundary.vertices.set(first.toSpliced(i, 1), simplex * corners);
      this.boundary.neighbours.set(range(corners + 1).toSpliced(i, 1), simplex * corners);
      return simplex;
    });
    this.assign(range(count), simplices);
  }

  get cost(): number {
    const perCorner = this.made * COST.corner + this.tests * COST.heightEntry;
    return this.planes.cost + perCorner * this.boundary.corners;
  }

  /** Adds one point. Returns false if none is left outside. */
  step(): boolean {
    const { boundary, pending } = this;
    let start = pending.take();
    while (start !== undefined && (!boundary.isLive(start) || this.firstOutside[start] < 0))
      start = pending.take();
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
    this.outside -= orphans.length + 1;
    this.assign(orphans, cone);
    return true;
  }

  /** The simplices of each facet: a connected set of coplanar ones. */
  *facetParts(): Generator<number[]> {
    const done = new Uint8Array(this.boundary.end);
    for (let simplex = 0; simplex < done.length; simplex++)
      if (!done[simplex] && this.boundary.isLive(simplex)) yield this.markFacet(simplex, done);
  }

  *facets(): Generator<IntegerRow> {
    for (const [simplex] of this.facetParts()) yield this.planes.normal(simplex);
  }

  private markFacet(start: number, done: Uint8Array): number[] {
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
    return facet;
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
        const { vertices } = boundary;
        planes.setThrough(simplex, apex, outer, inner, vertices[outer * corners + k], vertices);
        cone.push(simplex);
      }
    }
    this.made += cone.length;
    this.tests += cone.length + visible.length;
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
      let k = 0;
      let height = 0;
      while (height >= 0 && k < simplices.length) height = planes.height(simplices[k++], point);
      this.tests += k;
      if (height >= 0) continue;
      this.outside++;
      const simplex = simplices[k - 1];
      const head = firstOutside[simplex];
      const distance = -height / planes.lengthOf(point);
      // Of equal points, the first becomes the vertex.
      if (
        head < 0 ||
        distance > furthest[simplex] ||
        (distance === furthest[simplex] && point < head)
      ) {
        nextOutside[point] = head;
        firstOutside[simplex] = point;
        furthest[simplex] = distance;
      } else {
        nextOutside[point] = nextOutside[head];
        nextOutside[head] = point;
      }
    }
    for (const simplex of simplices) {
      if (firstOutside[simplex] >= 0)
        this.pending.add(simplex, planes.urgency(simplex, furthest[simplex]));
    }
  }

  /** Adds points while `goesOn` allows. Returns whether the hull is finished. */
  grow(work: Work, goesOn: () => boolean = () => true): boolean {
    while (this.outside > 0 && goesOn()) {
      const before = this.made;
      this.step();
      work.peak('peak simplices', this.boundary.count);
      work.count('simplices', this.made - before);
    }
    return this.outside === 0;
  }
}

export function grownHull(points: PointedCone | Cloud, work: Work): IncrementalHull {
  const hull = new IncrementalHull(points);
  work.peak('peak simplices', hull.boundary.count);
  work.count('simplices', 0);
  hull.grow(work);
  return hull;
}

export function beneathBeyond(points: PointedCone | Cloud, work: Work): Iterable<IntegerRow> {
  return grownHull(points, work).facets();
}
