import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ratio } from '../../core/arithmetic/numbers.js';
import { integerRow } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { range } from '../../core/lists.js';
import { emptySet, represent, selectRows, splitRows } from '../../core/polyhedra/representation.js';
import { drawn, polyhedra } from '../../generators/arbitraries.js';
import { Dice } from '../../generators/dice.js';
import { append, impliedRow, rescaleRows, shuffleRows } from '../../generators/transformations.js';
import { bruteForceHull, bruteForceVerdict } from '../../testing/brute-force.js';
import { family, H, solve, V } from '../../testing/polyhedra.js';
import { judgeHull } from './index.js';

const indices = ({ rows }) => range(rows.length);
const without = (answer, dropped) =>
  selectRows(
    answer,
    indices(answer).filter((i) => !dropped.includes(i)),
  );
const isPoint = (answer, row) => answer.kind === 'V' && row[0].n !== 0n;

function changeOne(answer, dice, change) {
  const [i, j] = [
    dice.choose(indices(answer)),
    dice.int(answer.kind === 'V' ? 1 : 0, answer.dimension),
  ];
  return {
    ...answer,
    rows: answer.rows.with(i, answer.rows[i].with(j, change(answer.rows[i][j]))),
  };
}

const DAMAGES = {
  'drop one row': (answer, dice) => without(answer, [dice.choose(indices(answer))]),
  'drop several rows': (answer, dice) =>
    without(
      answer,
      indices(answer).filter(() => dice.oneIn(2)),
    ),
  'move a row by 1/10^30': (answer, dice) =>
    changeOne(answer, dice, (x) => x.add(ratio(dice.sign(), 10n ** 30n))),
  'flip a sign': (answer, dice) => changeOne(answer, dice, (x) => x.neg()),
  'add a redundant row': (answer, dice) => append(answer, [impliedRow(answer, dice)]),
  'drop an equation or a line': (answer) => without(answer, answer.linearity.slice(0, 1)),
  'claim the empty set': ({ kind, dimension }) => emptySet(kind, dimension),
  'unmark a linear row': (answer) => ({ ...answer, linearity: answer.linearity.slice(1) }),
  'split linear rows in two': (answer) =>
    append(
      { ...answer, linearity: [] },
      splitRows(answer).linear.map((row) => row.map((x) => x.neg())),
    ),
  'repeat a linear row': (answer) => append(answer, splitRows(answer).linear.slice(0, 1), true),
  'mark a row as linear': (answer, dice) => {
    const i = dice.choose(indices(answer));
    return isPoint(answer, answer.rows[i])
      ? answer
      : { ...answer, linearity: [...new Set([...answer.linearity, i])] };
  },
  'add any row': (answer, dice) =>
    append(answer, [[dice.big(0, 1), ...dice.vector(answer.dimension, 1)].map((x) => ratio(x))]),
  'disguise the rows': (answer, dice) => {
    const [shift] = splitRows(answer).linear;
    const rows = answer.rows.map((row) =>
      shift ? row.map((x, j) => x.add(shift[j].mul(3n))) : row,
    );
    return shuffleRows(
      rescaleRows({ ...answer, rows }, () => ratio(dice.big(1, 5), 3n)),
      dice,
    );
  },
};

const SMALL = fc
  .sample(
    polyhedra({ maxDimension: 4 }).filter(
      (input) => input.rows.length <= 8 && solve(input).rows.length <= 9,
    ),
    150,
  )
  .map((input) => [input, bruteForceHull(input)]);

test.each(Object.keys(DAMAGES))('agrees with brute force when told to %s', (name) => {
  const seen = new Set();
  SMALL.forEach(([input, right], seed) => {
    const start =
      right.rows.length > 0
        ? right
        : represent('V', input.dimension, [[1, ...range(input.dimension)]]);
    const answer = DAMAGES[name](start, Dice.seeded(seed));
    const { status } = judgeHull(input, answer);
    seen.add(status);
    expect(status, `case ${seed}`).toBe(bruteForceVerdict(input, answer));
  });
  if (name !== 'disguise the rows') expect([...seen]).not.toEqual(['pass']);
});

test('agrees with brute force on any pair of tiny matrices', () => {
  const pairs = drawn((dice) => {
    const dimension = dice.int(1, 2);
    const matrix = (kind) => {
      const rows = dice.some(0, 3, () => [
        dice.big(kind === 'V' ? 0 : -1, 1),
        ...dice.vector(dimension, 1),
      ]);
      const linearity = range(rows.length).filter(
        (i) => (kind === 'H' || rows[i][0] === 0n) && dice.oneIn(4),
      );
      return { ...represent(kind, dimension, rows), linearity };
    };
    return dice.shuffle([matrix('H'), matrix('V')]);
  });
  fc.assert(
    fc.property(
      pairs,
      ([input, answer]) => judgeHull(input, answer).status === bruteForceVerdict(input, answer),
    ),
    { numRuns: 3000 },
  );
});

describe('an incomplete answer', () => {
  function expectNamesDropped(input, right, dropped) {
    const { status, witness } = judgeHull(input, without(right, dropped));
    expect([status, witness?.type]).toEqual(['wrong', 'missing']);
    const named = integerRow(represent(right.kind, right.dimension, [witness.row.values]).rows[0]);
    const linear = splitRows(right).linear.map(integerRow);
    const same = (i) => rank([...linear, named, integerRow(right.rows[i])]) === linear.length + 1;
    expect(dropped.some(same)).toBe(true);
  }

  test('names one of the rows that were dropped', () => {
    fc.assert(
      fc.property(polyhedra(), fc.nat(), (input, seed) => {
        const [right, dice] = [solve(input), Dice.seeded(seed)];
        const plain = dice.shuffle(indices(right).filter((i) => !right.linearity.includes(i)));
        // One point stays, or the rays would get an apex.
        const kept = plain.find((i) => isPoint(right, right.rows[i]));
        const dropped = plain.filter((i) => i !== kept).slice(0, dice.choose([1, 1, 2, 5, 1000]));
        fc.pre(dropped.length > 0);
        expectNamesDropped(input, right, dropped);
      }),
      { numRuns: 500 },
    );
  });

  test.each([
    'cube 5',
    '24-cell',
    'birkhoff 4',
    'hypersimplex 3 6',
    'dwarfed-cube 5',
    'simplex-product 2 3',
  ])('is refuted for %s, whichever rows are lacking', (words) => {
    const dice = Dice.seeded(1);
    for (const [input, right] of [
      ['V', 'H'],
      ['H', 'V'],
    ].map((kinds) => kinds.map((kind) => family(words, kind)))) {
      const plain = indices(right).filter((i) => !right.linearity.includes(i));
      for (const i of plain) expectNamesDropped(input, right, [i]);
      for (let count = 2; count < plain.length; count++)
        expectNamesDropped(input, right, dice.shuffle(plain).slice(0, count));
    }
  });
});

test.each([
  ['a single point needs no inequality', V('1 2'), H('', '-2 1'), 'pass'],
  ['the trivial row in disguise', V('1 2'), H('0 1, 5 0', '-2 1'), 'pass'],
  ['a cone without its apex', H('0 1 0, 0 0 1'), V('0 1 0, 0 0 1'), 'pass'],
  ['a shifted cone without its apex', H('1 1 0, 0 0 1'), V('0 1 0, 0 0 1'), 'wrong'],
  ['the whole space', V('0 1, 0 -1'), represent('H', 1, []), 'pass'],
  ['a line as two rays', H('1 0'), V('0 1, 0 -1'), 'redundant'],
  ['a zero row', V('1 0, 1 1'), H('0 1, 1 -1, 0 0'), 'redundant'],
  ['an empty set', H('-1 1, 0 -1'), emptySet('V', 1), 'pass'],
  ['the rays of an empty set', H('-1 1 0, 0 -1 0'), V('', '0 0 1'), 'wrong'],
  ['a single point taken for empty', H('0 1, 0 -1'), emptySet('V', 1), 'wrong'],
  ['the hull of nothing', emptySet('V', 1), H('-1 1, 0 -1'), 'pass'],
  ['nothing, with a row to spare', emptySet('V', 1), H('-1 1, 0 -1, 3 1'), 'redundant'],
])('%s', (_, input, answer, status) => {
  expect([judgeHull(input, answer).status, bruteForceVerdict(input, answer)]).toEqual([
    status,
    status,
  ]);
});

test('a witness can be checked by hand', () => {
  const square = V('1 0 0, 1 2 0, 1 0 2, 1 2 2');
  expect(judgeHull(square, H('0 1 0, 0 0 1, 2 -1 0')).witness.message).toBe(
    'the facet 2 - x2 >= 0 is missing: it is valid and tight on input rows 3, 4, and no row of the answer is the same facet',
  );
  expect(judgeHull(square, H('0 1 0, 0 0 1, 3 -1 -1')).witness.message).toBe(
    'the point (2, 2) (input row 4) violates the inequality 3 - x1 - x2 >= 0 (answer row 3): the left side is -1',
  );
  expect(judgeHull(H('0 1 0, 0 0 1'), emptySet('V', 2)).witness.row.values).toEqual([
    '1',
    '0',
    '0',
  ]);
});

test('out of budget is not a pass', () => {
  expect(judgeHull(family('24-cell', 'V'), family('24-cell', 'H'), { budget: 10 }).status).toBe(
    'inconclusive',
  );
});
