import { InputError, quote } from '../core/errors.js';
import type { Cocircuits } from '../core/polyhedra/incidences.js';
import { isBelow, negated } from '../core/polyhedra/sign-vectors.js';
import { wordsByLine } from './point-rows.js';

export function looksLikeCocircuits(text: string): boolean {
  const records = wordsByLine(text);
  return records.length > 0 && /^0*[+-][-+0]*$/.test(records[0].cells.join(''));
}

/** One sign vector a line. Negatives are added where they are not listed. */
export function readCocircuits(text: string, name: string): Cocircuits {
  const records = wordsByLine(text).map(({ line, cells }) => ({
    line,
    signs: cells.join(''),
  }));
  const size = records[0]?.signs.length ?? 0;
  const support = (signs: string): string => signs.replaceAll('-', '+');
  for (const { line, signs } of records) {
    if (signs.length !== size || !/^0*[+-][-+0]*$/.test(signs)) {
      throw new InputError(
        `${name}:${line}: a cocircuit is ${size} signs +, - or 0, not all 0, but this is ${quote(signs)}`,
      );
    }
  }
  const supports = records.map(({ signs }) => support(signs));
  for (const [i, { line, signs }] of records.entries()) {
    const inner = records.find(
      (other, k) =>
        isBelow(supports[k], supports[i]) &&
        other.signs !== signs &&
        other.signs !== negated(signs),
    );
    if (inner)
      throw new InputError(
        `${name}:${line}: this is no cocircuit, since its support holds that of line ${inner.line}`,
      );
  }
  return {
    size,
    cocircuits: [...new Set(records.flatMap(({ signs }) => [signs, negated(signs)]))],
  };
}
