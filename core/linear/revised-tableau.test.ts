import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Dice } from '../../generators/dice.js';
import { LIMITS, listOf, near, seeds } from '../../testing/boundaries.js';
import { abs } from '../arithmetic/numbers.js';
import { unit } from '../arithmetic/vectors.js';
import { range } from '../lists.js';
import { RevisedTableau, Variables } from './revised-tableau.js';
import { WideTableau } from './tableau.js';

const [COUNT, WIDTHS] = [6, [3, 4]];

/** Column 0 is the constant. The variables of all other rows and columns are bounded. */
function both(rows) {
  const width = rows[0].length;
  const axes = range(width).map((k) => unit(width, k));
  const bounded = COUNT + width - 1;
  const variables = new Variables([...rows, ...axes.slice(1), axes[0]], bounded);
  const places = [range(COUNT), [bounded, ...range(width - 1, COUNT)]];
  return [
    new RevisedTableau(variables, ...places.map((list) => Int32Array.from(list)), axes.flat(), 1n),
    new WideTableau(rows.flat(), width, 1n),
  ];
}

function decisions(matrix, width) {
  return range(width).map((j) => ({
    signs: range(COUNT).map((i) => matrix.sign(i, j)),
    zeros: matrix.zeros(COUNT, j),
    minors: j > 0 && range(COUNT).map((i) => matrix.minor(i, (i + 1) % COUNT, j - 1, j)),
    first: j > 0 && matrix.ratioTest(COUNT, 0, j),
  }));
}

const entries = (matrix, width) =>
  String([matrix.denominator, range(width).map((j) => matrix.column(j, range(COUNT)))]);

/** Makes feasible pivots, each into the storage of the tableau two steps back. */
function expectSameWalk(rows, dice) {
  const width = rows[0].length;
  let [fast, plain, spare] = both(rows.map((row) => row.with(0, abs(row[0]))));
  for (let step = 0; step < 5; step++) {
    expect(decisions(fast, width)).toEqual(decisions(plain, width));
    expect(entries(fast, width)).toBe(entries(plain, width));
    const pivots = range(width - 1, 1).flatMap((j) =>
      plain.ratioTest(COUNT, 0, j).map((i) => [i, j]),
    );
    if (pivots.length === 0) return;
    const [i, j] = dice.choose(pivots);
    [fast, plain, spare] = [fast.pivot(i, j, spare), plain.exchanged(i, j), fast];
  }
}

afterEach(() => vi.restoreAllMocks());

test('it decides as the wide tableau does when magnitudes are mixed', () => {
  const entry = fc.oneof(near(0), near(...LIMITS, 200, 400, 2200));
  const matrices = fc.constantFrom(...WIDTHS).chain((width) => listOf(COUNT, listOf(width, entry)));
  fc.assert(
    fc.property(matrices, seeds, (rows, seed) => expectSameWalk(rows, Dice.seeded(seed))),
    { numRuns: 100 },
  );
});

test('it decides as the wide tableau does when rows are nearly dependent', () => {
  fc.assert(
    fc.property(seeds, fc.constantFrom(...LIMITS, 44, 50, 56), (seed, bits) => {
      const dice = Dice.seeded(seed);
      const width = dice.choose(WIDTHS);
      const [u, v] = [0, 1].map(() =>
        range(width).map((j) => dice.bits(bits + 1) * (j === 0 ? 1n : dice.sign())),
      );
      const rows = range(COUNT).map(() => {
        const [a, b] = [dice.big(0, 3), dice.big(0, 3)];
        return u.map((x, j) => a * x + b * v[j] + (dice.oneIn(3) ? dice.sign() : 0n));
      });
      expectSameWalk(rows, dice);
    }),
    { numRuns: 200 },
  );
});

test.each([30, 53, 64, 1024, 1100])('clear signs of %i bits need no exact entry', (bits) => {
  const dice = Dice.seeded(bits);
  const rows = range(COUNT).map((i) => [1n, -1n, i % 2 ? 1n : -1n].map((s) => s * dice.bits(bits)));
  const [fast, plain] = both(rows);
  const exact = vi.spyOn(fast, 'entry');
  expect(decisions(fast, 3)).toEqual(decisions(plain, 3));
  expect(exact).not.toHaveBeenCalled();
});
