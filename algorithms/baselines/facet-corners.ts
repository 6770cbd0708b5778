// Faces and vertices as indices of points, from the facets that the hull algorithms find.
//
// In space, beneath-beyond gives triangles. Those in one plane are a facet, whose corners a monotone
// chain puts in order. Beyond space, a vertex is a point whose facets hold no other in common.
import { dotSign } from '../../core/arithmetic/dot-sign.js';
import { rounded } from '../../core/arithmetic/integer-row.js';
import { dot, primitive, type Vector } from '../../core/arithmetic/vectors.js';
import { independent, nullspace, Span } from '../../core/linear/linear-algebra.js';
import { distinct, extremeRows, groupBy, pick, range } from '../../core/lists.js';
import type { Work } from '../../core/work.js';
import { auto } from './auto.js';
import { IncrementalHull } from './beneath-beyond/index.js';
import { monotoneChain } from './monotone-chain.js';

/** Runs `solve` on the distinct points, in as many coordinates as their span needs. */
function inSpan(points: readonly Vector[], solve: (rows: Vector[]) => number[][]): number[][] {
  const firsts = distinct(range(points.length), (i) => String(points[i]));
  const { coordinates } = new Span(points[0].length, points);
  const rows = firsts.map((i) => primitive(pick(points[i], coordinates)));
  return solve(rows).map((list) => pick(firsts, list));
}

/** For a span of dimension 3 at most. */
function loopsOf(rows: readonly Vector[], work: Work): number[][] {
  if (rows[0].length === 4) return facetLoops(rows, work);
  const inPlane = rows.map(([weight, x = 0n, y = 0n]) => [weight, x, y]);
  return [monotoneChain(inPlane, work)];
}

function facetLoops(rows: readonly Vector[], work: Work): number[][] {
  const hull = new IncrementalHull({ size: 4, rows });
  hull.grow(work);
  const { boundary } = hull;
  const triangles = range(boundary.end)
    .filter((simplex) => boundary.isLive(simplex))
    .map((simplex) => {
      const corners = [...boundary.vertices.subarray(3 * simplex, 3 * simplex + 3)];
      return { corners, plane: nullspace(4, pick(rows, corners))[0] };
    });
  const spanning = pick(rows, independent(4, rows));
  return Array.from(groupBy(triangles, ({ plane }) => String(plane)).values(), (parts) => {
    const [{ plane }] = parts;
    const corners = [...new Set(parts.flatMap((part) => part.corners))];
    // Seen from the far end of this axis, the other two are in their usual order.
    const axis = plane.findLastIndex((x) => x !== 0n);
    const others = [0, (axis % 3) + 1, ((axis + 1) % 3) + 1];
    const shadow = corners.map((i) => pick(rows[i], others));
    const loop = pick(corners, monotoneChain(shadow, work));
    const isBelow = spanning.some((row) => dot(plane, row) * plane[axis] > 0n);
    return isBelow ? loop.reverse() : loop;
  });
}

/** Each facet counter-clockwise from outside. A flat hull is one face. The points are homogeneous. */
export function hullFaces(points: readonly Vector[], work: Work): number[][] {
  return inSpan(points, (rows) => loopsOf(rows, work));
}

/** Ascending, and of equal points the first. */
export function hullVertices(points: readonly Vector[], work: Work): number[] {
  const lists = inSpan(points, (rows) => {
    const size = rows[0].length;
    if (size <= 4) return loopsOf(rows, work);
    const facets = Array.from(auto({ size, rows }, work), rounded);
    const all = range(facets.length);
    const tight = rows.map(rounded).map((row) => all.filter((k) => dotSign(facets[k], row) === 0));
    return [extremeRows(tight, facets.length)];
  });
  return [...new Set(lists.flat())].sort((a, b) => a - b);
}
