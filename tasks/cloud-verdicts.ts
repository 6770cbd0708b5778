// Short ways to a verdict on a cloud. Each gives undefined for any other input, and for any answer
// that it cannot decide. That answer is then judged the plain way.

import { primitive } from '../core/arithmetic/vectors.js';
import type { Cloud } from '../core/polyhedra/cloud.js';
import type { Representation, Row } from '../core/polyhedra/representation.js';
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
import { match, welds } from '../oracles/cloud/matching.js';
import type { Numbering } from '../oracles/listing.js';
import { cloudOf, frameOf, manyPoints, surfaceOf } from './facts/cloud.js';
import { Subject } from './facts/subject.js';
import { type CellForm, cloudReadings } from './points/cloud-readings.js';
import { bestVerdict } from './points/readings.js';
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
  judge?(subject: Subject, cells: number[][], numbering: Numbering, strangers: Row[]): Verdict;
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

export function hasPointsToSpare({ input }: Subject): boolean {
  return rowCount(input) >= LEAST_POINTS_FOR_ROWS;
}

export function passOfRows(
  subject: Subject,
  answer: Representation,
  { precision }: Pick<Judging, 'precision'>,
): Verdict | undefined {
  if (!hasPointsToSpare(subject) || answer.linearity.length > 0) return undefined;
  const surface = subject.fact(surfaceOf);
  return surface && areFacets(surface, integerRows(answer))
    ? passOf(subject, { precision, strict: false })
    : undefined;
}

export function judgeCloudCells(
  subject: Subject,
  answer: unknown,
  form: CellForm,
  judging: Judging,
  { isRight, judge }: CellProofs,
): Verdict | undefined {
  const cloud = subject.fact(cloudOf);
  if (!cloud) return undefined;
  const verdicts: Verdict[] = [];
  for (const { cells, strangers } of cloudReadings(subject, answer, form, judging)) {
    if (strangers.length === 0 && isRight(cloud, cells)) return passOf(subject, judging);
    const verdict = judgeThinned(subject, cells, judge, strangers);
    if (!verdict) return undefined;
    verdicts.push(verdict);
  }
  return verdicts.length > 0 ? bestVerdict(verdicts) : undefined;
}

function judgeThinned(
  subject: Subject,
  cells: number[][],
  judge: CellProofs['judge'],
  strangers: Row[] = [],
): Verdict | undefined {
  const thin =
    judge && thinned(subject.fact(cloudOf) as Cloud, cells, () => subject.fact(surfaceOf));
  return (
    thin &&
    judge(
      new Subject({ ...subject.testCase, input: thin.points }),
      thin.faces,
      thin.numbering,
      strangers,
    )
  );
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
  const own = pointListOf(points);
  const found = match(own, input, size * FURTHEST_MATCH);
  if (!found || !passOf(subject, judging, found.gap)) return undefined;
  const cells = faces.map((face) => face.map((point) => found.matches[point]));
  const isProven = isRight(cloud, cells);
  // The quick proof joins faces by the indices of their corners, and the plain one by their values.
  const placeOf = (point: number): unknown =>
    isProven ? found.matches[point] : String(primitive(input.row(found.matches[point])));
  if (found.gap > 0 && welds(own, faces, placeOf)) return undefined;
  const verdict = isProven ? PASS : judgeThinned(subject, cells, judge);
  if (verdict?.status !== 'pass') return found.gap === 0 ? verdict : undefined;
  return passOf(subject, judging, found.gap + (accuracyOf(verdict)?.error ?? 0));
}
