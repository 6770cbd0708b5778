// A plain Python file as an implementation. The other end is in runners/hosts/python.
import { readFileSync } from 'node:fs';
import { posix, resolve, win32 } from 'node:path';
import { InputError, quote } from '../../core/errors.js';
import { withFile } from '../../formats/files.js';
import { METHODS } from '../../tasks/index.js';
import type { Limits } from '../isolation/supervised.js';
import { IS_WINDOWS } from '../system.js';
import { shippedFile } from './node-command.js';
import { startProcess } from './process-runner.js';
import type { Runner } from './runner.js';

interface Interpreter {
  words: string[];
  /** Why it is this one. */
  origin: string;
}

export function isPythonFile(path: string): boolean {
  return path.endsWith('.py');
}

export function interpreterFor(
  source: string,
  { PYTHON, VIRTUAL_ENV }: NodeJS.ProcessEnv = process.env,
  isWindows = IS_WINDOWS,
): Interpreter {
  if (PYTHON) return { words: [PYTHON], origin: 'which PYTHON names' };
  if (VIRTUAL_ENV) {
    const path = isWindows
      ? win32.join(VIRTUAL_ENV, 'Scripts/python.exe')
      : posix.join(VIRTUAL_ENV, 'bin/python');
    return { words: [path], origin: 'from the virtual environment' };
  }
  const words = /^#!(.*)/.exec(source)?.[1].trim().split(/\s+/) ?? [];
  // Such a line says only that the file is Python, on systems that have no such program too.
  const isGeneric = (isWindows ? /^\// : /\/env python3?$/).test(words.join(' '));
  if (!isGeneric && words.some((word) => /(^|[/\\])(python|pypy)[^/\\]*$/.test(word)))
    return { words, origin: 'from its first line' };
  // On Windows, `python3` is as a rule only a link to the Store.
  return { words: [isWindows ? 'python' : 'python3'], origin: 'from the PATH' };
}

export async function startPython(file: string, limits: Limits): Promise<Runner> {
  const source = withFile(file, 'read it', () => readFileSync(file, 'utf8'));
  const { words, origin } = interpreterFor(source);
  const host = shippedFile('dist/hosts/python');
  // No __pycache__ is written, and what is printed before a crash is not lost in a buffer.
  const command = [...words, '-B', '-u', host, resolve(file), ...METHODS];
  return startProcess(command, file, limits, true).catch((error) => {
    // The shell could not run the interpreter, or that could not read the host.
    const isUnfit = (message: string): boolean =>
      /^.* status (?:12[67]|9009)$/m.test(message) || message.includes(host);
    if (!(error instanceof InputError && isUnfit(error.message))) throw error;
    throw new InputError(
      `${error.message}\nThe interpreter was ${quote(words.join(' '))}, ${origin}. ` +
        'Set PYTHON to the path of Python 3.8 or later',
    );
  });
}
