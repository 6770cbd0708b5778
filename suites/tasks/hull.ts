import type { Kind } from '../../core/representation.js';
import { rowCount } from '../../core/stored-rows.js';
import { HULL_CLASSES } from '../../generators/classes/index.js';
import { ROUNDING_CLASSES } from '../../generators/classes/rounding.js';
import { judgeRoundedRows } from '../../oracles/float/index.js';
import { isEmptySet } from '../../oracles/hull/empty-set.js';
import { judgeHull } from '../../oracles/hull/index.js';
import { readRows } from './rows-answer.js';
import type { Task } from './task.js';

function hullTask(name: 'facets' | 'vertices', kind: Kind, summary: string): Task {
  return {
    name,
    summary,
    kinds: [kind],
    classes: HULL_CLASSES.filter(({ only = kind }) => only === kind),
    roundingClasses: ROUNDING_CLASSES,
    question: ({ input }) => input,
    judge(subject, answer, { precision, budget }) {
      const { input } = subject;
      const rows = readRows(answer, input);
      const exact = judgeHull(input, rows, { budget });
      return precision ? judgeRoundedRows(subject, precision, rows, exact) : exact;
    },
    isEmpty({ input }, answer) {
      const rows = readRows(answer, input);
      return rowCount(rows) === 0 || isEmptySet(rows);
    },
  };
}

export const facets: Task = hullTask(
  'facets',
  'V',
  'from points, rays and lines to facets and equations',
);
export const vertices: Task = hullTask(
  'vertices',
  'H',
  'from inequalities and equations to vertices, rays and lines',
);
