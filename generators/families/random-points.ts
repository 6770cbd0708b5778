import { Dice } from '../dice.js';
import { type Parameter, SEED } from '../family.js';

export const CLOUD: Parameter[] = [{ name: 'N', least: 1 }, { name: 'D', least: 1 }, SEED];

/** The first `count` different results of `draw`. There must be that many to be had. */
export function differentPoints<T>(count: number, seed: number, draw: (dice: Dice) => T[]): T[][] {
  const dice = Dice.seeded(seed);
  const points = new Map<string, T[]>();
  while (points.size < count) {
    const point = draw(dice);
    points.set(String(point), point);
  }
  return [...points.values()];
}
