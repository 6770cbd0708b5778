import type { Kind, Representation } from '../core/polyhedra/representation.js';
import type { Dice } from './dice.js';

/** A kind of input that is generated on purpose, because hull code is known to stumble on it. */
export interface InputClass {
  name: string;
  summary: string;
  /** The dimensions in which it can be drawn. */
  dimensions: readonly [least: number, most: number];
  /** Set if it exists in one form only. */
  only?: Kind;
  /** Where no input of this dimension is at hand, one of another. */
  draw(dice: Dice, kind: Kind, dimension: number): Representation;
}

/** Low dimensions come up more often: they are quick, and their failures are easy to read. */
export function drawDimension(dice: Dice, least: number, most: number): number {
  const [a, b] = [dice.int(least, most), dice.int(least, most)];
  return Math.max(Math.min(a, b), dice.oneIn(2) ? least : Math.min(2, most));
}
