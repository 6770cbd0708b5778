// Finds the points of a mesh among those of the input, where they are equal or a little off.
import { scramble } from '../../core/arithmetic/bits.js';
import { quotient } from '../../core/arithmetic/numbers.js';
import { dot, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import type { PointList } from '../../core/polyhedra/stored-rows.js';

export interface Matching {
  /** For each point of the mesh, one of the input. */
  matches: Int32Array;
  /** No point is further than this from its match. It is 0 only if all are equal. */
  gap: number;
}

/** Where points crowd so that more than this many share a cell, the search gives up. */
const MOST_IN_CELL = 64;

/** Undefined if some point has no match within about `reach`. */
export function match(mesh: PointList, input: PointList, reach: number): Matching | undefined {
  const matches = new Int32Array(mesh.count).fill(-1);
  const isAlike = (point: number, other: number): boolean =>
    Boolean(mesh.spelling) && mesh.spelling?.(point) === input.spelling?.(other);
  const others: number[] = [];
  for (let point = 0; point < mesh.count; point++) {
    const isSame = point < input.count && distance(mesh, point, input, point) === 0;
    if (isSame) matches[point] = point;
    else others.push(point);
  }
  if (others.length > 0 && !matchNearest(others, mesh, input, reach, matches)) return undefined;
  let gap = 0;
  for (let point = 0; point < mesh.count; point++) {
    if (!isAlike(point, matches[point]))
      gap = Math.max(gap, gapBetween(mesh.row(point), input.row(matches[point])));
  }
  return { matches, gap };
}

/** Whether unequal corners would go to one place, which could close a crack between faces. */
export function welds(
  mesh: PointList,
  faces: readonly (readonly number[])[],
  placeOf: (point: number) => unknown,
): boolean {
  const firsts = new Map<unknown, number>();
  return [...new Set(faces.flat())].some((point) => {
    const place = placeOf(point);
    const first = firsts.get(place);
    if (first === undefined) firsts.set(place, point);
    return first !== undefined && gapBetween(mesh.row(first), mesh.row(point)) > 0;
  });
}

/** In doubles, along the axis on which it is greatest. */
function distance(mesh: PointList, point: number, input: PointList, other: number): number {
  const { dimension } = mesh;
  let most = 0;
  for (let k = 0; k < dimension; k++) {
    const step = mesh.doubles[point * dimension + k] - input.doubles[other * dimension + k];
    most = Math.max(most, Math.abs(step));
  }
  return most;
}

/** Rounded up. */
function gapBetween(p: Vector, q: Vector): number {
  const steps = p.map((x, k) => (p[0] === q[0] ? x - q[k] : x * q[0] - q[k] * p[0]));
  if (steps.every((x) => x === 0n)) return 0;
  const weight = p[0] === q[0] ? p[0] : p[0] * q[0];
  return Math.sqrt(quotient(dot(steps, steps), weight * weight) + 2 ** -1000) * (1 + 2 ** -48);
}

/** Each point waits in the cells of a grid that are within its reach, and each of the input looks in one. */
function matchNearest(
  points: number[],
  mesh: PointList,
  input: PointList,
  reach: number,
  matches: Int32Array,
): boolean {
  const { dimension } = mesh;
  const cellOf = ({ doubles }: PointList, point: number, corner: number, shift: number): number => {
    let hash = 0;
    for (let k = 0; k < dimension; k++) {
      const x = doubles[point * dimension + k] + ((corner >> k) & 1 ? shift : -shift);
      hash = scramble(hash ^ Math.floor(x / (16 * reach)));
    }
    return hash >> 1;
  };
  const waiting = new Map<number, number[]>();
  const corners = range(2 ** dimension);
  for (const point of points) {
    for (const corner of corners) {
      const cell = cellOf(mesh, point, corner, reach);
      const list = waiting.get(cell);
      if (!list) waiting.set(cell, [point]);
      else if (list[list.length - 1] !== point && list.push(point) > MOST_IN_CELL) return false;
    }
  }
  const least = new Float64Array(mesh.count).fill(reach);
  for (let other = 0; other < input.count; other++) {
    for (const point of waiting.get(cellOf(input, other, 0, 0)) ?? []) {
      const own = distance(mesh, point, input, other);
      if (own >= least[point]) continue;
      least[point] = own;
      matches[point] = other;
    }
  }
  return !matches.includes(-1);
}
