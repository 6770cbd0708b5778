// Counts the rows of a cdd/lrs file without reading them.
import { LIMITS } from '../core/limits.js';
import { BEGIN } from './cdd-blocks.js';
import type { CountOptions } from './format.js';
import { linesOfPieces } from './row-list.js';

/** The rows of the largest matrix that may pass the limit, from the count of its numbers. */
export function countCddRows(pieces: Iterable<string>, { size = Infinity }: CountOptions): number {
  let [most, numbers] = [0, 0];
  let header: string[] | undefined;
  // A number takes two characters, so in most files a matrix has no room to pass the limit.
  const isSafe = (): boolean => size < 2 * Number(header?.[1]) * LIMITS.rows;
  for (const { text } of linesOfPieces(piecesToCount(pieces, isSafe))) {
    const begin = text[0] > '9' ? BEGIN.exec(text) : null;
    if (begin) [header, numbers] = [[], 0];
    if (!header) continue;
    let rest = begin ? text.slice(begin[0].length) : text;
    if (header.length < 2) {
      const shape = /^(\d+|\*{3,})(?:\s+(\d+))?(?:\s+(?:integer|rational|real)\b|$)/i.exec(rest);
      if (!shape) continue;
      header.push(...shape.slice(1).filter(Boolean));
      rest = rest.slice(shape[0].length);
    }
    numbers += leadingNumbers(rest);
    if (Number(header[1]) > 0) most = Math.max(most, Math.floor(numbers / Number(header[1])));
    if (text[0] > '9' && /^end\b/i.test(text)) header = undefined;
  }
  return most;
}

/** Within a matrix that is safe from the limit, only the start of another one matters. */
function* piecesToCount(pieces: Iterable<string>, isSafe: () => boolean): Generator<string> {
  for (const piece of pieces) if (!isSafe() || /begin/i.test(piece)) yield piece;
}

const [SPACE, PLUS, NINE] = [...' +9'].map((sign) => sign.charCodeAt(0));

/** How many words of a text come before the first that does not start as a number does. */
function leadingNumbers(text: string): number {
  let [count, before] = [0, SPACE];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (before <= SPACE && code > SPACE) {
      if (code < PLUS || code > NINE) break;
      count++;
    }
    before = code;
  }
  return count;
}
