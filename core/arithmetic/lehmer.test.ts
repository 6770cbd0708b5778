import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gcd } from './numbers.js';

const euclid = (x, y) => {
  let [a, b] = [x, y];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
};

const long = fc.nat(1200).chain((bits) => {
  const power = 1n << BigInt(bits);
  const nearPower = fc.bigInt(-3n, 3n).map((offset) => power + offset);
  return fc.oneof(fc.noBias(fc.bigInt(-power, power)), nearPower);
});

test('the gcd of long numbers is that of Euclid', () => {
  fc.assert(
    fc.property(long, long, long, (x, y, common) => {
      expect(gcd(x * common, y * common)).toBe(euclid(x * common, y * common));
      expect(gcd(x * common, x * common + y)).toBe(euclid(x * common, y));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('it is known for Fibonacci and Mersenne numbers, whose quotients are least and huge', () => {
  const fibonacci = [0n, 1n];
  while (fibonacci.length <= 30000) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
  expect(gcd(fibonacci[30000], fibonacci[29999])).toBe(1n);
  expect(gcd(fibonacci[30000], fibonacci[29700])).toBe(fibonacci[300]);
  expect(gcd(2n ** 30000n - 1n, 2n ** 17500n - 1n)).toBe(2n ** 2500n - 1n);
});
