import type { Restrictions } from '../core/domain.js';
import type { Kind, Representation } from '../core/polyhedra/representation.js';
import type { Dice } from './dice.js';

/** What a class may know of the check that it draws for. */
export interface Aim extends Restrictions {
  /** How often the class has had its turn before. */
  round?: number;
}

/** A kind of input that is generated on purpose, because hull code is known to stumble on it. */
export interface InputClass {
  name: string;
  summary: string;
  /** The dimensions in which it can be drawn. */
  dimensions: readonly [least: number, most: number];
  /** How far down and up it goes for a domain that has none of those dimensions. */
  floor?: number;
  ceiling?: number;
  /** Its point is its numbers, so they are not scaled to integers for a domain that wants those. */
  hasOwnNumbers?: boolean;
  hasSignedZeros?: boolean;
  /** So large that right code may be too slow for it. */
  isLarge?: boolean;
  /** Whether a check of this domain takes it unasked. By default it does. */
  suits?(domain: Restrictions): boolean;
  /** Set if it exists in one form only. */
  only?: Kind;
  /** Where no input of this dimension is at hand, one of another. */
  draw(dice: Dice, kind: Kind, dimension: number, aim?: Aim): Representation;
}

/** Low dimensions come up more often: they are quick, and their failures are easy to read. */
export function drawDimension(dice: Dice, least: number, most: number): number {
  const [a, b] = [dice.int(least, most), dice.int(least, most)];
  return Math.max(Math.min(a, b), dice.oneIn(2) ? least : Math.min(2, most));
}
