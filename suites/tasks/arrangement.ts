import { binomial } from '../../core/combinatorics.js';
import { arrangementClasses } from '../../generators/classes/arrangements.js';
import { judgeArrangement, trueVertices, vertexRow } from '../../oracles/arrangement.js';
import { judgeRoundedArrangement } from '../../oracles/float/index.js';
import type { Subject } from '../subject.js';
import { readRows } from './rows-answer.js';
import type { Task } from './task.js';

const MOST_SUBSETS = 50_000;

function verticesOf({ input }: Subject): string[] {
  return trueVertices(input);
}

export const arrangement: Task = {
  name: 'arrangement',
  summary: 'the vertices of a hyperplane arrangement',
  kinds: ['H'],
  classes: arrangementClasses(4, 5),
  refusal: ({ input }) =>
    binomial(input.rows.length, input.dimension) > MOST_SUBSETS
      ? `the oracle tries at most ${MOST_SUBSETS} subsets of hyperplanes`
      : undefined,
  question: ({ input }) => ({ ...input, linearity: [] }),
  judge(subject, answer, { precision }) {
    const [points, truth] = [readRows(answer, subject.input), subject.fact(verticesOf)];
    const exact = judgeArrangement(subject.input, truth, points.rows);
    return precision
      ? judgeRoundedArrangement(truth.map(vertexRow), precision, points, exact)
      : exact;
  },
};
