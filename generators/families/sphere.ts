import { range } from '../../core/lists.js';
import { Dice } from '../dice.js';
import type { Family } from '../family.js';
import { CLOUD } from './random-points.js';

const RADIUS = 1_000_000;

/** Sums of uniform numbers are near enough to normal, and the same on every machine. */
function nearSphere(dice: Dice, d: number): number[] {
  const normal = range(d).map(() => range(12).reduce((x) => x + dice.int(-1e6, 1e6), 0.5));
  const length = Math.sqrt(normal.reduce((total, x) => total + x * x, 0));
  return normal.map((x) => Math.round((x / length) * RADIUS));
}

export const sphere: Family = {
  name: 'sphere',
  summary: 'N random points on the sphere of radius 10^6, rounded to integers (V form)',
  parameters: CLOUD,
  small: [
    [12, 2],
    [12, 3],
    [9, 4],
  ],
  member(n, d, seed) {
    const points = (): number[][] => {
      const dice = Dice.seeded(seed);
      return range(n).map(() => nearSphere(dice, d));
    };
    return { dimension: d, V: { count: n, points } };
  },
};
