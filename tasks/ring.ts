import { monotoneChain } from '../algorithms/baselines/monotone-chain.js';
import type { PointsAnswer } from '../core/answers.js';
import { InputError } from '../core/errors.js';
import { Counters } from '../core/work.js';
import { isRing } from '../oracles/cloud/index.js';
import { judgeCloudCells } from './cloud-verdicts.js';
import {
  BY_INDEX,
  drawnCells,
  hasNoPoints,
  homogeneousPoints,
  judgeAs,
  judgeOfIndices,
  likeliest,
  namesInputPoints,
  onPointsIn,
  wayOf,
} from './corners.js';
import { manyPoints } from './facts/cloud.js';
import type { Subject } from './facts/subject.js';
import type { MeshAnswer } from './mesh.js';
import { type CellForm, hasCloudReading, hasNoStrangers } from './points/cloud-readings.js';
import { isScalar } from './points/places.js';
import type { Points } from './points/point-task.js';
import {
  type Reading,
  readCells,
  readingsIfAny,
  readPointList,
  writeCells,
  writePointList,
} from './points/readings.js';
import { CELLS_ANSWERS, fieldsOf, listOf, MATRIX, POINTS } from './schema.js';
import type { Judging, Task } from './task.js';

/** A ring may stand alone in a list, as in a GeoJSON polygon, or be the one face of a mesh. */
export type RingAnswer = PointsAnswer | MeshAnswer | { coordinates: Iterable<unknown> };

type Ring = Reading & { isNested?: boolean };

function readRing(
  { input }: Subject,
  given: unknown,
  judging?: Pick<Judging, 'indexBase'>,
): Ring[] {
  const { coordinates: answer = given, faces } = (given ?? {}) as Record<string, unknown>;
  if (faces !== undefined) {
    const size = Array.isArray(faces) ? faces.length : 1;
    const readings = readCells(given, input, size, 'face', judging);
    const { length } = readings[0].cells;
    if (length > 1) throw new InputError(`a ring is one face, but the answer has ${length}`);
    return readings;
  }
  const plain = (): Reading[] => readPointList(answer, input, judging);
  if (!Array.isArray(answer) || !Array.isArray(answer[0])) return plain();
  const [first] = answer;
  const isDeep = !first.every(isScalar);
  if (answer.length > 1 && isDeep)
    throw new InputError(`a hull is one ring, but the answer has ${answer.length}`);
  if (answer.length > 1) return plain();
  const nested = (): Ring[] =>
    readPointList(first, input, judging).map((reading) => ({ ...reading, isNested: true }));
  // Two numbers are a point, or two indices.
  return isDeep || first.length !== 2 ? nested() : [...plain(), ...readingsIfAny(nested)];
}

const FORM: CellForm = {
  size: () => Infinity,
  bare: (answer) =>
    Array.isArray(answer) && answer.length === 1 && Array.isArray(answer[0]) && answer[0].length > 2
      ? answer[0]
      : answer,
  read: readRing,
};

export const ring: Task<Points, RingAnswer> = {
  ...onPointsIn(2, 'the plane'),
  name: 'ring',
  order: 9,
  summary: 'the corners of the hull of points in the plane, in order',
  solver: 'monotone-chain',
  sweeps: [
    { trait: 'many interior points', full: 'box 100..25600*4 2 V' },
    { trait: 'many corners', full: 'sphere 100..6400*4 2 V' },
  ],
  schema: {
    input: MATRIX,
    answers: [...CELLS_ANSWERS, fieldsOf({ coordinates: { anyOf: [POINTS, listOf(POINTS)] } })],
  },
  judge: (subject, answer, judging) =>
    judgeCloudCells(subject, answer, FORM, judging, {
      isRight: (cloud, [corners]) => isRing(cloud, corners, wayOf(judging.orientation ?? 'either')),
      judge: judgeOfIndices('ring', judging),
    }) ?? judgeAs('ring', subject, readRing(subject, answer, judging), judging),
  isEmpty: (subject, answer) =>
    !hasCloudReading(subject, answer, FORM) &&
    hasNoPoints(readRing(subject, answer, { indexBase: 'any' })),
  rightAnswer(subject, like, judging) {
    const readings = readingsIfAny(() => readRing(subject, like, judging));
    const shown: Ring | undefined = readings[0] && likeliest('ring', subject, readings);
    const [[theirs = []], style] = [shown?.cells ?? [], shown?.style ?? BY_INDEX];
    const corners = monotoneChain(homogeneousPoints(subject), new Counters());
    if (wayOf(judging.orientation ?? 'either') < 0) corners.reverse();
    if (theirs.length > 2 && theirs[0] === theirs.at(-1)) corners.push(corners[0]);
    if (style.points === 'own') return writeCells([corners], subject.input, style);
    const list = writePointList(corners, subject.input, style);
    return shown?.isNested ? [list] : list;
  },
  sketch(subject, answer) {
    const loops = drawnCells(likeliest('ring', subject, readRing(subject, answer)));
    return { points: loops.flat(), loops };
  },
  fits: (subject, answer) =>
    subject.fact(manyPoints)
      ? hasCloudReading(subject, answer, FORM, hasNoStrangers)
      : readingsIfAny(() => readRing(subject, answer, { indexBase: 'any' })).some((reading) =>
          namesInputPoints(subject, reading),
        ),
};
