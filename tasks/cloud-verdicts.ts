// Short ways to a verdict on a cloud. Each gives undefined for any other input, and for any answer
// that it cannot decide. That answer is then judged the plain way.

import type { Cloud } from '../core/polyhedra/cloud.js';
import type { Representation } from '../core/polyhedra/representation.js';
import {
  arePoints,
  integerRows,
  type PointList,
  pointListOf,
  rowCount,
} from '../core/polyhedra/stored-rows.js';
import { accuracyOf, PASS, type Verdict } from '../core/verdict.js';
import type { Mesh } from '../formats/format.js';
import { areFacets } from '../oracles/cloud/index.js';
import { match } from '../oracles/cloud/matching.js';
import type { Numbering } from '../oracles/listing.js';
import { cloudOf, frameOf, manyPoints, surfaceOf } from './facts/cloud.js';
import { Subject } from './facts/subject.js';
import { baseOf } from './points/readings.js';
import type { Judging } from './task.js';
import { thinned } from './thinning.js';

/** Below this, rows are held against all points sooner than a hull is computed for them. */
const LEAST_POINTS_FOR_ROWS = 2 ** 16;
/** Of the size of the cloud. Further off than this, a point of a mesh has many near it. */
const FURTHEST_MATCH = 2 ** -18;

/** The two short ways for cells of indices. */
export interface CellProofs {
  /** Proves them exactly right, or else nothing. */
  isRight(cloud: Cloud, cells: number[][]): boolean;
  /** The plain oracle, if it asks nothing of the points inside the hull. */
  judge?(subject: Subject, cells: number[][], numbering: Numbering): Verdict;
}

type Measuring = Pick<Judging, 'precision' | 'strict'>;

function passOf(
  subject: Subject,
  { precision, strict }: Measuring,
  error = 0,
): Verdict | undefined {
  if (!precision || strict) return error === 0 ? PASS : undefined;
  const frame = frameOf(subject.fact(manyPoints) as PointList, precision);
  const allowed = frame.allowed.distance;
  return frame.isMeasurable && error <= allowed
    ? { status: 'pass', error, allowed, measure: 'distance' }
    : undefined;
}

export function passOfRows(
  subject: Subject,
  answer: Representation,
  { precision }: Pick<Judging, 'precision'>,
): Verdict | undefined {
  if (rowCount(subject.input) < LEAST_POINTS_FOR_ROWS || answer.linearity.length > 0)
    return undefined;
  const surface = subject.fact(surfaceOf);
  return surface && areFacets(surface, integerRows(answer))
    ? passOf(subject, { precision, strict: false })
    : undefined;
}

/** For an answer in indices: lists of them, or one flat list in which a cell has `size`. */
export function judgeCloudIndices(
  subject: Subject,
  answer: unknown,
  size: number,
  judging: Judging,
  { isRight, judge }: CellProofs,
): Verdict | undefined {
  const cloud = subject.fact(cloudOf);
  const cells = cloud && cellsIn(answer, size, cloud.count, judging);
  if (!cells) return undefined;
  if (isRight(cloud, cells)) return passOf(subject, judging);
  return judgeThinned(subject, cells, judge);
}

function judgeThinned(
  subject: Subject,
  cells: number[][],
  judge: CellProofs['judge'],
): Verdict | undefined {
  const thin = judge && thinned(subject.fact(cloudOf) as Cloud, cells);
  return (
    thin &&
    judge(new Subject({ ...subject.testCase, input: thin.points }), thin.faces, thin.numbering)
  );
}

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

function indexOf(item: unknown): number {
  const isIndex = typeof item === 'string' ? /^\d{1,9}$/.test(item) : Number.isInteger(item);
  return isIndex ? Number(item) : Number.NaN;
}

/** Whether the list needs no copy. A hole in it does. */
function arePlain(items: unknown[]): items is number[] {
  return items.findIndex((item) => !Number.isInteger(item)) < 0;
}

function cellsIn(
  answer: unknown,
  size: number,
  count: number,
  judging: Judging,
): number[][] | undefined {
  if (!isList(answer) || answer.length === 0) return undefined;
  const cells: number[][] = [];
  if (isList(answer[0])) {
    // With a size of Infinity there are no cells, and a list in the list is a point.
    if (size === Infinity || !answer.every((cell) => isList(cell) && cell.length > 0))
      return undefined;
    for (const cell of answer as unknown[][])
      cells.push(Array.isArray(cell) && arePlain(cell) ? cell : Array.from(cell, indexOf));
  } else {
    if (size < Infinity && answer.length % size !== 0) return undefined;
    for (let at = 0; at < answer.length; at += size)
      cells.push(Array.from(answer.slice(at, at + size), indexOf));
  }
  const has = (index: number): boolean => cells.some((cell) => cell.includes(index));
  const base = baseOf([0, count].filter(has), count, judging);
  const fromZero = base === 0 ? cells : cells.map((cell) => cell.map((index) => index - base));
  return fromZero.every((cell) => cell.every((index) => index >= 0 && index < count))
    ? fromZero
    : undefined;
}

/**
 * For a mesh with points of its own. Moving each corner by at most some distance moves no point of
 * a face further, so that distance is added to the error of the mesh on the input's points.
 */
export function judgeCloudMesh(
  subject: Subject,
  { points, faces }: Mesh,
  judging: Measuring,
  { isRight, judge }: CellProofs,
): Verdict | undefined {
  const [input, cloud] = [subject.fact(manyPoints), subject.fact(cloudOf)];
  if (!input || !cloud || points.dimension !== cloud.dimension) return undefined;
  if (!arePoints(points)) return undefined;
  const { size } = frameOf(input, { tolerance: 0, roundoff: 0 });
  const found = match(pointListOf(points), input, size * FURTHEST_MATCH);
  if (!found || !passOf(subject, judging, found.gap)) return undefined;
  const cells = faces.map((face) => face.map((point) => found.matches[point]));
  const verdict = isRight(cloud, cells) ? PASS : judgeThinned(subject, cells, judge);
  if (verdict?.status !== 'pass') return found.gap === 0 ? verdict : undefined;
  return passOf(subject, judging, found.gap + (accuracyOf(verdict)?.error ?? 0));
}
