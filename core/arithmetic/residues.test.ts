import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dice } from '../../generators/dice.js';
import { seeds } from '../../testing/boundaries.js';
import { range } from '../lists.js';
import { rounded } from './integer-row.js';
import { Residues } from './residues.js';
import { dot } from './vectors.js';

const annuls = (u, v, bound) =>
  new Residues(u.length).of(rounded(u)).annuls(new Residues(v.length).of(rounded(v)), bound);

const isPrime = (n) => range(2896, 2).every((k) => n % k !== 0);
const PRIMES = range(300)
  .map((k) => 2 ** 23 - k)
  .filter(isPrime)
  .map(BigInt);

test('a multiple of the first primes is not taken for zero, however many they are', () => {
  let product = 1n;
  for (const prime of PRIMES) {
    product *= prime;
    for (const value of [product, -product])
      expect(annuls([value + 7n, 7n], [1n, -1n], Number(product))).toBe(false);
  }
  expect(PRIMES.length).toBeGreaterThan(16);
});

test('a product is proven zero just if it is, within the reach of the primes', () => {
  fc.assert(
    fc.property(seeds, fc.constantFrom(2, 11, 100), fc.nat(355), (seed, size, bits) => {
      const dice = Dice.seeded(seed);
      const [u, v] = range(2).map(() =>
        range(size - 1).map(() => dice.sign() * dice.bits(dice.int(1, 90))),
      );
      const value = dice.oneIn(2) ? 0n : dice.sign() * dice.bits(dice.int(1, bits + 1));
      expect(annuls([...u, 1n], [...v, value - dot(u, v)], 2 ** (bits + 1))).toBe(value === 0n);
    }),
    { numRuns: 300 },
  );
  expect([annuls([0n], [0n], 2 ** 400), annuls([0n], [0n], Number.NaN)]).toEqual([false, false]);
});

test('entries on both sides of what doubles reduce exactly give the same residues', () => {
  for (const edge of [2n ** 52n, 2n ** 53n]) {
    for (const x of range(9, -4).flatMap((k) => [edge + BigInt(k), -edge - BigInt(k)])) {
      const [high, low] = [x >> 20n, x & 0xfffffn];
      const proofs = [-1n, 0n, 1n].map((slip) =>
        annuls([x, high, low + slip], [-1n, 1n << 20n, 1n], 2 ** 60),
      );
      expect(proofs).toEqual([false, true, false]);
    }
  }
});
