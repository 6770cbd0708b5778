import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withoutRedundancy } from '../algorithms/baselines/elimination/redundancy.js';
import { range } from '../core/lists.js';
import { represent, selectRows } from '../core/polyhedra/representation.js';
import { Counters } from '../core/work.js';
import { polyhedra } from '../generators/arbitraries.js';
import { Dice } from '../generators/dice.js';
import { append } from '../generators/transformations.js';
import { verify } from '../library/index.js';
import { provenHull } from '../tasks/facts/subject.js';
import { seeds } from '../testing/boundaries.js';
import { family, H, V } from '../testing/polyhedra.js';
import { allowanceOf, displaced, pushed, rounded } from '../testing/rounding.js';
import { judgeHull } from './hull/index.js';
import { judgeIrredundant, trivialRow } from './irredundant.js';

const judge = (input, answer, more) => verify(input, answer, { task: 'irredundant', ...more });
const reduced = (input) => withoutRedundancy(input, new Counters());
const FLOAT = { arithmetic: 'float' };
const NO_ROWS = [];
const CORNER = '0 1 0, 0 0 1';
const TRIANGLE = `${CORNER}, 6 -2 -3`;
const WALL = H('0 1 -1, 0 -1 1, 0 1 0');

describe.each([{}, FLOAT])('with %j', (options) => {
  test.each([
    ['a facet is lost', H(TRIANGLE), H(CORNER), 'wrong'],
    ['a row cuts', H(TRIANGLE), H(`${TRIANGLE}, 1 -1 0`), 'wrong'],
    ['a facet is marked', H(TRIANGLE), H(CORNER, '6 -2 -3'), 'wrong'],
    ['half an equation', WALL, H('0 1 -1, 0 1 0'), 'wrong'],
    ['nothing for a triangle', H(TRIANGLE), H('-1 0 0'), 'wrong'],
    ['everything for nothing', H('-2 1, 1 -1'), NO_ROWS, 'wrong'],
    ['a vertex is lost', V('1 0 0, 1 4 0, 1 0 4'), V('1 0 0, 1 4 0'), 'wrong'],
    ['the apex is lost', V('1 2 2, 0 1 0'), V('0 1 0'), 'wrong'],
    ['a ray for a line', V('1 0 0, 0 1 0, 0 -2 0'), V('1 0 0, 0 1 0'), 'wrong'],
    ['no point for one', V('1 0 0'), NO_ROWS, 'wrong'],
    ['the origin for no point', represent('V', 2, []), V('1 0 0'), 'wrong'],
    ['a row touches a corner', H(TRIANGLE), H(`${TRIANGLE}, 0 1 1`), 'redundant'],
    ['a multiple', H(TRIANGLE), H(`${TRIANGLE}, 0 7 0`), 'redundant'],
    ['1 >= 0 stays', H(`${CORNER}, 4 0 0`), H(`${CORNER}, 4 0 0`), 'redundant'],
    ['an equation is hidden', WALL, WALL, 'redundant'],
    ['an equation twice', WALL, H('0 1 0', '0 1 -1, 0 -2 2'), 'redundant'],
    ['a line is hidden', V('1 0 0, 0 1 0, 0 -2 0'), V('1 0 0, 0 1 0, 0 -2 0'), 'redundant'],
    ['more than a contradiction', H('-2 1, 1 -1, 5 1'), H('-2 1, 1 -1, 5 1'), 'redundant'],
    ['the other form', H(TRIANGLE), V('1 0 0, 1 3 0, 1 0 2'), 'malformed'],
    ['other rows for the same set', WALL, H('0 2 1', '0 -3 3'), 'pass'],
    ['a contradiction', H('-2 1, 1 -1, 5 1'), H('-2 1, 1 -1'), 'pass'],
    ['the whole space', H('3 0 0, 0 0 0'), NO_ROWS, 'pass'],
    ['the whole space in one row', H('3 0 0, 0 0 0'), H('3 0 0'), 'pass'],
    ['a cone without its apex', V('1 0 0, 0 1 0, 0 2 0'), V('0 1 0'), 'pass'],
    ['a cone with it', V('0 1 0, 0 2 0'), V('1 0 0, 0 1 0'), 'pass'],
    ['no points', represent('V', 2, []), NO_ROWS, 'pass'],
  ])('%s', (_, input, answer, status) => {
    expect(judge(input, answer, options).status).toBe(status);
  });
});

test('a witness is a point or an inequality that tells the two sets apart', () => {
  expect(judge(H('0 1, 5 -1'), H('0 1')).witness.message).toMatch(
    /^the point \(6\) satisfies every row of the answer, but violates .* \(input row 2\)/,
  );
  expect(judge(V('1 0, 1 5'), V('1 0')).witness.message).toMatch(
    /^the point \(5\) \(input row 2\) violates the inequality .*, which holds for every row of the answer/,
  );
  expect(judge(H(TRIANGLE), H(`${TRIANGLE}, 0 1 1`)).witness.message).toMatch(
    /\(answer row 4\) follows from answer rows 1, 2$/,
  );
});

test('the exact verdict is that of the hull oracle, on right and damaged answers', () => {
  const seen = new Set();
  fc.assert(
    fc.property(fc.noShrink(polyhedra({ maxDimension: 3 })), seeds, (input, seed) => {
      fc.pre(input.rows.length < 20);
      const [dice, right, truth] = [Dice.seeded(seed), reduced(input), provenHull(input)];
      expect(judgeIrredundant(input, right).status).toBe('pass');
      const some = (source) =>
        selectRows(
          source,
          range(source.rows.length).filter(() => !dice.oneIn(5)),
        );
      for (const answer of [input, some(input), some(right), { ...right, linearity: [] }]) {
        const [own, other] = [judgeIrredundant(input, answer), judgeHull(truth, answer)];
        seen.add(own.status);
        const isForgiven = other.status === 'pass' && own.status === 'redundant';
        if (!isForgiven) expect(own.status).toBe(other.status);
        else
          expect(answer.kind === 'H' && (answer.linearity.length > 0 || !!trivialRow(answer))).toBe(
            true,
          );
      }
    }),
    { seed: 3, numRuns: 150 },
  );
  expect([...seen].sort()).toEqual(['pass', 'redundant', 'wrong']);
});

test('a cube with 2^24 vertices is judged without them', () => {
  const cube = family('cube 24', 'H');
  const spare = append(cube, [
    cube.rows[0].map((x, j) => x.add(cube.rows[5][j]).add(j === 0 ? 1 : 0)),
  ]);
  expect([cube, spare].map((answer) => judge(spare, answer).status)).toEqual(['pass', 'redundant']);
});

test('many rows in the plane get the same verdicts', () => {
  const arc = H(
    range(60)
      .map((i) => `${i * i} ${-2 * i} 1`)
      .join(','),
  );
  const answers = [
    arc,
    selectRows(arc, range(59)),
    append(arc, H('1 0 1').rows),
    append(arc, H('1 0 0').rows),
  ];
  expect(answers.map((answer) => judge(arc, answer).status)).toEqual([
    'pass',
    'wrong',
    'redundant',
    'redundant',
  ]);
});

test('rounded rows pass, unless strict, and a facet 10 allowances out does not', () => {
  fc.assert(
    fc.property(displaced(['random', 'redundant'], 'H'), ({ input }) => {
      const [right, { rows: vertices }] = [reduced(input), provenHull(input)];
      fc.pre(vertices.length > 0 && vertices.every(([first]) => first.n !== 0n));
      expect(judge(input, rounded(right), FLOAT).status).toBe('pass');
      const rows = right.rows.with(0, pushed(right.rows[0], 10 * allowanceOf(vertices)));
      expect(judge(input, { ...right, rows }, FLOAT).status).toBe('wrong');
    }),
    { seed: 8, numRuns: 15 },
  );
  const near = rounded(H(TRIANGLE));
  expect(
    [false, true].map((strict) => judge(H(TRIANGLE), near, { ...FLOAT, strict }).status),
  ).toEqual(['pass', 'wrong']);
});
