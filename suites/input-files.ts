import type { Case } from '../core/case.js';
import { savedCase } from '../core/formats/case-file.js';
import type { ReadOptions } from '../core/formats/options.js';
import { readPolyhedron } from '../core/formats/read.js';
import type { Representation } from '../core/representation.js';
import { nameOf, readText } from './files.js';

export type InputOptions = Omit<ReadOptions, 'name'>;

/** Any input file. One that hullcheck saved also says which task it is for. */
export function readInputFile(
  path: string,
  options: InputOptions = {},
): { input: Representation; saved?: Case } {
  const [text, name] = [readText(path), nameOf(path)];
  const input = readPolyhedron(text, { ...options, name });
  return { input, saved: savedCase(text, input, name) };
}
