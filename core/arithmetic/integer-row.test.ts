import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS, listOf, near } from '../../testing/boundaries.js';
import { isSmall, primitiveRow, rounded, smallDot, widened } from './integer-row.js';
import { abs } from './numbers.js';
import { dot, primitive } from './vectors.js';

const isSafe = (x) => abs(x) < 2n ** 53n;

test('a row in doubles has the same primitive row as in bigints, and stays in doubles', () => {
  const rows = fc
    .tuple(listOf(3, near(0, 1, 21, 26, 27, 31, 52, 53)), near(0, 1, 26, 31))
    .map(([row, factor]) => row.map((x) => x * factor))
    .filter((row) => row.every(isSafe));
  fc.assert(
    fc.property(rows, (row) => {
      const found = primitiveRow(row.map(Number));
      expect([isSmall(found), widened(found)]).toEqual([true, primitive(row)]);
    }),
    { numRuns: 500 },
  );
});

test('rounding loses nothing, and a compact row is in doubles exactly when those are safe', () => {
  fc.assert(
    fc.property(listOf(2, near(...LIMITS)), (row) => {
      const { compact, exact } = rounded(row);
      expect([exact, rounded(compact).exact, isSmall(compact)]).toEqual([
        row,
        row,
        row.every(isSafe),
      ]);
    }),
    { numRuns: 1000 },
  );
});

test('a small dot product is exact while its magnitudes add up to a safe integer, and else NaN', () => {
  const terms = fc.oneof(
    fc.tuple(near(0), near(0, 51, 52, 53, 63, 1024)),
    fc.tuple(near(26), near(25, 26, 27)),
  );
  fc.assert(
    fc.property(fc.array(terms, { minLength: 1, maxLength: 3 }), (pairs) => {
      const [u, v] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      const fits = isSafe(dot(u.map(abs), v.map(abs))) && v.map(Number).every(Number.isFinite);
      expect(smallDot(u.map(Number), v.map(Number))).toBe(fits ? Number(dot(u, v)) : Number.NaN);
    }),
    { numRuns: 2000 },
  );
});
