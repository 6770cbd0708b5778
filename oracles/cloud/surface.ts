// Proves that some simplices are the boundary of the hull of a cloud, without holding each point
// against each of them. docs/proof.md has the theorem.
//
// Seen from a centre, the simplices must meet back to back at each ridge, so that all rays from the
// centre meet equally many, and one ray must meet just one. If the surface is also convex at each
// ridge, it bounds a convex body. A point is in that body if it is beneath the simplex that its ray
// meets. This is only ever a quick way to a pass: whatever it does not prove goes to the plain oracles.
import { sign } from '../../core/arithmetic/numbers.js';
import type { Cloud } from '../../core/polyhedra/cloud.js';
import { CloudPlanes } from '../../core/polyhedra/cloud-planes.js';
import { pairedRidges } from '../pulling/simplex-ridges.js';
import { Cones } from './cones.js';

export class Surface {
  readonly count: number;
  /** Each faces the inside. */
  readonly planes: CloudPlanes;
  /** The corners of each simplex, ascending. A ridge is known by the place of the corner it lacks. */
  readonly corners: Int32Array;
  /** 1 if the corners of all simplices were given facing the inside, -1 if none were, and else 0. */
  turn = 0;
  /** Whether some neighbours lie in one hyperplane. */
  hasFlats = false;
  /** For each point, the ridges through it at which the surface bends. */
  private readonly bends: Int32Array;
  /** For each simplex, the side of the centre when its corners ascend. */
  private readonly sides: Int8Array;
  private readonly centre: number;
  private readonly partners: Int32Array;
  private readonly cones: Cones;

  private constructor(
    readonly cloud: Cloud,
    given: Int32Array,
  ) {
    this.count = given.length / cloud.dimension;
    this.planes = new CloudPlanes(cloud);
    this.corners = given.slice();
    this.bends = new Int32Array(cloud.count);
    this.sides = new Int8Array(this.count);
    this.centre = cloud.centroid(0, cloud.simplex);
    this.faceCentre();
    this.partners = pairedRidges(this.corners, cloud.dimension);
    this.cones = new Cones(cloud, this.centre, this, this.partners);
  }

  /** `simplices` has d points of the cloud for each. */
  static proven(cloud: Cloud, simplices: Int32Array): Surface | undefined {
    if (simplices.length === 0 || simplices.length % cloud.dimension !== 0) return undefined;
    if (!simplices.every((point) => point >= 0 && point < cloud.count)) return undefined;
    const surface = new Surface(cloud, simplices);
    const isProven = !surface.sides.includes(0) && surface.isConvex() && surface.cones.coverOnce();
    return isProven && surface.cones.holdOtherPoints() ? surface : undefined;
  }

  /** The vertices of the hull, ascending. Undefined where the bends do not tell them. */
  vertices(): number[] | undefined {
    const { dimension, count } = this.cloud;
    if (dimension > 3 && this.hasFlats) return undefined;
    const vertices: number[] = [];
    for (let point = 0; point < count; point++)
      if (this.bends[point] >= (dimension === 2 ? 1 : 3)) vertices.push(point);
    return vertices;
  }

  /** Sorts the corners, and turns each plane to the centre. */
  private faceCentre(): void {
    const { corners, planes, sides, count } = this;
    const { dimension } = this.cloud;
    let turns = 0;
    for (let simplex = 0; simplex < count; simplex++) {
      const parity = sortWithParity(corners, simplex * dimension, dimension);
      planes.set(simplex, corners, simplex * dimension);
      sides[simplex] = planes.face(simplex, this.centre);
      turns += parity * sides[simplex];
    }
    this.turn = Math.abs(turns) === count ? sign(turns) : 0;
  }

  private isConvex(): boolean {
    const { corners, planes, sides, bends, partners } = this;
    const { dimension } = this.cloud;
    // On which side of the hyperplane through a ridge and the centre its simplex lies.
    const handOf = (place: number): number =>
      sides[Math.floor(place / dimension)] * ((place % dimension) % 2 === 0 ? 1 : -1);
    for (let place = 0; place < partners.length; place++) {
      const other = partners[place];
      if (other < 0 || handOf(place) === handOf(other)) return false;
      if (other < place) continue;
      const simplex = Math.floor(place / dimension);
      const height = planes.height(simplex, corners[other]);
      if (height < 0) return false;
      this.hasFlats ||= height === 0;
      for (let at = simplex * dimension; height > 0 && at < (simplex + 1) * dimension; at++)
        if (at !== place) bends[corners[at]]++;
    }
    return true;
  }
}

/** Returns -1 if that took an odd number of swaps, and else 1. */
function sortWithParity(list: Int32Array, from: number, length: number): number {
  let parity = 1;
  for (let end = from + 1; end < from + length; end++) {
    for (let i = end; i > from && list[i - 1] > list[i]; i--) {
      const moved = list[i];
      list[i] = list[i - 1];
      list[i - 1] = moved;
      parity = -parity;
    }
  }
  return parity;
}
