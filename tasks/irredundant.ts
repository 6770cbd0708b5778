import { withoutRedundancy } from '../algorithms/baselines/elimination/redundancy.js';
import { thereAndBack } from '../algorithms/baselines/elimination/two-hulls.js';
import type { RowsAnswer } from '../core/answers.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { explain, type Verdict } from '../core/verdict.js';
import { Counters } from '../core/work.js';
import { writeCdd } from '../formats/cdd-writer.js';
import { ELIMINATION_CLASSES } from '../generators/classes/elimination.js';
import { HULL_CLASSES } from '../generators/classes/index.js';
import { ROUNDING_CLASSES } from '../generators/classes/rounding.js';
import { judgeRoundedRows } from '../oracles/float/index.js';
import { judgeHull } from '../oracles/hull/index.js';
import { judgeIrredundant, trivialRow } from '../oracles/irredundant.js';
import type { Subject } from './facts/subject.js';
import { hasForm, readRowsAs, saysNothing, writeRows } from './rows-answer.js';
import { REPRESENTATION, ROWS_ANSWERS } from './schema.js';
import { sketchOfRows } from './sketches.js';
import type { Task } from './task.js';

/** Up to this dimension a hull is no larger than its input, and from this many rows on it beats LPs. */
const [LOW_DIMENSION, MANY_ROWS] = [3, 50];

function suitsHulls({ dimension, rows }: Representation): boolean {
  return dimension <= LOW_DIMENSION && rows.length >= MANY_ROWS;
}

function judgeExactly(subject: Subject, answer: Representation, budget: number): Verdict {
  const { input } = subject;
  // The hull oracle forgives 1 >= 0, which equations can disguise.
  const isPlain = input.kind === 'V' || (answer.linearity.length === 0 && !trivialRow(answer));
  const verdict =
    suitsHulls(input) && isPlain ? judgeHull(subject.truth, answer, { budget }) : undefined;
  // Its witnesses of a wrong set would cite the other representation as the input.
  return verdict?.status === 'pass' || verdict?.status === 'redundant'
    ? verdict
    : judgeIrredundant(input, answer);
}

export const irredundant: Task<Representation, RowsAnswer> = {
  name: 'irredundant',
  order: 15,
  summary: 'the same set in the same form, with no needless row, and equations or lines marked',
  kinds: ['H', 'V'],
  classes: [...ELIMINATION_CLASSES, ...HULL_CLASSES],
  roundingClasses: ROUNDING_CLASSES,
  solver: 'fourier-motzkin',
  sweeps: [
    { trait: 'many interior points', full: 'box 100..6400*4 3 V' },
    { trait: 'few rows, many vertices', full: 'cube 6..30+6 H' },
  ],
  schema: { input: REPRESENTATION, answers: ROWS_ANSWERS },
  inCddFiles: true,
  answerForm: ({ kind, dimension }) => ({ kind, dimension }),
  question: ({ input }) => input,
  judge(subject, answer, { precision, strict, budget }) {
    const rows = readRowsAs(answer, subject.input);
    const exact = judgeExactly(subject, rows, budget);
    // A choice of the given rows is a right answer, so one can always be exact.
    if (!precision || strict) return exact;
    // To the rounded oracle, an answer that passes exactly is the other form of its input.
    const reference = exact.status === 'pass' ? { input: subject.truth, truth: rows } : subject;
    const verdict = judgeRoundedRows(reference, precision, rows, exact);
    const witness = verdict.status === 'pass' && exact.status !== 'pass' && trivialRow(rows);
    return witness ? { ...verdict, status: 'redundant', witness } : verdict;
  },
  isEmpty: ({ input }, answer) => saysNothing(readRowsAs(answer, input)),
  rightAnswer(subject, like, { budget }) {
    const reduce = suitsHulls(subject.input) ? thereAndBack : withoutRedundancy;
    const rows = reduce(subject.input, new Counters());
    const verdict = judgeExactly(subject, rows, budget);
    if (verdict.status !== 'pass')
      throw new Error(`the reference answer fails: ${explain(verdict)}`);
    return writeRows(rows, like ?? [], false);
  },
  sketch: (subject, answer) => sketchOfRows(subject, readRowsAs(answer, subject.input)),
  // Bare rows do not say of which kind they are, and are taken for the other representation.
  fits: ({ input }, answer) =>
    (answer as Partial<Representation> | null)?.kind === input.kind && hasForm(answer, input),
  text: ({ input }, answer) => writeCdd(readRowsAs(answer, input)),
};
