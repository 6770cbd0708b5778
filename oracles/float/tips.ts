// Rows that are each near their facet can still leave little of a thin set, or open one that is
// sharp. A tip may slide, but only plain rounding may do that to it.
import { dotSign } from '../../core/arithmetic/dot-sign.js';
import { rounded } from '../../core/arithmetic/integer-row.js';
import { dot, negate, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { about } from '../hull/witnesses.js';
import { derived } from '../places.js';
import { grossGap } from './directions.js';
import { type Suspect, settled } from './gauge.js';
import { centroid, directionOf, distance, relativeTo, unitVector } from './metric.js';
import { Plane } from './plane.js';
import type { Walls } from './walls.js';

/** A vertex, or a point far along a ray, that the answer does not come half way to from the middle. */
export function shrinkage(walls: Walls): Suspect[] {
  const { frame, vertices, directions } = walls.solid;
  const outposts = directions.map((ray) => unitVector(ray).map((x) => x * frame.reach));
  const places = [...frame.places, ...outposts];
  const middle = frame.pointAt(
    range(places[0].length).map((j) =>
      places.reduce((mean, place) => mean + place[j] / places.length, 0),
    ),
  );
  const rows = [...walls.inequalities, ...walls.echoes].map(({ plane }) => rounded(plane.row));
  for (const point of [...vertices, ...outposts.map((place) => frame.pointAt(place))]) {
    const [half, halfway] = [distance(point, middle) / 2, rounded(centroid([point, middle]))];
    if (rows.every((row) => dotSign(row, halfway) >= 0)) continue;
    // The middle of a single point is that point, and then any direction shows an empty answer.
    const inwards = half > 0 ? directionOf(relativeTo(point, middle)) : unit(point.length, 1);
    const error = walls.shortfall(new Plane(through(point, inwards), frame));
    if (error <= Math.max(half, frame.allowed.distance)) continue;
    const place = derived('point', 'point', point);
    return [
      settled(error, () => about('missing', place, 'of the true set is far outside the answer')),
    ];
  }
  return [];
}

/** The inequality with this normal that is tight at the point. */
function through(point: Vector, normal: Vector): Vector {
  return normal.map((x, j) => (j === 0 ? x * point[0] - dot(normal, point) : x * point[0]));
}

/** A bounded set needs no such check: its facets are held against all of the answer. */
export function openEnds({ solid, all }: Walls): Suspect[] {
  if (solid.isBounded) return [];
  const normals = all.map(({ plane }) => directionOf(plane.row));
  const how = 'is open in the answer, but is turned away from all that the true set has';
  return grossGap(solid.input.dimension + 1, solid.normals, normals, (_, outside) =>
    about('extra', derived('direction', 'ray', negate(outside)), how),
  );
}
