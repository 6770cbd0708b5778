import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ZERO } from '../core/arithmetic/numbers.js';
import { range } from '../core/lists.js';
import { represent, splitRows } from '../core/polyhedra/representation.js';
import { Counters } from '../core/work.js';
import { polyhedra } from '../generators/arbitraries.js';
import { Dice } from '../generators/dice.js';
import { verify } from '../library/index.js';
import { provenHull } from '../tasks/facts/subject.js';
import { seeds } from '../testing/boundaries.js';
import { builtIn, H } from '../testing/polyhedra.js';
import { allowanceOf, displaced, pushed, rounded } from '../testing/rounding.js';

const judge = (input, keep, answer, more) =>
  verify(input, answer, { task: 'projection', keep, ...more });
const shadow = (polyhedron, keep, name = 'two-hulls') =>
  builtIn(name).projection({ polyhedron, keep }, new Counters());
const FLOAT = { arithmetic: 'float' };
/** The hull of the origin, (2, 0, 0), (0, 3, 0) and (0, 0, 6). */
const TETRA = H('0 1 0 0, 0 0 1 0, 0 0 0 1, 6 -3 -2 -1');
const DIAGONAL = H('0 1 0 0, 4 -1 0 0', '0 1 -1 0, 0 1 0 -2');

describe.each([{}, FLOAT])('with %j', (options) => {
  test.each([
    ['the order of keep', TETRA, [3, 1], H('0 1 0, 0 0 1, 6 -1 -3'), 'pass'],
    ['the order of the input', TETRA, [3, 1], H('0 1 0, 0 0 1, 6 -3 -1'), 'wrong'],
    ['a facet is lost', TETRA, [1, 2], H('0 1 0, 0 0 1'), 'wrong'],
    ['a section for the shadow', H('0 1 -1, 0 0 1, 3 -1 0, 0 -1 2'), [1], H('', '0 1'), 'wrong'],
    ['a sum stays', TETRA, [1], H('0 1, 2 -1, 5 -1'), 'redundant'],
    ['all columns stay', TETRA, [1, 2], TETRA, 'malformed'],
    ['a flat shadow', DIAGONAL, [1, 3], H('0 1 0, 2 0 -1', '0 1 -2'), 'pass'],
    ['its equation is lost', DIAGONAL, [1, 3], H('0 1 0, 2 0 -1'), 'wrong'],
    ['or not marked', DIAGONAL, [1, 3], H('0 1 0, 2 0 -1, 0 1 -2, 0 -1 2'), 'redundant'],
    ['a half-plane fills the line', H('1 1 1'), [2], [], 'pass'],
    ['and has no bound there', H('1 1 1'), [2], H('1 1'), 'wrong'],
    ['a line ends', H('0 0 1'), [1], H('9 -1'), 'wrong'],
    ['a bounded shadow of an endless set', H('0 1 0, 2 -1 0'), [1], H('0 1, 2 -1'), 'pass'],
    ['no solution in what is dropped', H('0 1 0, -2 0 1, 1 0 -1'), [1], H('-1 0'), 'pass'],
    ['which is overlooked', H('0 1 0, -2 0 1, 1 0 -1'), [1], H('0 1'), 'wrong'],
    ['nothing for a solid', TETRA, [2], H('-1 0'), 'wrong'],
  ])('%s', (_, input, keep, answer, status) => {
    expect(judge(input, keep, answer, options).status).toBe(status);
  });
});

test('a witness names a point of the input, and says which coordinate is which', () => {
  expect(judge(TETRA, [3], H('0 1, 5 -1')).witness.message).toBe(
    "the point (0, 0, 6) satisfies every input row, but its shadow, the point (6), violates the inequality 5 - x1 >= 0 (answer row 2). In the shadow, x1 is the input's x3",
  );
  expect(judge(TETRA, [1], H('0 1, 3 -1')).witness.message).toMatch(
    /^the inequality 2 - x1 >= 0 holds on the whole shadow, and is missing: the point \(3\) violates it/,
  );
});

test.each([
  [undefined, /needs "keep"/],
  [[], /needs "keep"/],
  [[0], /"keep" has 0, but the coordinates go from 1 to 3/],
  [[1, 4], /"keep" has 4/],
  [[1.5], /"keep" has 1.5/],
  [[2, 1, 2], /"keep" has the coordinate 2 twice/],
])('keep %j is refused', (keep, message) => {
  expect(() => judge(TETRA, keep, [])).toThrow(message);
});

/** As in the textbook: in fractions, with an equation as two rows, and nothing removed. */
function eliminate(input, keep) {
  const { plain, linear } = splitRows(input);
  let rows = [...plain, ...linear, ...linear.map((row) => row.map((x) => x.neg()))];
  for (const j of range(input.dimension, 1).filter((axis) => !keep.includes(axis))) {
    const signed = (sign) => rows.filter((row) => row[j].compare(ZERO) === sign);
    const sums = signed(1).flatMap((p) =>
      signed(-1).map((n) => p.map((x, i) => x.div(p[j]).sub(n[i].div(n[j])))),
    );
    rows = [...signed(0), ...sums];
  }
  return represent(
    'H',
    keep.length,
    rows.map((row) => [0, ...keep].map((j) => row[j])),
  );
}

test('the oracle and both built-ins agree with a plain Fourier-Motzkin elimination', () => {
  const classes = [
    'random',
    'coplanar',
    'flat',
    'unbounded',
    'empty',
    'lines',
    'cones',
    'raw',
    'unmarked-linearity',
  ];
  const sizes = new Set();
  fc.assert(
    fc.property(
      fc.noShrink(polyhedra({ classes, kind: 'H', minDimension: 2, maxDimension: 4 })),
      seeds,
      (input, seed) => {
        fc.pre(input.rows.length <= 9);
        const dice = Dice.seeded(seed);
        const keep = dice
          .shuffle(range(input.dimension, 1))
          .slice(dice.int(1, Math.min(2, input.dimension - 1)));
        const sums = eliminate(input, keep);
        expect(judge(input, keep, sums, { allowRedundant: true }).status).toBe('pass');
        for (const name of ['fourier-motzkin', 'two-hulls']) {
          const answer = shadow(input, keep, name);
          sizes.add(answer.rows.length);
          expect(judge(input, keep, answer).status).toBe('pass');
          expect(verify(sums, answer, { task: 'irredundant' }).status).toBe('pass');
          if (answer.rows.length > 0 && answer.linearity.length === 0)
            expect(judge(input, keep, answer.rows.slice(1)).status).toBe('wrong');
        }
      },
    ),
    { seed: 4, numRuns: 100 },
  );
  expect([0, 1, 2, 5].filter((size) => !sizes.has(size))).toEqual([]);
});

test('moved and scaled: a rounded shadow passes, and one with a facet 10 allowances off does not', () => {
  fc.assert(
    fc.property(displaced(['random', 'coplanar'], 'H'), ({ input, dice }) => {
      const keep = dice.shuffle(range(input.dimension, 1)).slice(1, 4);
      const right = shadow(input, keep);
      const { rows: vertices } = provenHull(right);
      fc.pre(vertices.length > 0 && vertices.every(([first]) => first.n !== 0n));
      expect(judge(input, keep, rounded(right), FLOAT).status).toBe('pass');
      const rows = right.rows.with(0, pushed(right.rows[0], -10 * allowanceOf(vertices)));
      expect(judge(input, keep, { ...right, rows }, FLOAT).status).toBe('wrong');
    }),
    { seed: 6, numRuns: 15 },
  );
});
