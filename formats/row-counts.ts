// Counting rows without reading them. A count may stop as soon as it is past the limit.
import { InputError } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';

/** `pattern` is global, and matches once for each row. */
export function countMatches(pieces: Iterable<string>, pattern: RegExp, from = 0): number {
  let count = from;
  for (const piece of pieces) {
    for (pattern.lastIndex = 0; pattern.test(piece); ) count++;
    if (count > LIMITS.rows) break;
  }
  return count;
}

/** Refuses a text that starts with a list of rows, if the first is too long and is no face. */
function checkFirstRow([head]: Iterable<string>): void {
  const row = /^\s*(?:\{\s*"(?:points|vertices|inequalities)"\s*:\s*)?\[\s*\[([^[\]]*)/.exec(head);
  const words = row?.[1].match(/[^\s,]+/g) ?? [];
  const areIndices =
    words.every((word) => /^\d+$/.test(word)) && new Set(words).size >= words.length - 1;
  if (words.length > LIMITS.dimension + 1 && !areIndices)
    throw new InputError(`the first row is beyond the limit of dimension ${LIMITS.dimension}`);
}

const [DIGIT, OPENS, CLOSES, ENDS_ROW, ASSIGNS] = [1, 2, 3, 4, 5];

/**
 * The lists that hold numbers and no further list. `brackets` has them in pairs, as in `[]()`.
 * In an outermost list, each of `rowEnds` ends a row too, and an assignment starts a new count.
 */
export function countInnerLists(pieces: Iterable<string>, brackets: string, rowEnds = ''): number {
  checkFirstRow(pieces);
  const roles = new Uint8Array(2 ** 16).fill(DIGIT, 48, 58);
  for (const [i, sign] of [...brackets].entries()) roles[sign.charCodeAt(0)] = OPENS + (i % 2);
  for (const sign of rowEnds) roles[sign.charCodeAt(0)] = ENDS_ROW;
  roles['='.charCodeAt(0)] = ASSIGNS;
  let [count, depth, isInner, hasNumber] = [0, 0, false, false];
  for (const piece of pieces) {
    for (let i = 0; i < piece.length; i++) {
      const role = roles[piece.charCodeAt(i)];
      if (role === 0) continue;
      if (role === DIGIT) hasNumber = isInner;
      else if (role === ASSIGNS) count = depth === 0 ? 0 : count;
      else if (role !== ENDS_ROW || depth === 1) {
        if (hasNumber && role !== OPENS && ++count > LIMITS.rows) return count;
        hasNumber = false;
        if (role === ENDS_ROW) continue;
        isInner = role === OPENS;
        depth += role === CLOSES ? -1 : 1;
      }
    }
  }
  return count;
}
