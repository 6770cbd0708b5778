import type { RowsAnswer } from '../core/answers.js';
import { toDouble, ZERO } from '../core/arithmetic/numbers.js';
import { range } from '../core/lists.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { type ProjectionQuestion, shadowOf } from '../core/polyhedra/shadow.js';
import { writeCdd } from '../formats/cdd-writer.js';
import { ELIMINATION_CLASSES } from '../generators/classes/elimination.js';
import { HULL_CLASSES } from '../generators/classes/index.js';
import { ROUNDING_CLASSES } from '../generators/classes/rounding.js';
import { judgeRoundedRows } from '../oracles/float/index.js';
import { judgeProjection, withKey } from '../oracles/projection.js';
import { Subject } from './facts/subject.js';
import { facets } from './hull.js';
import { hasForm, readRowsAs, saysNothing } from './rows-answer.js';
import { fieldsOf, INTEGER, listOf, REPRESENTATION, ROWS_ANSWERS } from './schema.js';
import { pointsIn, sketchOfRows } from './sketches.js';
import type { Task } from './task.js';

function keepOf({ testCase }: Subject): readonly number[] {
  return testCase.keep ?? [];
}

function refusal({ input, testCase: { keep } }: Subject): string | undefined {
  if (!Array.isArray(keep) || keep.length === 0)
    return 'a projection needs "keep", the coordinates to keep, from 1, as in --keep 1,2';
  const stray = keep.findIndex((j) => !Number.isInteger(j) || j < 1 || j > input.dimension);
  if (stray >= 0)
    return `"keep" has ${JSON.stringify(keep[stray])}, but the coordinates go from 1 to ${input.dimension}`;
  const repeated = keep.find((j, i) => keep.indexOf(j) < i);
  return repeated === undefined ? undefined : `"keep" has the coordinate ${repeated} twice`;
}

function formOf(keep: readonly number[]): Pick<Representation, 'kind' | 'dimension'> {
  return { kind: 'H', dimension: keep.length };
}

function read(subject: Subject, answer: unknown): Representation {
  return readRowsAs(answer, formOf(keepOf(subject)));
}

/** The shadow as a hull problem. */
function shadow(subject: Subject): Subject {
  return new Subject({ task: 'facets', input: shadowOf(subject.truth, keepOf(subject)) });
}

export const projection: Task<ProjectionQuestion, RowsAnswer> = {
  name: 'projection',
  order: 16,
  summary: 'from inequalities to the minimal inequalities of their shadow on some coordinates',
  kinds: ['H'],
  classes: [...ELIMINATION_CLASSES, ...HULL_CLASSES].filter(({ only }) => only !== 'V'),
  roundingClasses: ROUNDING_CLASSES,
  solver: 'fourier-motzkin',
  sweeps: [
    { trait: 'few rows, many vertices', full: 'dwarfed-cube 4..16+4 H' },
    { trait: 'many rows, few vertices', full: 'cross-polytope 3..7 H' },
  ],
  schema: {
    input: fieldsOf({
      polyhedron: REPRESENTATION,
      keep: { ...listOf({ ...INTEGER, minimum: 1 }), minItems: 1, uniqueItems: true },
    }),
    answers: ROWS_ANSWERS,
  },
  inCddFiles: true,
  answerForm: ({ keep }) => formOf(keep),
  complete({ testCase, input: { dimension } }, dice) {
    const count = dimension === 1 || dice.oneIn(12) ? dimension : dice.int(1, dimension - 1);
    // A segment shows few faults, so most shadows in space are at least polygons.
    const least = dimension > 2 && !dice.oneIn(3) ? 2 : 1;
    const keep = dice.shuffle(range(dimension, 1)).slice(0, Math.max(least, count));
    return { ...testCase, keep: dice.oneIn(2) ? keep : keep.sort((a, b) => a - b) };
  },
  refusal,
  question: (subject) => ({ polyhedron: subject.input, keep: keepOf(subject) }),
  judge(subject, answer, { precision, budget }) {
    const [rows, keep] = [read(subject, answer), keepOf(subject)];
    const exact = judgeProjection(subject.truth, keep, rows, { budget });
    const verdict = precision
      ? judgeRoundedRows(subject.fact(shadow), precision, rows, exact)
      : exact;
    return verdict.status === 'wrong'
      ? { ...verdict, witness: withKey(verdict.witness, keep) }
      : verdict;
  },
  isEmpty: (subject, answer) => saysNothing(read(subject, answer)),
  rightAnswer: (subject, like, judging) =>
    facets.rightAnswer?.(subject.fact(shadow), like, judging),
  // The shadow falls on the floor beneath the polyhedron.
  sketch(subject, answer) {
    const keep = keepOf(subject);
    const points = pointsIn(subject.truth);
    const floor = range(subject.input.dimension, 1).map((j) =>
      toDouble(
        points.reduce((low, row) => (row[j].lt(low) ? row[j] : low), points[0]?.[j] ?? ZERO),
      ),
    );
    const place = (point: number[]): number[] =>
      floor.map((x, j) => point[keep.indexOf(j + 1)] ?? x);
    const { loops } = sketchOfRows(subject.fact(shadow), read(subject, answer));
    return { points: [], loops: loops.map((loop) => loop.map(place)) };
  },
  fits: (subject, answer) => keepOf(subject).length > 0 && hasForm(answer, formOf(keepOf(subject))),
  text: (subject, answer) => writeCdd(read(subject, answer)),
};
