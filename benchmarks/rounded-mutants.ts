// Floating-point hull code with one fault each, which shows only on tiny, huge, distant, thin or
// many-celled input. Rounding explains none of these faults.

import { fromDouble, toDouble } from '../core/arithmetic/numbers.js';
import { range } from '../core/lists.js';
import { roundedTo } from '../core/polyhedra/number-types.js';
import { type Representation, type Row, selectRows } from '../core/polyhedra/representation.js';
import { mapRows } from '../generators/transformations.js';
import { fromPoints, solve } from '../library/index.js';
import { tightSets } from '../tasks/facts/described-polytope.js';
import type { Domain } from '../tasks/implementation.js';
import type { Mutant } from './mutants.js';

type Points = number[][];
type Trigger = (points: Points) => boolean;

function columnsOf(points: Points): number[][] {
  return range(points[0]?.length ?? 0).map((j) => points.map((point) => point[j]));
}

function size(points: Points): number {
  return Math.hypot(...columnsOf(points).map((xs) => Math.max(...xs) - Math.min(...xs)));
}

/** How many of its own sizes a shape is from the origin. */
function remoteness(points: Points): number {
  return points.length > 1 ? Math.hypot(...points[0]) / size(points) : 0;
}

/** Its size over its least width across a facet. A flat shape has none. */
function slenderness(points: Points): number {
  const hull = points.length > 1 ? solve(fromPoints(points)) : undefined;
  if (!hull || hull.linearity.length > 0) return 0;
  const widths = hull.rows.map((row) => {
    const [offset, ...normal] = row.map(toDouble);
    const heights = points.map((point) => point.reduce((h, x, j) => h + x * normal[j], offset));
    return Math.max(...heights) / Math.hypot(...normal);
  });
  return size(points) / Math.min(...widths);
}

function cellsOf(points: Points): number[][] {
  const input = fromPoints(points);
  return tightSets(solve(input).rows, input.rows);
}

function mesh(
  name: string,
  dimension: number,
  when: Trigger,
  fault: (points: Points) => number[][],
  domain?: Domain,
): Mutant {
  return {
    name,
    small: false,
    domain: { minDimension: dimension, maxDimension: dimension, ...domain },
    boundary: (points) => (when(points) ? fault(points) : cellsOf(points)),
  };
}

/** `when` sees the vertices of a bounded set, and `fault` has those as rows and gives others. */
function rows(
  name: string,
  task: 'facets' | 'vertices',
  when: Trigger,
  fault: (vertices: Representation) => Representation,
  domain: Domain = { arithmetic: 'float' },
): Mutant {
  const answer = (input: Representation): Representation => {
    const vertices = task === 'facets' ? input : solve(input);
    const isBounded = vertices.rows.every(([first]) => first.n !== 0n);
    const points = vertices.rows.map((row) => row.slice(1).map(toDouble));
    const spoilt = isBounded && when(points) ? fault(vertices) : vertices;
    return task === 'facets' ? solve(spoilt) : spoilt;
  };
  return { name, small: false, domain, [task]: answer };
}

/** Scales a shape about its first point. */
function scaled(factor: number): (vertices: Representation) => Representation {
  const towards = (row: Row, centre: Row): Row =>
    row.map((x, j) => centre[j].add(x.sub(centre[j]).mul(fromDouble(factor))));
  return (vertices) => mapRows(vertices, (row) => towards(row, vertices.rows[0]));
}

function refuse(): never {
  throw new Error('the points are degenerate');
}

const isTiny: Trigger = (points) => points.length > 1 && size(points) < 1e-9;
const isHuge: Trigger = (points) => size(points) > 1e11 && slenderness(points) < 100;
const isDistant: Trigger = (points) => remoteness(points) > 1e5;
const isThin: Trigger = (points) => points.length < 20 && slenderness(points) > 2000;
const hasMany: Trigger = (points) => points.length > 128;

export const ROUNDED_MUTANTS: readonly Mutant[] = [
  mesh('a tiny polygon is a point', 2, isTiny, () => []),
  mesh('a tiny solid loses a face', 3, isTiny, (points) => cellsOf(points).slice(1), {
    arithmetic: 'float32',
  }),
  rows('tiny vertices snap to zero', 'vertices', isTiny, (vertices) =>
    mapRows(vertices, (row) => row.map((x, j) => (j === 0 ? x : x.mul(0)))),
  ),
  mesh('refuses a huge solid', 3, isHuge, refuse),
  rows('a huge hull is 0.01% too large', 'facets', isHuge, scaled(1.0001)),
  mesh('gives up on a distant polygon', 2, isDistant, () => []),
  mesh('refuses a distant solid', 3, isDistant, refuse),
  rows('a distant hull is 1% too small', 'facets', isDistant, scaled(0.99)),
  rows('distant vertices pass through float32', 'vertices', isDistant, (vertices) =>
    roundedTo(vertices, { arithmetic: 'float32' }),
  ),
  mesh('a thin polygon is a line', 2, isThin, () => []),
  mesh('a thin solid has a face twice', 3, isThin, (points) => [
    ...cellsOf(points),
    cellsOf(points)[0],
  ]),
  rows('a thin set loses a vertex', 'vertices', isThin, (vertices) =>
    selectRows(vertices, range(vertices.rows.length - 1)),
  ),
  mesh('room for 256 edges', 2, hasMany, (points) => cellsOf(points).slice(0, 256)),
  mesh('8-bit indices', 3, hasMany, (points) =>
    cellsOf(points).map((cell) => cell.map((i) => i % 256)),
  ),
  rows(
    'room for 256 vertices',
    'vertices',
    hasMany,
    (vertices) => selectRows(vertices, range(Math.min(256, vertices.rows.length))),
    { digits: 9 },
  ),
];
