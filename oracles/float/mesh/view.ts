// A cycle of simplices as seen from a point that is not on it: how often it surrounds that point.
import { widened } from '../../../core/arithmetic/integer-row.js';
import { dot, type Vector } from '../../../core/arithmetic/vectors.js';
import { inverseColumns, rank } from '../../../core/linear/linear-algebra.js';
import { groupBy, pick, range } from '../../../core/lists.js';
import type { Frame } from '../frame.js';
import { centroid, relativeTo } from '../metric.js';
import { Plane } from '../plane.js';
import { type Piece, partsOf, sidesOf } from './chain.js';

/** A piece that is not seen edge-on. */
export interface Seen extends Piece {
  /** For each corner, the normal of the plane through the eye and the other corners. */
  walls: Vector[];
}

export class View {
  private readonly seen: Seen[];
  private readonly rays: Vector[];

  constructor(
    private readonly eye: Vector,
    private readonly points: readonly Vector[],
    pieces: readonly Piece[],
  ) {
    this.rays = points.map((point) => relativeTo(eye, point).slice(1));
    this.seen = pieces.flatMap((piece) => {
      const rays = pick(this.rays, piece.corners);
      return rank(rays) < rays.length
        ? []
        : [{ ...piece, walls: inverseColumns(rays).map(widened) }];
    });
  }

  /** A point near the middle of a piece. No plane holds more than a few of its variants. */
  middle({ corners }: Piece, variant = 0): Vector {
    const t = BigInt(variant + 2);
    const weights = corners.map((_, i) => 7n * t ** BigInt(corners.length) + t ** BigInt(i));
    return centroid(pick(this.points, corners), weights);
  }

  /** The pieces on a ray from the eye through the middle of one. */
  rayThrough(piece: Seen): { point: Vector; met: Seen[] } {
    for (let variant = 0; ; variant++) {
      const point = this.middle(piece, variant);
      const ray = relativeTo(this.eye, point).slice(1);
      const met = this.seen.filter(({ walls }) => walls.every((wall) => dot(wall, ray) >= 0n));
      // A ray that meets the rim of a piece proves nothing.
      if (met.every(({ walls }) => walls.every((wall) => dot(wall, ray) > 0n)))
        return { point, met };
    }
  }

  /** How far the middle of a piece is from its rim, across the line of sight. */
  clearance(piece: Seen, frame: Frame): number {
    const middle = relativeTo(this.eye, this.middle(piece));
    return Math.min(...piece.walls.map((wall) => new Plane([0n, ...wall], frame).height(middle)));
  }

  /** The pieces in sheets. Within one, neighbours lie side by side: the surface has no fold. */
  sheets(): Seen[][] {
    const { seen, rays } = this;
    const sides = seen.flatMap(({ corners }, i) =>
      sidesOf(corners).map((side, k) => ({ side, i, k })),
    );
    const neighbours = seen.map((): number[] => []);
    for (const [a, b, third] of groupBy(sides, ({ side }) => String(side)).values()) {
      if (!b || third || dot(seen[a.i].walls[a.k], rays[seen[b.i].corners[b.k]]) > 0n) continue;
      neighbours[a.i].push(b.i);
      neighbours[b.i].push(a.i);
    }
    return partsOf(range(seen.length), (i) => neighbours[i]).map((part) => pick(seen, part));
  }
}
