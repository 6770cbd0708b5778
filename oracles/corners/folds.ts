// Which folds rounding can explain. A sliver may turn either way, and so may a piece where two sides
// of the hull come within the allowance of each other.
import { dot, type Vector } from '../../core/arithmetic/vectors.js';
import { pick } from '../../core/lists.js';
import type { Verdict } from '../../core/verdict.js';
import { centroid, distance, nearestPoint, relativeTo } from '../float/metric.js';
import { Plane } from '../float/plane.js';
import type { Solid } from '../float/solid.js';
import type { Outline } from './outline.js';
import { cross, type Piece, type Sight } from './sight.js';
import { foldsBack } from './winding.js';

/** Whether the way that it turns is beyond rounding. */
export function isFirm(sight: Sight, solid: Solid, piece: Piece): boolean {
  const middle = centroid(pick(sight.points, piece.corners));
  return isClear(sight, solid, piece, middle) || liesFlat(sight, solid, piece, middle);
}

/** Whether its middle is further than the allowance from its rim, across the line of sight. */
function isClear(sight: Sight, solid: Solid, piece: Piece, middle: Vector): boolean {
  return piece.corners.every(
    (_, corner) =>
      offWall(sight, solid, sight.wall(piece.corners, corner), middle) >
      solid.frame.allowed.distance,
  );
}

/** The distance from a plane through the eye. */
function offWall({ eye }: Sight, { frame }: Solid, wall: Vector, point: Vector): number {
  return Math.abs(new Plane([0n, ...wall], frame).height(relativeTo(eye, point)));
}

/**
 * In a slender hull the eye sees even a broad piece nearly edge-on. Such a piece is firm if every
 * facet near its middle gives it the same turn as the eye does.
 */
function liesFlat(sight: Sight, solid: Solid, piece: Piece, middle: Vector): boolean {
  const corners = pick(sight.points, piece.corners);
  const room = 2 * solid.frame.allowed.distance;
  const gap = (side: Vector[]): number => distance(middle, nearestPoint(middle, side));
  if (corners.some((_, i) => gap(corners.toSpliced(i, 1)) <= room)) return false;
  const [u, v] = corners.slice(1).map((corner) => relativeTo(corners[0], corner).slice(1));
  const outward = v ? cross(u, v) : [u[1], -u[0]];
  return solid.facets.every(
    (facet) =>
      facet.height(middle) > room || BigInt(piece.turn) * dot(outward, facet.row.slice(1)) < 0n,
  );
}

/** A ring that winds once can still go far back, in steps that are each too short to tell. */
export function creepsBack(outline: Outline, sight: Sight, solid: Solid): Verdict | undefined {
  const [ring] = outline.loops;
  const winding = sight.crossings().reduce((total, { turn }) => total + turn, 0);
  let [front] = ring;
  for (const place of [...ring, ...ring]) {
    const stretch = [front, place];
    if (sight.turnOf(stretch) !== -winding) front = place;
    else if (isFirm(sight, solid, { corners: stretch, cell: 0, turn: winding > 0 ? -1 : 1 }))
      return foldsBack(outline, sight, `the stretch ${outline.edge(stretch)}`, stretch);
  }
  return undefined;
}
