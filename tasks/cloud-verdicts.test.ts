// The short ways on a cloud against the plain ones, for each shape that an answer can have.
import { expect, test } from 'vitest';
import { integerRow } from '../core/arithmetic/vectors.js';
import { range } from '../core/lists.js';
import { MANY_POINTS } from '../core/polyhedra/cloud.js';
import { withStoredRows } from '../core/polyhedra/stored-rows.js';
import { Dice } from '../generators/dice.js';
import { judgeHull } from '../oracles/hull/index.js';
import { tightRows } from '../oracles/hull/witnesses.js';
import { cloudOf, manyPoints } from './facts/cloud.js';
import { Subject } from './facts/subject.js';
import { taskNamed } from './index.js';
import { excusing, judgeAnswer } from './judge-answer.js';
import { cornersAlone } from './thinning.js';

class PlainSubject extends Subject {
  fact(derive) {
    return derive === manyPoints || derive === cloudOf ? undefined : super.fact(derive);
  }
}

const EXACT = { strict: false, budget: Infinity, allowRedundant: false, indexBase: 'any' };
const ROUNDED = { ...EXACT, precision: { tolerance: 1e-6, roundoff: 2 ** -53 } };

/** Whole coordinates are small enough to pass for indices. */
function cloud(task, dimension, scale) {
  const dice = Dice.seeded(dimension);
  const whole = range(MANY_POINTS).map(() => range(dimension).map(() => dice.int(1, 1500)));
  const rows = whole.map((point) => [scale, ...point]);
  const input = () => withStoredRows({ kind: 'V', dimension, linearity: [] }, rows);
  const plain = new PlainSubject({ task, input: input() });
  return {
    points: whole.map((point) => point.map((x) => x / scale)),
    plain,
    quick: () => new Subject({ task, input: input() }),
    right: taskNamed(task).rightAnswer(plain, undefined, EXACT),
  };
}

const asObject = ([x, y, z]) => ({ x, y, z });
const listShapes = (list, points) => {
  const own = list.map((i) => points[i]);
  return [list, own, own.flat(), own.map(asObject), own.with(0, list[0])];
};
const cellShapes = (cells, points) => {
  const own = cells.map((cell) => cell.map((i) => points[i]));
  const mixed = own.with(0, cells[0]);
  return [cells, cells.flat(), own, own.flat(2), mixed, { vertices: points, faces: cells }];
};
const damages = (list) => [list, list.slice(1), list.toReversed(), [...list, list[1]]];
const flipped = (cells) => cells.with(0, cells[0].toReversed());

function expectAlike({ plain, quick }, answers, judgings) {
  const { fits } = taskNamed(plain.testCase.task);
  const statuses = answers.flatMap((answer) =>
    judgings.map((rules) => {
      const [fast, slow] = [quick(), plain].map((subject) => {
        const verdict = judgeAnswer(subject, answer, rules);
        const { status, witness } = excusing(subject, { verdict, answer }, rules);
        return { status, type: witness?.type };
      });
      expect(fast).toEqual(slow);
      return fast.status;
    }),
  );
  expect(statuses).toEqual(expect.arrayContaining(['pass', 'wrong']));
  for (const answer of answers.slice(0, 4))
    expect(fits?.(quick(), answer)).toBe(fits?.(plain, answer));
}

test.each([
  ['ring', 2, 1],
  ['ring', 2, 10],
  ['extreme', 3, 1],
])('%s in dimension %i, with coordinates over %i', (task, dimension, scale) => {
  const made = cloud(task, dimension, scale);
  const answers = damages(made.right).flatMap((list) => listShapes(list, made.points));
  expectAlike(made, answers, [scale === 1 ? EXACT : ROUNDED]);
});

test('mesh', () => {
  const made = cloud('mesh', 3, 1);
  const meshes = [made.right, made.right.slice(1), flipped(made.right)];
  const answers = meshes.flatMap((cells) => cellShapes(cells, made.points));
  expectAlike(made, answers, [EXACT]);
  expectAlike(made, [...meshes, [], { vertices: made.points, faces: [] }], [ROUNDED]);
});

test.each([2, 3])('boundary in dimension %i', (dimension) => {
  const made = cloud('boundary', dimension, 1);
  const { right } = made;
  const fromOne = right.map((cell) => cell.map((i) => i + 1));
  const answers = [...damages(right), flipped(right), right.flat(), fromOne];
  expectAlike(made, [...answers, right.with(0, range(dimension))], [EXACT, ROUNDED]);
});

test.each([
  ['ring', 2],
  ['extreme', 3],
  ['mesh', 3],
])('%s with points of its own', (task, dimension) => {
  const made = cloud(task, dimension, 10);
  const moved = (by) => (item) =>
    Array.isArray(item) ? item.map(moved(by)) : made.points[item].map((x) => x + by);
  const answers = [1e-9, 1e-2].flatMap((by) => [
    moved(by)(made.right),
    moved(by)(made.right).slice(1),
    moved(0)(made.right).with(0, moved(by)(made.right[0])),
  ]);
  expectAlike(made, answers, [EXACT, ROUNDED]);
});

test('a volume is judged on the corners', () => {
  const made = cloud('volume', 3, 1);
  const answers = [made.right, ...[1 + 1e-9, 1.001, 0.999].map((x) => x * made.right.valueOf())];
  expectAlike(made, answers, [EXACT, ROUNDED]);
});

test('so are rounded rows, and a witness has the numbers of the whole input', () => {
  const made = cloud('facets', 3, 1);
  const { rows } = made.plain.truth;
  const pulled = (by) => rows.with(0, rows[0].with(0, rows[0][0].mul(`${1e12 - by}/${1e12}`)));
  expectAlike(made, [rows, rows.slice(1), pulled(1), pulled(1e10), pulled(-1e10)], [ROUNDED]);
  const { subject, numbering } = made.quick().fact(cornersAlone);
  expect(subject.input.rows.length).toBeLessThan(200);
  const [lost, cut] = [rows.slice(1), pulled(1)].map(
    (list) => judgeHull(subject.input, { ...made.plain.truth, rows: list }, { numbering }).witness,
  );
  const onFirst = tightRows(made.plain.input, integerRow(rows[0]));
  expect(lost.tight.length).toBeGreaterThan(2);
  expect(onFirst).toEqual(expect.arrayContaining([...lost.tight, cut.against.number]));
});

test('a right answer by coordinates makes no fractions of the cloud', () => {
  const { quick, right, points } = cloud('ring', 2, 10);
  const subject = quick();
  Object.defineProperty(subject.input, 'rows', { get: () => expect.unreachable() });
  for (const answer of listShapes(right, points).slice(0, 4))
    expect(judgeAnswer(subject, answer, ROUNDED).status).toBe('pass');
});
