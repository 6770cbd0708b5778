import type Fraction from 'fraction.js';
import { formatNumber, ONE, parseNumber } from '../arithmetic/numbers.js';
import type { Role, Row } from './representation.js';

export type Spelling = (x: Fraction) => string;

/** A decimal where that is exact and clearly shorter, as it is for what floating point prints. */
function shortest(x: Fraction): string {
  const [fraction, decimal] = [formatNumber(x), String(x.valueOf())];
  return decimal.length + 2 < fraction.length &&
    /\d$/.test(decimal) &&
    parseNumber(decimal).equals(x)
    ? decimal
    : fraction;
}

/** A row as a person would write it: `3 - x1 + 2 x2 >= 0` or `(1/2, 0)`. */
export function rowText(role: Role, row: Row, spell: Spelling = shortest): string {
  if (role !== 'inequality' && role !== 'equation') {
    return `(${row.slice(1).map(spell).join(', ')})`;
  }
  const terms = row.flatMap((x, i) => {
    if (x.n === 0n) return [];
    const size = spell(x.abs());
    const term = i === 0 ? size : x.abs().equals(ONE) ? `x${i}` : `${size} x${i}`;
    return [`${x.s < 0n ? '-' : '+'} ${term}`];
  });
  const left = terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
  return `${left} ${role === 'equation' ? '=' : '>='} 0`;
}
