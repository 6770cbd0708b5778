// Exact signs for points given as doubles, so that code with no slip is right on every input.
import type { Points } from '../../tasks/points/point-task.js';

export type Point = number[];

/** Positive for a left turn. */
export type Turn = (a: Point, b: Point, c: Point) => number;

/** The points as integers, all times one power of two. */
export function integers(points: Points): { rows: bigint[][]; bits: number } {
  let [scaled, bits] = [points, 0];
  for (; !scaled.every((point) => point.every(Number.isInteger)); bits += 16)
    scaled = scaled.map((point) => point.map((x) => x * 2 ** 16));
  return { rows: scaled.map((point) => point.map(BigInt)), bits };
}

/** Of two or three rows. */
export function determinant([u, v, w]: bigint[][]): bigint {
  const minor = (i: number, j: number): bigint => u[i] * v[j] - u[j] * v[i];
  return w ? w[0] * minor(1, 2) + w[1] * minor(2, 0) + w[2] * minor(0, 1) : minor(0, 1);
}

export function fromFirst([first, ...rest]: bigint[][]): bigint[][] {
  return rest.map((row) => row.map((x, j) => x - first[j]));
}

export function minus(p: Point, q: Point): Point {
  return p.map((x, j) => x - q[j]);
}

/** Whether rounding is too small to have changed the sign of a sum with terms of this size. */
function isSure(value: number, terms: number): boolean {
  return Math.abs(value) > 1e-14 * terms + 1e-280;
}

/** The determinant in doubles, and the size of its terms. */
export function rough([a, b, c]: Point, [d, e, f]: Point, [g, h, i]: Point): [number, number] {
  const terms = [a * e * i, b * f * g, c * d * h, -c * e * g, -b * d * i, -a * f * h];
  return [terms.reduce((sum, x) => sum + x), terms.reduce((sum, x) => sum + Math.abs(x), 0)];
}

export function cross(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

export const turn: Turn = (a, b, c) => {
  const value = cross(a, b, c);
  return isSure(value, Math.abs((b[0] - a[0]) * (c[1] - a[1])) + Math.abs(value))
    ? value
    : Number(determinant(fromFirst(integers([a, b, c]).rows)));
};

/** Positive if `d` is on the side from which the others run counter-clockwise. */
export function side(a: Point, b: Point, c: Point, d: Point): number {
  const [value, terms] = rough(minus(b, a), minus(c, a), minus(d, a));
  return isSure(value, terms) ? value : Number(determinant(fromFirst(integers([a, b, c, d]).rows)));
}

export function lifted([x, y]: Point): Point {
  return [x, y, x * x + y * y];
}

/** Positive if `d` is inside the circle on which the others run counter-clockwise. */
export function inCircle(a: Point, b: Point, c: Point, d: Point): number {
  const [value, terms] = rough(lifted(minus(a, d)), lifted(minus(b, d)), lifted(minus(c, d)));
  if (isSure(value, terms)) return value;
  const rows = fromFirst(integers([d, a, b, c]).rows);
  return Number(determinant(rows.map(([x, y]) => [x, y, x * x + y * y])));
}

/** By x, then y, then z. */
export function compare(p: Point, q: Point): number {
  return p[0] - q[0] || p[1] - q[1] || (p.length > 2 ? p[2] - q[2] : 0);
}

/** The first of the items that none beats. */
export function best<T>(items: readonly T[], beats: (item: T, leader: T) => boolean): T {
  return items.reduce((leader, item) => (beats(item, leader) ? item : leader));
}
