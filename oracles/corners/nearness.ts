// The error of a rounded answer: how far a point of one side is outside the hull of the other, and
// how deep a cell reaches. Bounds come from the neighbourhood, so that few suspects cost a full search.
import type { Vector } from '../../core/arithmetic/vectors.js';
import { distinct, pick, range } from '../../core/lists.js';
import type { Verdict, Witness } from '../../core/verdict.js';
import type { Frame } from '../float/frame.js';
import type { Gauge, Reading, Suspect } from '../float/gauge.js';
import { partsOf } from '../float/mesh/chain.js';
import { deepestOf, depthBounds } from '../float/mesh/depth.js';
import { distance, nearestPoint } from '../float/metric.js';
import { outsideOf, PointIndex } from '../float/points.js';
import type { Solid } from '../float/solid.js';
import { about } from '../hull/witnesses.js';
import { nearestText } from '../places.js';
import { reachesIn } from './exact.js';
import type { Outline } from './outline.js';

/** After this many bounds beyond the allowance the answer is likely wrong, and no more are sought. */
const MOST_MISSES = 32;
/** Of a cell's corners, and of the facets at each, so many are tried first. */
const TRIED = 6;

export function strayPoint(
  outline: Outline,
  vertices: PointIndex,
  gauge: Gauge,
): Verdict | undefined {
  const { strangers, places } = outline;
  if (outline.outside === undefined) return undefined;
  const witness = (i: number, nearest: Vector): Witness =>
    about('violation', outline.point(strangers[i]), `is outside the hull, ${nearestText(nearest)}`);
  return gauge.hold('distance', outsideOf(vertices, [], pick(places, strangers), witness));
}

/** `held` are the places that count as the answer's. There is at least one. */
export function lostVertex(
  outline: Outline,
  held: ReadonlySet<number>,
  frame: Frame,
  gauge: Gauge,
): Verdict | undefined {
  const { hull, places } = outline;
  const lost = range(hull.vertices.length).filter((place) => !held.has(place));
  if (lost.length === 0) return undefined;
  const index = new PointIndex(pick(places, [...held]), frame);
  const witness = (i: number, nearest: Vector): Witness => {
    const why = `is a vertex, but it is outside the hull of the answer, ${nearestText(nearest)}`;
    return about('missing', outline.point(lost[i]), why);
  };
  const rims = rimsOf(outline, lost, held, index);
  let misses = 0;
  const suspects = outsideOf(index, [], pick(places, lost), witness).map((suspect, i) => {
    const [vertex, rim] = [places[lost[i]], rims.get(lost[i]) ?? []];
    if (suspect.bound < Infinity || rim.length === 0 || misses >= MOST_MISSES) return suspect;
    const bound = distance(vertex, nearestPoint(vertex, rim));
    if (bound > frame.allowed.distance) misses++;
    return { ...suspect, bound };
  });
  return gauge.hold('distance', suspects);
}

/** For each lost vertex, the points of the answer around the patch of lost ones that it is in. */
function rimsOf(
  { hull, places, holders }: Outline,
  lost: readonly number[],
  held: ReadonlySet<number>,
  index: PointIndex,
): Map<number, Vector[]> {
  const around = (patch: readonly number[]): number[] =>
    pick(hull.members, distinct(pick(holders, patch).flat())).flat();
  const patches = partsOf(lost, (place) => around([place]).filter((other) => !held.has(other)));
  return new Map(
    patches.flatMap((patch) => {
      const twins = patch.flatMap((place) => index.near(places[place]).slice(0, 1));
      const kept = distinct(around(patch)).filter((place) => held.has(place));
      const rim = [...pick(places, kept), ...pick(index.points, distinct(twins))];
      return patch.map((place) => [place, rim] as const);
    }),
  );
}

export function deepCell(
  outline: Outline,
  suspected: readonly number[],
  solid: Solid,
  vertices: PointIndex,
  gauge: Gauge,
): Verdict | undefined {
  const { cells, places, holders } = outline;
  // The place on the boundary that each stands for, if there is one.
  const anchors = places.map((point, place) =>
    holders[place].length > 0 ? place : (vertices.near(point)[0] ?? place),
  );
  const boundAtCorners = (cell: readonly number[]): number => {
    const corners = pick(anchors, cell.slice(0, TRIED));
    const shared = outline.facetsAt(corners).slice(0, TRIED);
    const near = shared.length > 0 ? shared : corners.flatMap((at) => holders[at].slice(0, TRIED));
    const heights = pick(solid.facets, distinct(near)).map((facet) =>
      cell.reduce((most, place) => Math.max(most, facet.height(places[place])), 0),
    );
    return Math.min(...heights);
  };
  const bounds = pick(cells, suspected).map(boundAtCorners);
  const loose = range(bounds.length).filter((k) => bounds[k] > solid.frame.allowed.distance / 2);
  depthBounds(solid, places, pick(cells, pick(suspected, loose))).forEach((bound, i) => {
    bounds[loose[i]] = Math.min(bounds[loose[i]], bound);
  });
  const suspects = suspected.map((cell, k): Suspect => {
    const read = (): Reading => {
      const { point, depth } = deepestOf(solid, pick(places, cells[cell]));
      return { error: depth, witness: () => reachesIn(outline, cell, point) };
    };
    return { bound: bounds[k], read };
  });
  return gauge.hold('distance', suspects);
}
