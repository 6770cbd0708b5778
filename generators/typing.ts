// How much there is to type of a number, and numbers near it of which there is less.
import type Fraction from 'fraction.js';
import { fromDouble, toDouble } from '../core/arithmetic/numbers.js';
import { range } from '../core/lists.js';
import { type Arithmetic, isInexact, stored } from '../core/polyhedra/number-types.js';

const MOST_DIGITS = 17;

/** What the program holds when this is typed. */
export function typed(decimal: number | string, declared: Arithmetic): Fraction | undefined {
  const value = stored(Number(decimal), declared);
  return Number.isFinite(value) ? fromDouble(value) : undefined;
}

/** The shortest decimal that the program reads as `x`. */
export function decimalOf(x: Fraction, declared: Arithmetic): number {
  const value = toDouble(x);
  if (declared.arithmetic !== 'float32') return value;
  const shortened = range(MOST_DIGITS, 1).map((digits) => Number(value.toPrecision(digits)));
  return shortened.find((short) => Math.fround(short) === value) ?? value;
}

/** Its characters, without a sign: as a decimal for floating point, and else as a fraction. */
export function lengthOf(x: Fraction, declared: Arithmetic): number {
  if (!isInexact(declared)) return String(x.n).length + (x.d === 1n ? 0 : 1 + String(x.d).length);
  const size = Math.abs(decimalOf(x, declared));
  return Math.min(
    String(size).replace(/^0\./, '.').length,
    size.toExponential().replace('+', '').length,
  );
}
