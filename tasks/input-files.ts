import type { Case } from '../core/case.js';
import { at } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { savedCase } from '../formats/case-file.js';
import { nameOf } from '../formats/files.js';
import { type FileOptions, readPolyhedron, readSource } from '../formats/read.js';
import { taskNamed } from './index.js';

export type InputOptions = Omit<FileOptions, 'name'>;

/** Any input file. One that hullcheck saved also says which task it is for. */
export function readInputFile(
  path: string,
  options: InputOptions = {},
): { input: Representation; saved?: Case } {
  const [source, name] = [readSource(path, options), nameOf(path)];
  const input = readPolyhedron(source, { ...options, name });
  const saved = typeof source === 'string' ? savedCase(source, input, name) : undefined;
  if (saved) at(name, () => taskNamed(saved.task));
  return { input, saved };
}
