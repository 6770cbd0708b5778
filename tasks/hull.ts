import type { RowsAnswer } from '../core/answers.js';
import {
  expectAnswerTo,
  type Kind,
  type Representation,
} from '../core/polyhedra/representation.js';
import { rowCount } from '../core/polyhedra/stored-rows.js';
import type { Verdict } from '../core/verdict.js';
import { HULL_CLASSES } from '../generators/classes/index.js';
import { ROUNDING_CLASSES } from '../generators/classes/rounding.js';
import { judgeRoundedRows } from '../oracles/float/index.js';
import { isEmptySet } from '../oracles/hull/empty-set.js';
import { judgeHull } from '../oracles/hull/index.js';
import { AS_GIVEN } from '../oracles/listing.js';
import { hasPointsToSpare, passOfRows } from './cloud-verdicts.js';
import type { Subject } from './facts/subject.js';
import { readRows, writeRows } from './rows-answer.js';
import { REPRESENTATION, ROWS_ANSWERS } from './schema.js';
import { sketchOfRows } from './sketches.js';
import type { Judging, Task } from './task.js';
import { cornersAlone } from './thinning.js';

type HullTask = Task<Representation, RowsAnswer>;

export function judgeRowsOf(
  subject: Subject,
  rows: Representation,
  { precision, budget }: Pick<Judging, 'precision' | 'budget'>,
): Verdict {
  expectAnswerTo(subject.input, rows);
  const pass = passOfRows(subject, rows, { precision });
  if (pass) return pass;
  const { subject: few, numbering } =
    precision || hasPointsToSpare(subject)
      ? subject.fact(cornersAlone)
      : { subject, numbering: AS_GIVEN };
  const exact = judgeHull(few.input, rows, { budget, numbering });
  return precision ? judgeRoundedRows(few, precision, rows, exact) : exact;
}

function hullTask(name: string, order: number, kind: Kind, summary: string): HullTask {
  return {
    name,
    order,
    summary,
    kinds: [kind],
    classes: HULL_CLASSES.filter(({ only = kind }) => only === kind),
    roundingClasses: ROUNDING_CLASSES,
    solver: 'auto',
    schema: { input: REPRESENTATION, answers: ROWS_ANSWERS },
    inCddFiles: true,
    question: ({ input }) => input,
    judge: (subject, answer, judging) =>
      judgeRowsOf(subject, readRows(answer, subject.input), judging),
    isEmpty({ input }, answer) {
      const rows = readRows(answer, input);
      return rowCount(rows) === 0 || isEmptySet(rows);
    },
    rightAnswer: ({ truth }, like, { precision }) =>
      writeRows(truth, like ?? [], precision !== undefined),
    sketch: (subject, answer) => sketchOfRows(subject, readRows(answer, subject.input)),
  };
}

export const facets: HullTask = hullTask(
  'facets',
  1,
  'V',
  'from points, rays and lines to facets and equations',
);
export const vertices: HullTask = hullTask(
  'vertices',
  2,
  'H',
  'from inequalities and equations to vertices, rays and lines',
);
