import type { RowsAnswer } from '../core/answers.js';
import { binomial } from '../core/arithmetic/combinatorics.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { arrangementClasses } from '../generators/classes/arrangements.js';
import { judgeArrangement, trueVertices, vertexRow } from '../oracles/arrangement.js';
import { judgeRoundedArrangement } from '../oracles/float/index.js';
import { basesOfHyperplanes } from './facts/basis-bound.js';
import type { Subject } from './facts/subject.js';
import { readRows } from './rows-answer.js';
import { REPRESENTATION, ROWS_ANSWERS } from './schema.js';
import { placeOf, pointsIn } from './sketches.js';
import type { Task } from './task.js';

const MOST_SUBSETS = 50_000;

function verticesOf({ input }: Subject): string[] {
  return trueVertices(input);
}

/** Each vertex once, of the hyperplanes `b + a.x = 0`, as rows `[1, ...point]`. */
export const arrangement: Task<Representation, RowsAnswer> = {
  name: 'arrangement',
  order: 6,
  summary: 'the vertices of a hyperplane arrangement',
  kinds: ['H'],
  bases: basesOfHyperplanes,
  sweeps: [
    { trait: 'general position', full: 'paraboloid 8..64*2 2 H', quick: 'paraboloid 8,16 2 H' },
    { trait: 'parallel hyperplanes', full: 'cube 3..9 H' },
  ],
  schema: { input: REPRESENTATION, answers: ROWS_ANSWERS },
  inCddFiles: true,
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
  rightAnswer(subject, like) {
    const rows = subject.fact(verticesOf).map(vertexRow);
    return like === undefined || Array.isArray(like) ? rows : { rows };
  },
  sketch: ({ input }, answer) => ({
    points: pointsIn(readRows(answer, input)).map(placeOf),
    loops: [],
  }),
};
