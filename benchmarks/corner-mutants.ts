// Code for rings, meshes and extreme points with one fault each, on a narrow sort of input.
import { hullFaces, hullVertices } from '../algorithms/baselines/facet-corners.js';
import { monotoneChain } from '../algorithms/baselines/monotone-chain.js';
import { homogeneous } from '../algorithms/baselines/points.js';
import { rank } from '../core/linear/linear-algebra.js';
import { distinct, pick, range } from '../core/lists.js';
import { Counters } from '../core/work.js';
import type { Domain } from '../tasks/implementation.js';
import type { Points } from '../tasks/points/point-task.js';
import type { Mutant } from './mutants.js';

const ringOf = (points: Points): number[] => monotoneChain(homogeneous(points), new Counters());
const facesOf = (points: Points): number[][] => hullFaces(homogeneous(points), new Counters());
const verticesOf = (points: Points): number[] => hullVertices(homogeneous(points), new Counters());
const spanOf = (points: Points): number => rank(homogeneous(points)) - 1;

/** Makes mutants for a task. Each gets the right answer, and may spoil it. */
function spoiling<Answer>(task: string, solve: (points: Points) => Answer) {
  return (
    name: string,
    spoil: (answer: Answer, points: Points) => Answer,
    domain?: Domain,
  ): Mutant => ({
    name,
    small: false,
    domain,
    [task]: (points: Points) => spoil(solve(points), points),
  });
}

const ring = spoiling('ring', ringOf);
const mesh = spoiling('mesh', facesOf);
const extreme = spoiling('extreme', verticesOf);

function cross([a, b]: number[], [c, d]: number[], [e, f]: number[]): number {
  return (c - a) * (f - b) - (d - b) * (e - a);
}

/** The first point that is none of the vertices, and is in line with these two. */
function between(points: Points, vertices: readonly number[], a: number, b: number): number[] {
  const taken = new Set(pick(points, vertices).map(String));
  return range(points.length)
    .filter((i) => !taken.has(String(points[i])) && spanOf(pick(points, [a, b, i])) === 1)
    .slice(0, 1);
}

/** A fan from the first corner, with the corners of every triangle in the order given. */
function fan(face: readonly number[], order: (k: number) => number[]): number[][] {
  return face.length < 4 ? [[...face]] : range(face.length - 2).map((k) => pick(face, order(k)));
}

export const CORNER_MUTANTS: readonly Mutant[] = [
  ring('a ring keeps a point on its closing edge', (corners, points) => [
    ...corners,
    ...between(points, corners, corners[0], corners[corners.length - 1]),
  ]),
  ring('a ring drops corners with an area below 1e-15', (corners, points) => {
    const at = (k: number): number[] => points[corners[k % corners.length]];
    return corners.filter((_, k) => k < 2 || Math.abs(cross(at(k - 1), at(k), at(k + 1))) > 1e-15);
  }),
  ring('a ring of collinear points ends at the last one given', (corners, points) =>
    corners.length === 2 ? [0, points.length - 1] : corners,
  ),
  ring('a ring swaps the ends of an upright closing edge', (corners, points) => {
    const [first, last] = [corners[0], corners[corners.length - 1]];
    const isUpright = corners.length > 4 && points[first][0] === points[last][0];
    return isUpright ? [last, ...corners.slice(1, -1), first] : corners;
  }),
  ring(
    'a ring takes its direction from an area in float32',
    (corners, points) => {
      const twice = pick(points, corners).reduce((area, [x, y], k, all) => {
        const [u, v] = all[(k + 1) % all.length];
        return area + Math.fround(x * v) - Math.fround(y * u);
      }, 0);
      return twice <= 0 ? corners.toReversed() : corners;
    },
    { orientation: 'ccw' },
  ),
  ring('a ring of over 32 corners wraps around', (corners) =>
    corners.map((_, k) => corners[k % 32]),
  ),

  mesh('a mesh flips the third triangle of a face', (faces) =>
    faces.flatMap((face) => fan(face, (k) => (k === 2 ? [0, k + 2, k + 1] : [0, k + 1, k + 2]))),
  ),
  mesh('a mesh sorts the corners of large faces by index', (faces) =>
    faces.map((face) => (face.length > 5 ? face.toSorted((a, b) => a - b) : face)),
  ),
  mesh('a mesh is inside out if its first four points are coplanar', (faces, points) =>
    points.length > 4 && spanOf(points.slice(0, 4)) < 3
      ? faces.map((face) => face.toReversed())
      : faces,
  ),
  mesh('a mesh of collinear points throws', (faces, points) => {
    if (points.length > 2 && spanOf(points) === 1) throw new Error('there is no first plane');
    return faces;
  }),
  mesh('a mesh has a face again for a repeated point', (faces, points) =>
    distinct(points).length < points.length ? [...faces, faces[0]] : faces,
  ),
  mesh('a mesh keeps a face with no area', (faces, points) => {
    const [a, b = a] = faces[0];
    return [...faces, ...between(points, faces.flat(), a, b).map((middle) => [a, middle, b])];
  }),

  extreme('extreme points include the copies of a vertex', (vertices, points) => {
    const keys = new Set(pick(points, vertices).map(String));
    return range(points.length).filter((i) => keys.has(String(points[i])));
  }),
  extreme('extreme points of a flat cloud are all its points', (vertices, points) =>
    spanOf(points) < points[0].length ? range(points.length) : vertices,
  ),
  extreme('extreme points are told apart with nine decimals', (vertices, points) =>
    distinct(vertices, (i) => String(points[i].map((x) => x.toFixed(9)))),
  ),
  extreme('extreme points beyond dimension 6 are those of a shadow', (vertices, points) =>
    points[0].length > 6 ? verticesOf(points.map((point) => point.slice(0, 3))) : vertices,
  ),
  extreme('extreme points include all with the least x', (vertices, points) => {
    const least = Math.min(...points.map(([x]) => x));
    const lowest = range(points.length).filter((i) => points[i][0] === least);
    return distinct([...vertices, ...lowest], (i) => String(points[i]));
  }),
  extreme('extreme points are kept in a 64-bit mask', (vertices) => vertices.filter((i) => i < 64)),
];
