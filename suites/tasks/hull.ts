import type { Kind } from '../../core/representation.js';
import { HULL_CLASSES } from '../../generators/classes/index.js';
import { wellConditionedForRows } from '../../oracles/float/conditioning.js';
import { matchWithin } from '../../oracles/float/match.js';
import { judgeHull } from '../../oracles/hull/index.js';
import { readRows } from './rows-answer.js';
import type { Task } from './task.js';

function hullTask(name: 'facets' | 'vertices', kind: Kind, summary: string): Task {
  return {
    name,
    summary,
    kinds: [kind],
    classes: HULL_CLASSES.filter(({ only = kind }) => only === kind),
    question: ({ input }) => input,
    judge(subject, answer, { tolerance, budget }) {
      const { input } = subject;
      const rows = readRows(answer, input);
      if (tolerance === undefined) return judgeHull(input, rows, { budget });
      return matchWithin(tolerance, input, subject.truth, rows);
    },
    wellConditioned: ({ input, truth }) => wellConditionedForRows(input, truth),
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
