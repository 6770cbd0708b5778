// Numbers for formats that have no fractions.

import type Fraction from 'fraction.js';
import { exactDecimal, formatNumber, toDouble } from '../../core/arithmetic/numbers.js';
import { InputError, quote } from '../../core/errors.js';
import type { Row } from '../../core/polyhedra/representation.js';
import type { Warn } from './writer.js';

/** Each point as a line. What no decimal gives exactly is rounded, with a warning. */
export function decimalLines(points: readonly Row[], format: string, warn: Warn): string[] {
  let [count, example] = [0, ''];
  const rounded = (x: Fraction): string => {
    const double = toDouble(x);
    if (double === 0 || !Number.isFinite(double))
      throw new InputError(
        `${format} has no fractions, and no double is near ${quote(formatNumber(x))}`,
      );
    if (count++ === 0) example = quote(formatNumber(x));
    return String(double);
  };
  const lines = points.map((point) => point.map((x) => exactDecimal(x) ?? rounded(x)).join(' '));
  if (count > 0) {
    const which = count === 1 ? `${example} is` : `${count} numbers such as ${example} are`;
    warn(`${format} has no fractions, so ${which} rounded to double precision`);
  }
  return lines;
}
