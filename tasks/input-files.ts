import type { Case } from '../core/case.js';
import { at } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { savedCase } from '../formats/case-file.js';
import { nameOf } from '../formats/files.js';
import type { Source } from '../formats/format.js';
import { type FileOptions, readPolyhedron, readSource } from '../formats/read.js';
import { taskNamed } from './index.js';

export type InputOptions = Omit<FileOptions, 'name'>;

/** Any input file. One that hullcheck saved also says which task it is for. */
export function readInputFile(
  path: string,
  options: InputOptions = {},
): { input: Representation; saved?: Case } {
  return readInput({ source: readSource(path, options), name: nameOf(path) }, options);
}

/** A file that has been read, since a pipe can be read only once. */
export interface InputFile {
  source: Source;
  name: string;
}

export function readInput(
  { source, name }: InputFile,
  options: InputOptions,
): { input: Representation; saved?: Case } {
  const input = readPolyhedron(source, { ...options, name });
  const saved = typeof source === 'string' ? savedCase(source, input, name) : undefined;
  if (saved) at(name, () => taskNamed(saved.task));
  return { input, saved };
}
