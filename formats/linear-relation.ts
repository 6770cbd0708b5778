// A relation written out, as in `2x1 - 1/3x2 <= 5` (PORTA) or `x[1] + 1 >= 2x[2]` (Normaliz).

import type Fraction from 'fraction.js';
import { ONE, parseNumber, ZERO } from '../core/arithmetic/numbers.js';
import { InputError, quote } from '../core/errors.js';
import type { Row } from '../core/polyhedra/representation.js';

const SIGN = /<=|=<|>=|=>|==|[=<>]/;
const TERM =
  /([+-]?)((?:\d+\/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)?)(?:\*?x(?:(\d+)|\[(\d+)\]))?/iy;

export interface Relation {
  /** As cdd has it: `b + a.x` is 0, at least 0, or above 0. */
  row: Row;
  type: 'equation' | 'inequality' | 'strict';
}

/** `difference` is the left side less the right side. */
export function relationOf(difference: Row, sign: string): Relation {
  if (SIGN.exec(sign)?.[0] !== sign)
    throw new InputError(`expected <=, >= or =, found ${quote(sign)}`);
  const row = sign.includes('<') ? difference.map((x) => (x.n === 0n ? x : x.neg())) : difference;
  if (!/[<>]/.test(sign)) return { row, type: 'equation' };
  return { row, type: sign.includes('=') ? 'inequality' : 'strict' };
}

export function parseRelation(text: string, dimension: number): Relation {
  const sign = SIGN.exec(text);
  if (!sign) throw new InputError(`${quote(text.trim())} has no <=, >= or =`);
  const difference = new Array<Fraction>(dimension + 1).fill(ZERO);
  addTerms(difference, text.slice(0, sign.index), '+');
  addTerms(difference, text.slice(sign.index + sign[0].length), '-');
  return relationOf(difference, sign[0]);
}

function addTerms(row: Fraction[], side: string, positive: '+' | '-'): void {
  const text = side.replace(/\s+/g, '');
  const fault = (): InputError =>
    new InputError(`${quote(side.trim())} is not a sum of terms such as 2x1 or -1/3x2`);
  if (text === '' || /[\d.]\s+[\d.]/.test(side)) throw fault();
  for (let start = 0; start < text.length; start = TERM.lastIndex) {
    TERM.lastIndex = start;
    const [, sign, factor, plain, bracketed] = TERM.exec(text) as RegExpExecArray;
    const variable = plain ?? bracketed;
    if ((start > 0 && !sign) || (!factor && !variable)) throw fault();
    const column = Number(variable ?? 0);
    if (variable && (column < 1 || column >= row.length))
      throw new InputError(`there is no variable ${variable}: they go from 1 to ${row.length - 1}`);
    const value = factor ? parseNumber(factor) : ONE;
    row[column] = (sign || '+') === positive ? row[column].add(value) : row[column].sub(value);
  }
}
