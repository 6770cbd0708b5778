import type Fraction from 'fraction.js';
import { ratio } from '../../core/arithmetic/numbers.js';
import { dot, type Vector } from '../../core/arithmetic/vectors.js';
import { type Family, SEED } from '../family.js';
import { differentPoints } from './random-points.js';

/** The inverse stereographic projection of `u / scale`. */
function onSphere(u: Vector, scale: bigint): Fraction[] {
  const [square, unit] = [dot(u, u), scale * scale];
  return [...u.map((x) => 2n * x * scale), square - unit].map((x) => ratio(x, square + unit));
}

export const rationalSphere: Family = {
  name: 'rational-sphere',
  summary: 'N random rational points exactly on the unit sphere, all vertices (V form)',
  parameters: [{ name: 'N', least: 1 }, { name: 'D', least: 2 }, SEED],
  small: [
    [8, 2],
    [10, 3],
    [8, 4],
  ],
  member(n, d, seed) {
    const points = (): Fraction[][] =>
      differentPoints(n, seed, (dice) => dice.vector(d - 1, 2 * n)).map((u) =>
        onSphere(u, BigInt(n)),
      );
    return { dimension: d, vertices: n, V: { count: n, points } };
  },
};
