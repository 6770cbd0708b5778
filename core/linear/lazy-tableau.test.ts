import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Dice } from '../../generators/dice.js';
import { LIMITS, listOf, near, seeds } from '../../testing/boundaries.js';
import { family, solve, sortedRows } from '../../testing/polyhedra.js';
import { abs } from '../arithmetic/numbers.js';
import { range } from '../lists.js';
import { LazyTableau } from './lazy-tableau.js';
import { WideTableau } from './tableau.js';

const [HEIGHT, WIDTH] = [5, 3];
const PLACES = range(WIDTH).flatMap((j) => range(HEIGHT).map((i) => [i, j]));

function both(rows) {
  const plain = new WideTableau(rows.flat(), WIDTH, 1n);
  return [LazyTableau.from(plain, HEIGHT, WIDTH), plain];
}

/** Minors first, since a sign that is in doubt makes its entry exact. */
function decisions(matrix) {
  return {
    minors: PLACES.map(([i, j]) => matrix.minor(i, (i + 1) % HEIGHT, j, (j + 1) % WIDTH)),
    first: range(WIDTH - 1, 1).map((j) => matrix.ratioTest(HEIGHT, 0, j)),
    zeros: range(WIDTH).map((j) => matrix.zeros(HEIGHT, j)),
    signs: PLACES.map(([i, j]) => matrix.sign(i, j)),
  };
}

const entries = (matrix) => String([matrix.denominator, PLACES.map((at) => matrix.entry(...at))]);

/** A finite double, times 2^1074. */
function scaled(x) {
  let shift = 1074n;
  for (; !Number.isInteger(x); x *= 2) shift--;
  return BigInt(x) << shift;
}

/** The entries that are further from their estimates than the bounds say. */
function broken({ values, errors }, plain) {
  return PLACES.filter(([i, j], at) => {
    if (!(errors[at] < Infinity)) return false;
    const off = scaled(values[at]) * plain.denominator - (plain.entry(i, j) << 1074n);
    return abs(off) > scaled(errors[at]) * plain.denominator;
  });
}

/** Reads nothing on the way, so that errors add up. */
function walk(rows, dice, steps) {
  let [lazy, plain] = both(rows);
  for (let step = 0; step < steps; step++) {
    const pivots = PLACES.filter((at) => plain.sign(...at) !== 0);
    if (pivots.length === 0) break;
    const at = dice.choose(pivots);
    [lazy, plain] = [lazy.pivot(...at), plain.exchanged(...at)];
    expect(broken(lazy, plain)).toEqual([]);
  }
  expect(decisions(lazy)).toEqual(decisions(plain));
  expect(entries(lazy)).toBe(entries(plain));
  return [lazy, plain];
}

afterEach(() => vi.restoreAllMocks());

test('it decides as the wide tableau does when magnitudes are mixed', () => {
  const entry = fc.oneof(near(0), near(...LIMITS, 200, 500, 900, 1000, 2200));
  fc.assert(
    fc.property(listOf(HEIGHT, listOf(WIDTH, entry)), seeds, (rows, seed) => {
      walk(rows, Dice.seeded(seed), seed % 6);
    }),
    { numRuns: 200 },
  );
});

test('it decides as the wide tableau does when rows are nearly dependent', () => {
  fc.assert(
    fc.property(seeds, fc.constantFrom(...LIMITS, 20, 44, 50, 56), (seed, bits) => {
      const dice = Dice.seeded(seed);
      const [u, v] = [0, 1].map(() => range(WIDTH).map(() => dice.bits(bits + 1) * dice.sign()));
      const rows = range(HEIGHT).map(() => {
        const [a, b] = [dice.big(0, 3), dice.big(0, 3)];
        return u.map((x, j) => a * x + b * v[j] + (dice.oneIn(3) ? dice.sign() : 0n));
      });
      walk(rows, dice, dice.int(1, 8));
    }),
    { numRuns: 200 },
  );
});

const randomRows = (dice, bits) =>
  range(HEIGHT).map(() => range(WIDTH).map(() => dice.bits(bits) * dice.sign()));

test('a long walk holds on to a bounded number of tableaus, and can end in a sum', () => {
  const dice = Dice.seeded(1);
  const [lazy, plain] = walk(randomRows(dice, 60), dice, 400);
  const held = ({ origin }) => (origin ? 1 + held(origin.before) : 0);
  expect(held(lazy)).toBeLessThanOrEqual(128);
  expect(entries(lazy.withSum(0, [1, 2], [1]))).toBe(entries(plain.withSum(0, [1, 2], [1])));
});

test.each([30, 64, 200])('clear signs of %i bits need no exact entry', (bits) => {
  const [lazy, plain] = both(randomRows(Dice.seeded(bits), bits));
  const [after, expected] = [lazy, plain].map((matrix) =>
    matrix.pivot(0, 0).pivot(1, 1).pivot(2, 2),
  );
  const exact = vi.spyOn(after, 'entry');
  expect(decisions(after)).toEqual(decisions(expected));
  expect(exact).not.toHaveBeenCalled();
});

test.each(['avis-fukuda', 'avis-fukuda-lex'])(
  '%s finds the facets of a cyclic polytope on it',
  (name) => {
    const pivot = vi.spyOn(LazyTableau.prototype, 'pivot');
    const found = solve(family('cyclic 16 9', 'V'), name);
    expect(sortedRows(found)).toEqual(sortedRows(family('cyclic 16 9', 'H')));
    expect(pivot).toHaveBeenCalled();
  },
);
