// Lengths, distances and angles. Each is one quotient of exact integers, so nothing cancels after
// rounding, and the double that comes out has a relative error below 2^-48.

import { bitLength, gcd, quotient } from '../../core/arithmetic/numbers.js';
import {
  combine,
  dot,
  isZero,
  negate,
  primitive,
  sum,
  unit,
  type Vector,
} from '../../core/arithmetic/vectors.js';
import { project } from '../../core/linear/projection.js';
import { range } from '../../core/lists.js';

/** What `lengthOf` is scaled by. */
export const UNIT: bigint = 1n << 64n;

/** The square root times `UNIT`, with a relative error below 2^-51. */
function root(square: bigint): bigint {
  const halvings = BigInt(Math.max(0, bitLength(square) - 200) >> 1);
  return BigInt(Math.sqrt(Number(square >> (2n * halvings))) * 2 ** 64) << halvings;
}

/** The dot product without the first entries: of normals, rays and lines. */
export function inner(u: Vector, v: Vector): bigint {
  return dot(u, v) - u[0] * v[0];
}

/** Of all entries but the first, times `UNIT`. */
export function lengthOf(v: Vector): bigint {
  return root(inner(v, v));
}

/** The normal of an inequality, as a ray. */
export function directionOf(v: Vector): Vector {
  return v.with(0, 0n);
}

export function unitVector(v: Vector): number[] {
  const length = lengthOf(v);
  return v.slice(1).map((x) => quotient(x * UNIT, length));
}

export function cosine(u: Vector, v: Vector): number {
  return quotient(inner(u, v) * UNIT * UNIT, lengthOf(u) * lengthOf(v));
}

/** The distance between the two unit vectors. For small angles it is the angle. */
export function chord(u: Vector, v: Vector): number {
  const [product, squares, cos] = [inner(u, v), inner(u, u) * inner(v, v), cosine(u, v)];
  if (cos <= 0) return Math.sqrt(2 - 2 * cos);
  return quotient(root(squares - product * product), root(squares)) * Math.sqrt(2 / (1 + cos));
}

/** The point `p - origin`. */
export function relativeTo(origin: Vector, p: Vector): Vector {
  return p.map((x, i) => (i === 0 ? x * origin[0] : x * origin[0] - origin[i] * p[0]));
}

/** The point `origin + p`. */
export function shifted(origin: Vector, p: Vector): Vector {
  return primitive(relativeTo(negate(origin).with(0, origin[0]), p));
}

/** The mean of some points, with these weights if any are given. */
export function centroid(points: readonly Vector[], weights?: Vector): Vector {
  const common = points.reduce((lcm, [first]) => (lcm / gcd(lcm, first)) * first, 1n);
  const scales = points.map(([first], i) => (weights?.[i] ?? 1n) * (common / first));
  return primitive(sum(points[0].length, points, scales));
}

export function distance(p: Vector, q: Vector): number {
  const step = relativeTo(q, p);
  return quotient(lengthOf(step), step[0] * UNIT);
}

/** `v` plus multiples of `basis`, so that it is orthogonal to these, as they are to each other. */
export function orthogonalPart(v: Vector, basis: readonly Vector[]): Vector {
  return basis.reduce((rest, b) => combine(inner(b, b), rest, -inner(rest, b), b), v);
}

export function orthogonalBasis(vectors: readonly Vector[]): Vector[] {
  const basis: Vector[] = [];
  for (const v of vectors) {
    const rest = orthogonalPart(v, basis);
    if (!isZero(directionOf(rest))) basis.push(rest);
  }
  return basis;
}

/** The point moved along orthogonal lines, to where it is nearest to `anchor`. */
export function slide(point: Vector, lines: readonly Vector[], anchor: Vector): Vector {
  return lines.reduce(
    (p, line) =>
      combine(inner(line, line) * anchor[0], p, -inner(relativeTo(anchor, p), line), line),
    point,
  );
}

export function bothWays(vectors: readonly Vector[]): Vector[] {
  return vectors.flatMap((v) => [v, negate(v)]);
}

/** Both ways along each axis, as rays. */
export function axes(size: number): Vector[] {
  return bothWays(range(size - 1, 1).map((j) => unit(size, j)));
}

/** The point nearest to `target` of the set that these points and rays generate. */
export function nearestPoint(target: Vector, generators: readonly Vector[]): Vector {
  // With the target as origin, that point is where the cone comes nearest to its own axis.
  const { inside } = project(
    unit(target.length, 0),
    generators.map((v) => relativeTo(target, v)),
  );
  return shifted(target, inside);
}

/**
 * The sine of the angle from a ray to the cone of some others, or 1 from a right angle on.
 * `outside` makes that sine its cosine with the ray, and no acute angle with any of the others.
 */
export function angleToCone(
  ray: Vector,
  others: readonly Vector[],
): { sine: number; outside: Vector } {
  const { outside } = project(ray, others);
  return { sine: isZero(outside) ? 0 : cosine(ray, outside), outside };
}

/** The dot product in doubles, for guesses and filters. */
export function roughDot(u: readonly number[], v: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < u.length; i++) total += u[i] * v[i];
  return total;
}

export function roughDistance(u: readonly number[], v: readonly number[]): number {
  return Math.hypot(...u.map((x, i) => x - v[i]));
}
