// Polyhedra of dimension up to 3 as points and loops. What is unbounded is cut off at a box.
import { ONE, toDouble, ZERO } from '../core/arithmetic/numbers.js';
import { distinct, pick, range } from '../core/lists.js';
import {
  type Representation,
  type Row,
  represent,
  roles,
  splitRows,
} from '../core/polyhedra/representation.js';
import { trueVertices, vertexRow } from '../oracles/arrangement.js';
import { describedPolytope, tightSets } from './facts/described-polytope.js';
import { provenHull, type Subject } from './facts/subject.js';
import type { Sketch } from './task.js';

/** A longer answer would take long to convert, and could not be made out. */
const MOST_ROWS = 400;

export function placeOf(point: Row): number[] {
  return point.slice(1).map(toDouble);
}

export function pointsIn(generators: Representation): Row[] {
  const role = roles(generators);
  return generators.rows.filter((_, i) => role[i] === 'point');
}

/** The corners of a convex polygon, which may lie in space, in order around their middle. */
export function inOrder(corners: readonly number[][]): number[][] {
  if (corners.length <= 3) return [...corners];
  // Each axis is scaled by itself, which keeps the order and spreads the angles of a needle.
  const columns = corners[0].map((_, j) => {
    const steps = corners.map((corner) => corner[j] - corners[0][j]);
    const longest = Math.max(...steps.map(Math.abs)) || 1;
    const middle = steps.reduce((total, step) => total + step / longest, 0) / steps.length;
    return steps.map((step) => step / longest - middle);
  });
  const spread = ([x, y]: number[][]): number =>
    Math.max(...x.map((_, i) => Math.abs(x[0] * y[i] - y[0] * x[i])));
  const [x, y] = columns
    .map((column, j) => [column, columns[(j + 1) % columns.length]])
    .reduce((best, pair) => (spread(pair) > spread(best) ? pair : best));
  const angle = (i: number): number => Math.atan2(y[i], x[i]);
  return pick(
    corners,
    range(corners.length).sort((i, k) => angle(i) - angle(k)),
  );
}

/** The inequalities of a box that leaves room around these points. */
function boxAround(points: readonly Row[], dimension: number): Row[] {
  return range(dimension, 1).flatMap((j) => {
    const column = points.map((point) => point[j]).sort((a, b) => a.compare(b));
    const [least = ZERO, most = ZERO] = [column[0], column.at(-1)];
    const room = least.equals(most) ? least.abs().add(ONE) : most.sub(least).div(2n);
    const normal = range(dimension, 1).map((k) => (k === j ? ONE : ZERO));
    return [
      [room.sub(least), ...normal],
      [room.add(most), ...normal.map((x) => x.neg())],
    ];
  });
}

function loopsWithin(constraints: Representation, box: readonly Row[]): number[][][] {
  const { dimension } = constraints;
  const { plain, linear } = splitRows(constraints);
  const corners = provenHull(represent('H', dimension, [...plain, ...box], linear)).rows;
  const faces =
    dimension === 3
      ? distinct(tightSets([...constraints.rows, ...box], corners)).filter(
          ({ length }) => length >= Math.min(3, corners.length),
        )
      : [range(corners.length)];
  return corners.length > 0 ? faces.map((face) => inOrder(pick(corners, face).map(placeOf))) : [];
}

function truePoints({ input, truth }: Subject): Row[] {
  return pointsIn(input.kind === 'V' ? input : truth);
}

/** The set that the rows describe, near the vertices of the subject, and the points among them. */
export function sketchOfRows(subject: Subject, rows: Representation): Sketch {
  const points = rows.kind === 'V' ? pointsIn(rows) : [];
  const isDrawn = rows.rows.length <= MOST_ROWS && (rows.kind === 'H' || rows.rows.length > 0);
  const box = boxAround([...truePoints(subject), ...points], rows.dimension);
  return {
    points: points.map(placeOf),
    loops: isDrawn ? loopsWithin(rows.kind === 'V' ? provenHull(rows) : rows, box) : [],
  };
}

/** What the answers are drawn over: the points, the set, or the hyperplanes of an arrangement. */
export function inputSketch(subject: Subject): Sketch {
  const { input, testCase } = subject;
  // Their answers number the vertices, and not the rows.
  if (['edges', 'faces'].includes(testCase.task))
    return { points: pointsIn(subject.fact(describedPolytope).vertices).map(placeOf), loops: [] };
  if (input.kind === 'V') return { points: pointsIn(input).map(placeOf), loops: [] };
  if (testCase.task !== 'arrangement') return sketchOfRows(subject, input);
  const box = boxAround(trueVertices(input).map(vertexRow), input.dimension);
  const planes = input.rows.map((row) => represent('H', input.dimension, [], [row]));
  return { points: [], loops: planes.flatMap((plane) => loopsWithin(plane, box)) };
}
