// Hulls in the plane as the textbooks give them. Each returns the corners counter-clockwise, and is
// right unless it is told to make a slip.
import { distinct, range } from '../../core/lists.js';
import type { Points } from '../../tasks/points/point-task.js';
import { best, compare, cross, type Point, type Turn, turn } from './predicates.js';

function scan(points: Points, turnOf: Turn = turn): Points {
  const stack: Points = [];
  for (const next of points) {
    while (stack.length > 1 && turnOf(stack[stack.length - 2], stack[stack.length - 1], next) <= 0)
      stack.pop();
    stack.push(next);
  }
  return stack;
}

export function chainOfSorted(sorted: Points, turnOf: Turn = turn): Points {
  if (sorted.length < 2) return sorted;
  return [sorted, sorted.toReversed()].flatMap((order) => scan(order, turnOf).slice(0, -1));
}

/** Andrew's algorithm. Its slips lie in the order and the test that it is given. */
export function monotoneChain(points: Points, order = compare, turnOf: Turn = turn): Points {
  return chainOfSorted(distinct(points).sort(order), turnOf);
}

type GrahamSlip = 'pivot' | 'first ray' | 'last ray' | 'atan2';

export function grahamScan(given: Points, slip?: GrahamSlip): Points {
  const points = distinct(given);
  const pivot = best(points, (p, q) => (p[1] - q[1] || (slip === 'pivot' ? 0 : p[0] - q[0])) < 0);
  const angle = ([x, y]: Point): number => Math.atan2(y - pivot[1], x - pivot[0]);
  const byAngle = (p: Point, q: Point): number =>
    slip === 'atan2' ? angle(p) - angle(q) : turn(pivot, q, p);
  const others = points.filter((point) => point !== pivot).sort(byAngle);
  const isUntied = (p: Point): boolean =>
    slip === 'first ray' && others.length > 0 && byAngle(others[0], p) === 0;
  const byDistance = (p: Point, q: Point): number => p[1] - q[1] || p[0] - q[0];
  const sorted = others.toSorted((p, q) => byAngle(p, q) || (isUntied(p) ? 0 : byDistance(p, q)));
  // The last ray is turned round only by the variant that keeps the points on edges.
  const last = sorted.findIndex((p) => byAngle(p, sorted[sorted.length - 1]) === 0);
  if (slip === 'last ray' && last > 0) sorted.push(...sorted.splice(last).reverse());
  return scan([pivot, ...sorted]);
}

type WrappingSlip = 'start' | 'collinear' | 'end';

/** Jarvis's march. */
export function giftWrapping(given: Points, slip?: WrappingSlip): Points {
  const points = distinct(given);
  const start = best(points, (p, q) => (slip === 'start' ? p[0] < q[0] : compare(p, q) < 0));
  const ring = [start];
  while (points.length > 1) {
    const from = ring[ring.length - 1];
    const isBeyond = (p: Point, q: Point): boolean =>
      slip !== 'collinear' && compare(from, q) < 0 === compare(q, p) < 0;
    const next = best(
      points.filter((point) => point !== from),
      (p, q) => (turn(from, q, p) || (isBeyond(p, q) ? -1 : 1)) < 0,
    );
    if (slip === 'end' ? next[0] === start[0] : next === start) break;
    if (ring.push(next) > points.length) throw new Error('the march does not return to its start');
  }
  return ring;
}

type QuickhullSlip = 'maximum from 0' | 'minimum from 0' | 'furthest';

export function quickhull(given: Points, slip?: QuickhullSlip): Points {
  const points = distinct(given);
  const ends = (isFromZero: boolean, sign: number): Point => {
    const end = best(points, (p, q) => sign * compare(p, q) > 0);
    return isFromZero && sign * end[0] < Number.MIN_VALUE ? points[0] : end;
  };
  const [left, right] = [ends(slip === 'minimum from 0', -1), ends(slip === 'maximum from 0', 1)];
  const between = (a: Point, b: Point, among: Points): Points => {
    const outside = among.filter((point) => turn(a, b, point) < 0);
    if (outside.length === 0) return [];
    const apex = best(outside, (p, q) => cross(a, b, p) < cross(a, b, q));
    return [...between(a, apex, outside), apex, ...between(apex, b, outside)];
  };
  const ring = distinct([
    left,
    ...between(left, right, points),
    right,
    ...between(right, left, points),
  ]);
  // Of several furthest points, the one that was taken may lie on an edge.
  return slip === 'furthest' ? ring : monotoneChain(ring);
}

/** Akl and Toussaint: what lies inside the quadrilateral of the extreme points is thrown away. */
export function aklToussaint(points: Points, slip?: 'ties'): Points {
  const corners = [
    best(points, (p, q) => p[0] < q[0]),
    best(points, (p, q) => p[1] < q[1]),
    best(points, (p, q) => p[0] > q[0]),
    best(points, (p, q) => p[1] > q[1]),
  ];
  const isOutside = (point: Point): boolean =>
    corners.some((corner, k) => turn(corner, corners[(k + 1) % 4], point) < 0);
  // The slip looks only within the four open boxes between the corners.
  const isTied = (point: Point): boolean => corners.some((c, k) => c[k % 2] === point[k % 2]);
  const kept = points.filter((point) => isOutside(point) && !(slip && isTied(point)));
  return monotoneChain([...corners, ...kept]);
}

/** The hull of the hulls on the two sides of the middle. */
export function divideAndConquer(points: Points, slip?: 'middle'): Points {
  const [least, most] = [-1, 1].map((s) => best(points, (p, q) => s * (p[0] - q[0]) > 0)[0]);
  if (least === most || points.length < 3) return monotoneChain(points);
  const middle = (least + most) / 2;
  // Between neighbouring doubles, the middle rounds to one of them.
  const isLeft = ([x]: Point): boolean => x <= middle && (slip === 'middle' || x < most);
  const halves = [points.filter(isLeft), points.filter((point) => !isLeft(point))];
  if (halves[1].length === 0) throw new RangeError('the recursion makes no progress');
  return monotoneChain(halves.flatMap((half) => divideAndConquer(half, slip)));
}

/** The hull of the hulls of chunks, as parallel code has it. */
export function inChunks(
  points: Points,
  chunks: number,
  cornersOf: (points: Points) => Points,
  slip?: 'remainder',
): Points {
  const size = (slip ? Math.floor : Math.ceil)(points.length / chunks);
  const parts = range(chunks).map((k) => points.slice(k * size, (k + 1) * size));
  return cornersOf(parts.filter(({ length }) => length > 0).flatMap((part) => cornersOf(part)));
}

/** With the first point as its pivot, so that sorted input needs a level for each point. */
export function quicksort(points: Points, levels = Infinity): Points {
  if (points.length < 2) return points;
  if (levels === 0) throw new RangeError('the stack of the sort is full');
  const [pivot, ...rest] = points;
  const part = (isBefore: boolean): Points =>
    quicksort(
      rest.filter((point) => compare(point, pivot) < 0 === isBefore),
      levels - 1,
    );
  return [...part(true), pivot, ...part(false)];
}
