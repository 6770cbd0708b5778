import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForceHull } from '../../testing/brute-force.js';
import { ratio } from '../arithmetic/numbers.js';
import { dot, integerRow } from '../arithmetic/vectors.js';
import { represent, roles } from '../polyhedra/representation.js';
import { locate, maximize } from './lp.js';

const vector = (length) => fc.array(fc.bigInt(-2n, 2n), { minLength: length, maxLength: length });

test('a maximum is the best vertex, and there is none if the set is empty or a ray improves', () => {
  fc.assert(
    fc.property(
      vector(3),
      fc.array(vector(4), { minLength: 1, maxLength: 8, size: 'max' }),
      (objective, rows) => {
        const truth = bruteForceHull(represent('H', 3, rows));
        const gains = truth.rows
          .map(integerRow)
          .map((v) => ratio(dot([0n, ...objective], v), v[0] || 1n));
        const role = roles(truth);
        const unbounded = gains.some(
          (gain, i) => (role[i] === 'ray' && gain.gt(0)) || (role[i] === 'line' && gain.n !== 0n),
        );
        const [best] = gains.filter((_, i) => role[i] === 'point').sort((a, b) => b.compare(a));
        expect(maximize(objective, rows)?.value.toFraction()).toBe(
          unbounded ? undefined : best?.toFraction(),
        );
      },
    ),
    { numRuns: 400 },
  );
});

test("Beale's cycling example ends at its optimum", () => {
  const axes = [
    [0, 1, 0, 0, 0],
    [0, 0, 1, 0, 0],
    [0, 0, 0, 1, 0],
    [0, 0, 0, 0, 1],
  ];
  const rows = [[0, -1, 32, 4, -36], [0, -1, 24, 1, -6], [1, 0, 0, -1, 0], ...axes].map((row) =>
    row.map(BigInt),
  );
  expect(maximize([3n, -80n, 2n, -24n], rows).value.toFraction()).toBe('5');
});

test('a target is inside a cone only by way of its rows and its linear rows', () => {
  expect(locate([-1n, 2n], [[0n, 1n]], [[1n, 0n]]).inside).toBe(true);
  expect(
    locate(
      [-1n, 2n],
      [
        [0n, 1n],
        [1n, 0n],
      ],
    ).inside,
  ).toBe(false);
  expect(locate([0n, 0n], []).inside).toBe(true);
});

test.each([52, 80, 1030])(
  'bounds that doubles cannot tell apart are priced exactly, near 2^%i',
  (bits) => {
    const large = 2n ** BigInt(bits);
    const rows = [3n, 1n, 0n, 2n].map((slack) => [large + slack, -large - 1n]);
    expect(maximize([1n], rows).point).toEqual([large + 1n, large]);
  },
);
