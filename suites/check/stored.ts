// Cases that come from files: the failures of earlier runs, and a user's corpus.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Case } from '../../core/case.js';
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

const HULL_TASKS = ['facets', 'vertices'];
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
export function methodsFor(input: Representation, tasks: readonly string[] = HULL_TASKS): string[] {
  return ALL_TASKS.filter(
    ({ name, kinds }) => tasks.includes(taskOf(name)) && kinds.includes(input.kind),
  ).map(({ name }) => name);
}

interface InputFile {
  file: string;
  input: Representation;
  saved?: Case;
}

function inputsUnder(folder: string, options: InputOptions): InputFile[] {
  return filesUnder(folder, options).map((file) => ({ file, ...readInputFile(file, options) }));
}

function casesOf({ input, saved }: InputFile, tasks?: readonly string[]): Case[] {
  return saved ? [saved] : methodsFor(input, tasks).map((task) => ({ task, input }));
}

function stored(testCase: Case, origin: StoredCase['origin'], file: string): StoredCase {
  const { id, text } = new Subject(testCase);
  return { id, text, origin, file };
}

/**
 * The cases for an implementation with given functions. Unless tasks are named, one that does no hull
 * task gets the files for all its own.
 */
export function readCorpus(
  folders: readonly string[],
  tasks: readonly string[] | undefined,
  options: InputOptions,
): (methods: readonly string[]) => StoredCase[] {
  const inputs = folders.flatMap((folder) => {
    const found = inputsUnder(folder, options);
    if (found.length > 0) return found;
    throw new InputError(`${folder}: there are no input files in it, such as *.ine or *.ext`);
  });
  // Implementations share the cases, since writing and hashing a large file is slow.
  const made = inputs.map(() => new Map<string, StoredCase>());
  const caseOf = (testCase: Case, i: number): StoredCase => {
    const one = made[i].get(testCase.task) ?? stored(testCase, 'corpus', inputs[i].file);
    made[i].set(testCase.task, one);
    return one;
  };
  return (methods) => {
    const own = methods.map(taskOf);
    const asked = tasks ?? (own.some((task) => HULL_TASKS.includes(task)) ? HULL_TASKS : own);
    return inputs.flatMap((one, i) =>
      casesOf(one, asked)
        .filter(({ task }) => methods.includes(task))
        .map((testCase) => caseOf(testCase, i)),
    );
  };
}

export function savedFailures(out: string, options: InputOptions): StoredCase[] {
  const folder = join(out, 'failures');
  return (existsSync(folder) ? inputsUnder(folder, options) : []).flatMap((one) =>
    casesOf(one).map((testCase) => stored(testCase, 'saved', one.file)),
  );
}

/** The name comes from the content, so no other failure is ever overwritten. */
export function saveFailure(out: string, task: string, { input }: Finding): string {
  const extension = /^H-representation$/m.test(input) ? 'ine' : 'ext';
  const path = withSlashes(join(out, 'failures', `${task}-${caseIdOf(input)}.${extension}`));
  if (!existsSync(path)) writeAtomically(path, input);
  return path;
}
