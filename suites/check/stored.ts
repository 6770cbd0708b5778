// Cases that come from files: the failures of earlier runs, and a user's corpus.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../core/errors.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import { withFile, writeAtomically } from '../../formats/files.js';
import { EXTENSIONS } from '../../formats/read.js';
import { withSlashes } from '../../runners/paths.js';
import { caseIdOf, Subject } from '../../tasks/facts/subject.js';
import { ALL_TASKS, taskOf } from '../../tasks/index.js';
import { type InputOptions, readInputFile } from '../../tasks/input-files.js';
import type { Finding } from '../record.js';
import type { StoredCase } from './jobs.js';

/** These may as well be notes, expected results or a compiler's output. */
const PERHAPS_INPUT = /\.(json|txt|dat|in|poly|obj|npy)$/i;
const INPUT_FILE = new RegExp(`\\.(${[...EXTENSIONS, 'pts'].join('|')})$`, 'i');

function filesUnder(folder: string, options: InputOptions): string[] {
  const isReadable = (path: string): boolean => {
    try {
      return readInputFile(path, { ...options, warn: undefined }) !== undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      options.warn?.(`left out: ${error.message}`);
      return false;
    }
  };
  return withFile(folder, 'list it', () =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => INPUT_FILE.test(name) || PERHAPS_INPUT.test(name))
      .map((name) => withSlashes(join(folder, name)))
      .sort()
      .filter((path) => statSync(path).isFile() && (!PERHAPS_INPUT.test(path) || isReadable(path))),
  );
}

/** The functions that a plain file is put to: the hull tasks, unless tasks are named. */
export function methodsFor(
  input: Representation,
  tasks: readonly string[] = ['facets', 'vertices'],
): string[] {
  return ALL_TASKS.filter(
    ({ name, kinds }) => tasks.includes(taskOf(name)) && kinds.includes(input.kind),
  ).map(({ name }) => name);
}

function casesIn(
  files: string[],
  origin: StoredCase['origin'],
  tasks: readonly string[] | undefined,
  options: InputOptions,
): StoredCase[] {
  return files.flatMap((file) => {
    const { input, saved } = readInputFile(file, options);
    const cases = saved ? [saved] : methodsFor(input, tasks).map((task) => ({ task, input }));
    return cases
      .map((testCase) => new Subject(testCase))
      .map(({ id, text }) => ({ id, text, origin, file }));
  });
}

export function corpusCases(
  folder: string,
  tasks: readonly string[] | undefined,
  options: InputOptions,
): StoredCase[] {
  const files = filesUnder(folder, options);
  if (files.length === 0)
    throw new InputError(`${folder}: there are no input files in it, such as *.ine or *.ext`);
  return casesIn(files, 'corpus', tasks, options);
}

export function savedFailures(out: string, options: InputOptions): StoredCase[] {
  const folder = join(out, 'failures');
  return existsSync(folder)
    ? casesIn(filesUnder(folder, options), 'saved', undefined, options)
    : [];
}

/** The name comes from the content, so no other failure is ever overwritten. */
export function saveFailure(out: string, task: string, { input }: Finding): string {
  const extension = /^H-representation$/m.test(input) ? 'ine' : 'ext';
  const path = withSlashes(join(out, 'failures', `${task}-${caseIdOf(input)}.${extension}`));
  if (!existsSync(path)) writeAtomically(path, input);
  return path;
}
