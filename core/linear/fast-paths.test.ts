// Each use of floating point, held against plain integer arithmetic around its limits.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listOf, near } from '../../testing/boundaries.js';
import { dotSign } from '../arithmetic/dot-sign.js';
import { rounded } from '../arithmetic/integer-row.js';
import { sign } from '../arithmetic/numbers.js';
import { dot } from '../arithmetic/vectors.js';
import { range } from '../lists.js';
import { rank } from './linear-algebra.js';
import { PRIME, parities, rankModTwo, reachesRankModPrime, residues } from './modular-rank.js';
import { tableau, WideTableau } from './tableau.js';

test('the sign of a dot product is exact where its terms nearly cancel', () => {
  const entry = fc.oneof(near(0, 26, 27, 52, 53, 54, 63, 511, 512, 1023, 1024), fc.bigInt());
  fc.assert(
    fc.property(listOf(4, entry), listOf(4, entry), fc.bigInt(-2n, 2n), (u, v, rest) => {
      const [a, b] = [
        [...u, 1n],
        [...v, rest - dot(u, v)],
      ];
      expect(dotSign(rounded(a), rounded(b))).toBe(sign(rest));
      expect(dotSign(rounded(u), rounded(v))).toBe(sign(dot(u, v)));
    }),
    { numRuns: 3000 },
  );
});

test('a rank modulo the prime is never more than the true one', () => {
  const entry = fc.oneof(near(0, 25, 26, 70), fc.constant(BigInt(PRIME)));
  fc.assert(
    fc.property(listOf(3, listOf(4, entry)), listOf(3, entry), (rows, weights) => {
      const dependent = range(4).map((j) =>
        dot(
          rows.map((row) => row[j]),
          weights,
        ),
      );
      expect(reachesRankModPrime([...rows, dependent].map(residues), rank(rows) + 1)).toBe(false);
    }),
    { numRuns: 1000 },
  );
  expect(
    reachesRankModPrime(
      [
        [1n, 2n],
        [3n, 4n],
      ].map(residues),
      2,
    ),
  ).toBe(true);
  expect(range(8192, 2).some((divisor) => PRIME % divisor === 0)).toBe(false);
});

test('a rank modulo 2 is that of the span, and never more than the true one', () => {
  const rows = fc
    .integer({ min: 1, max: 32 })
    .chain((size) => listOf(6, listOf(size, near(0, 1, 53))));
  fc.assert(
    fc.property(rows, (given) => {
      const all = [...given, given[0].map((x, k) => x - 3n * given[1][k])];
      const span = new Set([String(all[0].map(() => 0n))]);
      for (const row of all)
        for (const other of [...span])
          span.add(String(other.split(',').map((x, k) => (BigInt(x) + row[k]) & 1n)));
      const found = rankModTwo(Int32Array.from(all, parities), range(all.length));
      expect([2 ** found, found <= rank(all)]).toEqual([span.size, true]);
    }),
    { numRuns: 200 },
  );
});

test('a tableau holds the same integers in doubles, in bigints and across the change', () => {
  const scales = fc.constantFrom(
    [0, 1],
    [0, 6, 8],
    [0, 11, 12],
    [0, 15, 16],
    [0, 23, 24],
    [0, 1, 24, 47, 48, 53],
  );
  const matrix = scales.chain((bits) => listOf(4, listOf(4, near(...bits))));
  const kernels = new Set();
  fc.assert(
    fc.property(matrix, listOf(8, fc.nat(15)), (rows, pivots) => {
      let plain = new WideTableau(rows.flat(), 4, 1n);
      let fast = tableau(rows);
      for (const [i, j] of pivots.map((cell) => [cell >> 2, cell & 3])) {
        if (plain.sign(i, j) === 0) continue;
        const before = fast.constructor.name;
        plain = plain.exchanged(i, j);
        fast = fast.pivot(i, j);
        kernels.add(`${before} ${fast.constructor.name}`);
        const state = (t) =>
          String([
            t.denominator,
            range(16).map((c) => [t.entry(c >> 2, c & 3), t.minor(i, c >> 2, j, c & 3)]),
          ]);
        expect(state(fast)).toBe(state(plain));
      }
    }),
    { numRuns: 1500 },
  );
  expect(kernels.size).toBe(4);
});
