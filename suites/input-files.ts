import type { Case } from '../core/case.js';
import { savedCase } from '../core/formats/case-file.js';
import { type ReadOptions, readCdd } from '../core/formats/cdd-reader.js';
import type { Representation } from '../core/representation.js';
import { nameOf, readText } from './files.js';

export type InputOptions = Omit<ReadOptions, 'name'>;

export function readRepresentation(path: string, options: InputOptions = {}): Representation {
  return readCdd(readText(path), { ...options, name: nameOf(path) });
}

/** Any input file. One that hullcheck saved also says which task it is for. */
export function readCaseFile(
  path: string,
  options: InputOptions = {},
): { input: Representation; saved?: Case } {
  const [text, name] = [readText(path), nameOf(path)];
  const input = readCdd(text, { ...options, name });
  return { input, saved: savedCase(text, input, name) };
}
