// Faces and vertices as indices of points, from the facets that the hull algorithms find.
//
// In space, beneath-beyond gives triangles. Those in one plane are a facet, whose corners a monotone
// chain puts in order. Beyond space, a vertex is a point whose facets hold no other in common.
import { dotSign } from '../../core/arithmetic/dot-sign.js';
import { rounded } from '../../core/arithmetic/integer-row.js';
import { primitive, type Vector } from '../../core/arithmetic/vectors.js';
import { Span } from '../../core/linear/linear-algebra.js';
import { distinct, extremeRows, pick, range } from '../../core/lists.js';
import type { Cloud } from '../../core/polyhedra/cloud.js';
import type { Work } from '../../core/work.js';
import { auto } from './auto/index.js';
import { grownHull, type IncrementalHull } from './beneath-beyond/index.js';
import type { CornerPlanes } from './beneath-beyond/planes.js';
import { monotoneChain } from './monotone-chain.js';
import { cloudOf, homogeneous, type Points } from './points.js';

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
  const hull = grownHull({ size: 4, rows }, work);
  return Array.from(hull.facetParts(), (parts) => polygonOf(hull, parts, (i) => rows[i], work));
}

function polygonOf(
  { boundary, planes }: IncrementalHull,
  parts: number[],
  rowOf: (point: number) => Vector,
  work: Work,
): number[] {
  const normal = planes.normal(parts[0]);
  const corners = [...new Set(parts.flatMap((part) => boundary.cornersOf(part)))];
  // Seen from the far end of this axis, the other two are in their usual order.
  const axis = normal.findLastIndex(Boolean);
  const others = [0, (axis % 3) + 1, ((axis + 1) % 3) + 1];
  const shadow = corners.map((i) => pick(rowOf(i), others));
  const loop = pick(corners, monotoneChain(shadow, work));
  return normal[axis] > 0 ? loop.reverse() : loop;
}

function cloudLoops(cloud: Cloud, work: Work): number[][] {
  const hull = grownHull(cloud, work);
  // The corners of a plane run counter-clockwise as seen from the side that it faces.
  return Array.from(hull.facetParts(), (parts) =>
    parts.length === 1
      ? (hull.planes as CornerPlanes).cornersOf(parts[0]).reverse()
      : polygonOf(hull, parts, (i) => cloud.row(i), work),
  );
}

/** As `hullFaces`. */
export function facesOf(points: Points, work: Work): number[][] {
  const cloud = cloudOf(points);
  return cloud?.dimension === 3 ? cloudLoops(cloud, work) : hullFaces(homogeneous(points), work);
}

/** As `hullVertices`. */
export function verticesOf(points: Points, work: Work): number[] {
  const cloud = cloudOf(points);
  if (!cloud) return hullVertices(homogeneous(points), work);
  if (cloud.dimension === 3) return ascendingMembers(cloudLoops(cloud, work));
  const hull = grownHull(cloud, work);
  const parts = [...hull.facetParts()];
  const corners = ascendingMembers(parts.flat().map((part) => hull.boundary.cornersOf(part)));
  if (parts.length === hull.boundary.count) return corners;
  const rows = corners.map((i) => primitive(cloud.row(i)));
  return pick(corners, hullVertices(rows, work));
}

function ascendingMembers(lists: readonly number[][]): number[] {
  const members = new Set<number>();
  for (const list of lists) for (const member of list) members.add(member);
  return [...Int32Array.from(members).sort()];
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
  return ascendingMembers(lists);
}
