import { hullVertices } from '../algorithms/baselines/facet-corners.js';
import type { PointsAnswer } from '../core/answers.js';
import { Counters } from '../core/work.js';
import { ROUNDING_CLASSES } from '../generators/classes/rounding.js';
import { areVertices } from '../oracles/cloud/index.js';
import { judgeCloudCells } from './cloud-verdicts.js';
import {
  BY_INDEX,
  CORNER_CLASSES,
  drawnCells,
  hasNoPoints,
  homogeneousPoints,
  judgeAs,
  judgeOfIndices,
  likeliest,
  namesInputPoints,
} from './corners.js';
import { manyPoints, surfaceOf } from './facts/cloud.js';
import { type CellForm, hasCloudReading, hasNoStrangers } from './points/cloud-readings.js';
import { ON_POINTS, type Points } from './points/point-task.js';
import { readingsIfAny, readPointList, writePointList } from './points/readings.js';
import { MATRIX, POINTS } from './schema.js';
import type { Task } from './task.js';

const FORM: CellForm = {
  size: () => Infinity,
  read: ({ input }, answer, base) => readPointList(answer, input, base),
};

export const extreme: Task<Points, PointsAnswer> = {
  ...ON_POINTS,
  name: 'extreme',
  order: 11,
  summary: 'those of the points that are vertices of their hull, in any dimension',
  classes: CORNER_CLASSES,
  roundingClasses: ROUNDING_CLASSES,
  solver: 'facet-corners',
  sweeps: [
    { trait: 'many interior points', full: 'box 100..6400*4 4 V' },
    { trait: 'degenerate', full: 'grid 3 2..6 V' },
  ],
  schema: { input: MATRIX, answers: [POINTS] },
  judge: (subject, answer, judging) =>
    judgeCloudCells(subject, answer, FORM, judging, {
      isRight(_, [points]) {
        const surface = subject.fact(surfaceOf);
        return surface !== undefined && areVertices(surface, points);
      },
      judge: judgeOfIndices('extreme', judging),
    }) ?? judgeAs('extreme', subject, readPointList(answer, subject.input, judging), judging),
  isEmpty: (subject, answer) =>
    !hasCloudReading(subject, answer, FORM) &&
    hasNoPoints(readPointList(answer, subject.input, { indexBase: 'any' })),
  rightAnswer(subject, like, judging) {
    const readings = readingsIfAny(() => readPointList(like, subject.input, judging));
    const style = readings.length > 0 ? likeliest('extreme', subject, readings).style : BY_INDEX;
    const vertices = hullVertices(homogeneousPoints(subject), new Counters());
    return writePointList(vertices, subject.input, style);
  },
  sketch(subject, answer) {
    const reading = likeliest('extreme', subject, readPointList(answer, subject.input));
    return { points: drawnCells(reading).flat(), loops: [] };
  },
  fits: (subject, answer) =>
    subject.fact(manyPoints)
      ? hasCloudReading(subject, answer, FORM, hasNoStrangers)
      : readingsIfAny(() => readPointList(answer, subject.input, { indexBase: 'any' })).some(
          (reading) => namesInputPoints(subject, reading),
        ),
};
