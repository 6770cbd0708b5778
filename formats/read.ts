// The one way in for a polyhedron in any format.
import { at } from '../core/errors.js';
import { expectAnswerTo, type Representation } from '../core/polyhedra/representation.js';
import type { Format, ReadOptions } from './format.js';
import * as LIST from './list.js';
import { wordsByLine } from './point-rows.js';

type FormatName = keyof typeof LIST;

const BY_NAME: Record<FormatName, Format> = { ...LIST };

export const FORMATS = Object.keys(BY_NAME) as FormatName[];

export interface FileOptions extends ReadOptions {
  /** By default the format is told from the text. */
  format?: FormatName;
}

export function formatOf(
  text: string,
  { name = 'input', format, answering }: FileOptions,
): FormatName {
  const first = (test: (candidate: Format) => boolean | undefined): FormatName | undefined =>
    FORMATS.find((candidate) => test(BY_NAME[candidate]));
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  const told =
    format ??
    first(({ isMarked }) => isMarked?.(text)) ??
    first(({ extensions }) => extensions.includes(extension));
  if (told) return told;
  const records = wordsByLine(text);
  // No list of points answers a V-representation.
  return (
    first(({ fits }) => fits?.(records, { name, answering })) ??
    (answering?.kind === 'V' ? 'cdd' : 'table')
  );
}

export function readPolyhedron(text: string, options: FileOptions = {}): Representation {
  const { name = 'input', answering } = options;
  const result = BY_NAME[formatOf(text, options)].read(text, { ...options, name });
  if (answering) at(name, () => expectAnswerTo(answering, result));
  return result;
}
