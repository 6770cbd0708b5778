// Integers at and around the limits of doubles and machine words.
import fc from 'fast-check';
import { range } from '../core/lists.js';

/** Powers of two at which some fast path changes. The largest double is just below 2^1024. */
export const LIMITS = [0, 26, 27, 31, 32, 48, 52, 53, 54, 63, 64, 511, 512, 1023, 1024, 1100];

/** Within 3 of one of these powers of two, or of its negative. */
export const near = (...bits) =>
  fc
    .tuple(fc.constantFrom(...bits), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
    .map(([bit, offset, side]) => side * ((1n << BigInt(bit)) + offset));

export const listOf = (length, item) => fc.array(item, { minLength: length, maxLength: length });

export const seeds = fc.noShrink(fc.noBias(fc.nat()));

/** Points of the grid {-2, ..., 2}^d times 2^bits, some moved by one: full of ties and near ties. */
export function shakenGrid(dice, count, dimension, bits) {
  const coordinate = () => (dice.big(-2, 2) << BigInt(bits)) + (dice.oneIn(4) ? dice.sign() : 0n);
  return range(count).map(() => [1n, ...range(dimension).map(coordinate)]);
}
