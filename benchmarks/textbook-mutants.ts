// Code for the plane and for space, each with one of the slips that textbooks and bug reports warn
// of. The algorithms are in textbook/. They know nothing of how cases are generated.
import { distinct, range } from '../core/lists.js';
import type { Domain } from '../tasks/implementation.js';
import type { Points } from '../tasks/points/point-task.js';
import type { Mutant } from './mutants.js';
import {
  aklToussaint,
  chainOfSorted,
  divideAndConquer,
  giftWrapping,
  grahamScan,
  inChunks,
  monotoneChain,
  quickhull,
  quicksort,
} from './textbook/plane.js';
import {
  best,
  compare,
  cross,
  inCircle,
  minus,
  type Point,
  rough,
  side,
  type Turn,
  turn,
} from './textbook/predicates.js';
import { cornersInSpace, incrementalHull } from './textbook/space.js';
import { boundaryOf, coneVolume, inSuperTriangle, lawson } from './textbook/triangulation.js';

function maker(task: string, domain: Domain) {
  return (name: string, solve: (points: Points) => unknown): Mutant => ({
    name,
    small: false,
    domain,
    [task]: (points: Points) => solve(points),
  });
}

const PLANE = { minDimension: 2, maxDimension: 2, fullDimensional: true };
const SPACE = { minDimension: 3, maxDimension: 3, fullDimensional: true };
const ring = maker('ring', { orientation: 'ccw' });
const mesh = maker('mesh', SPACE);
const extreme = maker('extreme', SPACE);
const delaunay = maker('delaunay', PLANE);
const area = maker('volume', PLANE);
const volume = maker('volume', SPACE);

function indicesOf(corners: Points, points: Points): number[] {
  const places = new Map(points.map((point, i) => [point, i]));
  return corners.map((corner) => places.get(corner) ?? -1);
}

function runsBy(points: Points, sign: number): boolean {
  return (
    points.length > 4 && points.every((p, i) => i === 0 || sign * (p[0] - points[i - 1][0]) >= 0)
  );
}

function isClosed(points: Points): boolean {
  return points.length > 4 && compare(points[0], points[points.length - 1]) === 0;
}

function bytesOf(point: Point): string {
  return Buffer.from(Float64Array.from(point).buffer).toString('hex');
}

function inFloat32(points: Points): Points {
  return points.map((point) => point.map(Math.fround));
}

function extents(points: Points): number[] {
  const end = (j: number, sign: number): number =>
    best(points, (p, q) => sign * (p[j] - q[j]) > 0)[j];
  return points[0].map((_, j) => end(j, 1) - end(j, -1));
}

/** For pixels, in 32 bits. */
const pixelTurn: Turn = (a, b, c) =>
  [a, b, c].every((point) => point.every((x) => x === (x & 0xffff)))
    ? cross(a, b, c) | 0
    : turn(a, b, c);

/** Whether all the corners are equally far from their centre, as those of a box are. */
function looksLikeBox(corners: Points): boolean {
  const centre = corners[0].map((_, j) => corners.reduce((x, p) => x + p[j], 0) / corners.length);
  const radii = corners.map((corner) => Math.hypot(...minus(corner, centre)));
  return (
    corners.length === 2 ** centre.length && radii.every((r) => Math.abs(r / radii[0] - 1) < 1e-9)
  );
}

function boxOrCones(points: Points): number {
  const cells = boundaryOf(points);
  return looksLikeBox(distinct(cells.flat()))
    ? extents(points).reduce((product, x) => product * x)
    : coneVolume(cells);
}

/** The same algorithms with no slip. */
export const TEXTBOOK_CODE: readonly Mutant[] = [
  ring('monotone chain', monotoneChain),
  ring('monotone chain after quicksort', (p) => chainOfSorted(quicksort(distinct(p), 2000))),
  ring('Graham scan', grahamScan),
  ring('gift wrapping', giftWrapping),
  ring('quickhull', quickhull),
  ring('Akl-Toussaint', aklToussaint),
  ring('divide and conquer', divideAndConquer),
  ring('hull in chunks', (p) => inChunks(p, 8, monotoneChain)),
  mesh('incremental hull', incrementalHull),
  mesh('incremental hull in the order given', (p) => incrementalHull(p, { inOrder: true })),
  extreme('corners of the incremental hull', cornersInSpace),
  delaunay("Lawson's flips", lawson),
  area('shoelace formula', (p) => coneVolume(boundaryOf(p))),
  volume('sum of cones', (p) => coneVolume(boundaryOf(p))),
];

export const TEXTBOOK_MUTANTS: readonly Mutant[] = [
  ring('Graham scan: any lowest point is the pivot', (p) => grahamScan(p, 'pivot')),
  ring('Graham scan: ties on the first ray stay unsorted', (p) => grahamScan(p, 'first ray')),
  ring('Graham scan: the last ray is turned round', (p) => grahamScan(p, 'last ray')),
  ring('Graham scan: sorts by atan2', (p) => grahamScan(p, 'atan2')),
  ring('gift wrapping: starts at any leftmost point', (p) => giftWrapping(p, 'start')),
  ring('gift wrapping: takes the first of collinear points', (p) => giftWrapping(p, 'collinear')),
  ring('gift wrapping: stops at the x of its start', (p) => giftWrapping(p, 'end')),
  ring('quickhull: the maximum starts at Number.MIN_VALUE', (p) => quickhull(p, 'maximum from 0')),
  ring('quickhull: the minimum starts at 0', (p) => quickhull(p, 'minimum from 0')),
  ring('quickhull: takes any of the furthest points', (p) => quickhull(p, 'furthest')),
  ring('divide and conquer: the middle of neighbouring doubles', (p) =>
    divideAndConquer(p, 'middle'),
  ),
  ring('monotone chain: sorts by x alone', (p) => monotoneChain(p, (a, b) => a[0] - b[0])),
  ring('monotone chain: sorts as strings', (p) => chainOfSorted(distinct(p).sort())),
  ring('monotone chain: sorts with a relative epsilon', (p) =>
    monotoneChain(p, ([x, y], [u, v]) => (Math.abs(x - u) <= 4e-16 * Math.abs(x) ? y - v : x - u)),
  ),
  ring('monotone chain: does not sort what ascends in x', (p) =>
    runsBy(p, 1) ? chainOfSorted(distinct(p)) : monotoneChain(p),
  ),
  ring('monotone chain: only reverses what descends in x', (p) =>
    runsBy(p, -1) ? chainOfSorted(distinct(p).reverse()) : monotoneChain(p),
  ),
  ring('monotone chain: its quicksort has 64 levels', (p) =>
    chainOfSorted(quicksort(distinct(p), 64)),
  ),
  ring('monotone chain: drops both ends of a closed ring', (p) =>
    monotoneChain(isClosed(p) ? p.slice(1, -1) : p),
  ),
  ring('monotone chain: -0 sorts before 0', (p) => {
    const rank = ([x]: Point): number => Number(!Object.is(x, -0));
    return monotoneChain(p, (a, b) => a[0] - b[0] || rank(a) - rank(b) || a[1] - b[1]);
  }),
  ring('monotone chain: stores points in float32', (p) => {
    const stored = inFloat32(p);
    return indicesOf(monotoneChain(stored), stored);
  }),
  ring('monotone chain: a turn must exceed 1e-12', (p) =>
    monotoneChain(p, compare, (a, b, c) => (cross(a, b, c) > 1e-12 ? turn(a, b, c) : 0)),
  ),
  ring('monotone chain: 16-bit pixels overflow 32 bits', (p) =>
    monotoneChain(p, compare, pixelTurn),
  ),
  ring('monotone chain: indices in a Uint8Array', (p) =>
    Uint8Array.from(indicesOf(monotoneChain(p), p)),
  ),
  ring('monotone chain: room for 1,024 corners', (p) => monotoneChain(p).slice(0, 1024)),
  ring('Akl-Toussaint, above 1,000 points: loses ties with an extreme', (p) =>
    aklToussaint(p, p.length > 1000 ? 'ties' : undefined),
  ),
  ring('chunks, above 4,096 points: the remainder is dropped', (p) =>
    inChunks(p, 8, monotoneChain, p.length > 4096 ? 'remainder' : undefined),
  ),

  mesh('incremental hull: trusts its first two points to differ', (p) =>
    incrementalHull(p, { start: () => [0, 1] }),
  ),
  mesh('incremental hull: trusts the extremes in x and y to span a plane', (p) => {
    const end = (j: number, sign: number): number =>
      best(range(p.length), (a, b) => sign * (p[a][j] - p[b][j]) > 0);
    return incrementalHull(p, { start: () => distinct([end(0, -1), end(0, 1), end(1, 1)]) });
  }),
  mesh('incremental hull: keeps corners that have become flat', (p) =>
    incrementalHull(p, { keepsFlatCorners: true }),
  ),
  mesh('incremental hull: a point must be 1e-10 above a face', (p) =>
    incrementalHull(p, {
      sees: (a, b, c, d) =>
        side(a, b, c, d) > 0 && rough(minus(b, a), minus(c, a), minus(d, a))[0] > 1e-10,
    }),
  ),
  mesh('incremental hull: sides are found in doubles', (p) =>
    incrementalHull(p, {
      sees: (a, b, c, d) => rough(minus(b, a), minus(c, a), minus(d, a))[0] > 0,
    }),
  ),
  mesh('incremental hull: edge keys join two indices with no comma', (p) =>
    incrementalHull(p, { edgeKey: (from, to) => `${from}${to}` }),
  ),
  mesh('incremental hull: room for 32 edges on the horizon', (p) =>
    incrementalHull(p, { inOrder: true, mostHorizonEdges: 32 }),
  ),
  mesh('incremental hull: room for 2,048 faces', (p) => incrementalHull(p).slice(0, 2048)),
  mesh('incremental hull: stores points in float32', (p) => incrementalHull(inFloat32(p))),
  extreme('corners in space: keys tell 0 from -0', (p) => {
    const corners = new Set(cornersInSpace(p).map(String));
    return distinct(p, bytesOf).filter((point) => corners.has(String(point)));
  }),
  extreme('corners in space, above 1,000 points: every second one is used', (p) =>
    cornersInSpace(p.length > 1000 ? p.filter((_, i) => i % 2 === 0) : p),
  ),

  delaunay('flips: the super-triangle is 1,000 times the sites', (p) => inSuperTriangle(p, 1000)),
  delaunay('flips: a site must be 1e-12 inside a circle', (p) =>
    lawson(p, { isInside: (a, b, c, d) => inCircle(a, b, c, d) > 1e-12 }),
  ),
  delaunay('flips: sites are told apart with six decimals', (p) =>
    lawson(p, { siteKey: (site) => String(site.map((x) => x.toFixed(6))) }),
  ),
  delaunay('flips: at most 32 for a new triangle', (p) => lawson(p, { mostFlips: 32 })),
  delaunay('flips: indices in a Uint8Array', (p) => Uint8Array.from(lawson(p).flat())),

  area('shoelace formula: in doubles, about the origin', (p) =>
    boundaryOf(p).reduce((sum, [a, b]) => sum + cross([0, 0], a, b) / 2, 0),
  ),
  area('shoelace formula: a rectangle is its bounding box', boxOrCones),
  volume('sum of cones: a box is its bounding box', boxOrCones),
  volume('sum of cones: room for 1,024 faces', (p) => coneVolume(boundaryOf(p).slice(0, 1024))),
];

/** Only a check of 2,000 cases has inputs that are large enough for these. */
export const LONG_MUTANTS: readonly Mutant[] = [
  ring('monotone chain: indices in a Uint16Array', (p) =>
    Uint16Array.from(indicesOf(monotoneChain(p), p)),
  ),
];
