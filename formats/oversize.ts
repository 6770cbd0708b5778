// Refusing a large file that is past a limit, without holding it in memory. Its start is read as a
// file of its own, for what a header declares, and then its rows are counted piece by piece.
import { at, InputError } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import type { CountOptions, Format } from './format.js';
import { countMatches } from './row-counts.js';
import { encodingOf } from './text.js';

/** Anything smaller is read whole in little time and memory. */
export const LARGE = 2 ** 21;
const PIECE = 2 ** 16;

export function* decodedChunks(chunks: Iterable<Uint8Array>): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    yield decoder.decode(chunk, { stream: true });
  }
}

export function* slices(text: string): Generator<string> {
  for (let start = 0; start < text.length; start += PIECE) yield text.slice(start, start + PIECE);
}

/** The same text, cut between lines, or else between words. */
function* piecesOf(chunks: Iterable<string>): Generator<string> {
  let rest = '';
  for (const chunk of chunks) {
    const text = rest + chunk;
    const mark = ['\n', '\r', ',', ' ', '\t'].find((candidate) => chunk.includes(candidate));
    const end = mark ? text.lastIndexOf(mark) + 1 : text.length;
    yield text.slice(0, end);
    rest = text.slice(end);
  }
  yield rest;
}

/** Runs `read` on a part of a file. Only a complaint that holds for the whole gets through. */
export function onPart<T>(read: () => T, holds: RegExp = /\bthe limit of\b/): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || holds.test(error.message)) throw error;
    return undefined;
  }
}

export function screenText(
  chunks: () => Iterable<string>,
  formatOf: (head: string) => Format,
  options: CountOptions,
): void {
  const pieces = { [Symbol.iterator]: () => piecesOf(chunks()) };
  const [head] = pieces;
  const quiet = { ...options, warn: undefined };
  if (mayBeOneLongList(head, pieces)) return;
  const format = onPart(() => formatOf(head));
  if (!format) return;
  // Where a format is told by how its counts fit, a part may pass for one with other counts.
  onPart(() => format.read(head, quiet), format.fits && /\brows\b.*\bthe limit of\b/);
  const count = onPart(() => at(options.name, () => format.countRows?.(pieces, quiet))) ?? 0;
  if (count > LIMITS.rows)
    throw new InputError(`${options.name}: there are more rows than the limit of ${LIMITS.rows}`);
}

/** A line too long for a row may be all the points of a Qhull file, or an answer in indices. */
function mayBeOneLongList(head: string, pieces: Iterable<string>): boolean {
  if (/[\r\n]/.test(head)) return false;
  const words = head.trim().split(' ');
  const [dimension, count] = words.slice(0, 2).map(Number);
  const isSize = Number.isInteger(dimension + count) && dimension * count > words.length;
  if (isSize && dimension <= LIMITS.dimension && count <= LIMITS.rows) return true;
  return /^\[?\d{1,9}[ ,][\d ,]*$/.test(head) && countMatches(pieces, /\d+/g) <= LIMITS.rows;
}
