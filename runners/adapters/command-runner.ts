import { rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { at, InputError, messageOf, quote } from '../../core/errors.js';
import { opposite, type Representation } from '../../core/polyhedra/representation.js';
import { readCdd } from '../../formats/cdd-reader.js';
import { writeCdd } from '../../formats/cdd-writer.js';
import { withFile } from '../../formats/files.js';
import { decodeText } from '../../formats/text.js';
import { taskNamed } from '../../tasks/index.js';
import { canLaunch } from '../isolation/launcher.js';
import { Sandbox } from '../isolation/sandbox.js';
import type { Exit } from '../isolation/starter.js';
import { type Limits, Supervised, signalOf } from '../isolation/supervised.js';
import { withInputPath } from '../shell.js';
import type { Reply, Runner } from './runner.js';
import { encodeInput } from './wire.js';

/** How to put one question to a program that is started for it. */
export interface Invocation {
  /** A shell command. Without `{input}` in it, the file is its standard input. */
  command: string;
  file: { name: string; text: string };
  /** Throws an InputError if the output is no answer. */
  read(stdout: string): unknown;
  /** For a program that declines an input and still exits with 0: finds its message in stdout. */
  refusal?: RegExp;
}

export type Program = Pick<Runner, 'name' | 'methods' | 'domain'> & {
  invoke(method: string, input: unknown): Invocation;
};

export function cddInvocation(command: string, input: Representation): Invocation {
  return {
    command,
    file: { name: input.kind === 'H' ? 'input.ine' : 'input.ext', text: writeCdd(input) },
    read: (stdout) => readCdd(stdout, { name: 'stdout', answering: input }),
  };
}

/** The coordinates that a projection keeps follow the matrix, as the option that lrs has for them. */
function rowsInvocation(command: string, method: string, question: unknown): Invocation {
  const { polyhedron = question as Representation, keep } = question as {
    polyhedron?: Representation;
    keep?: number[];
  };
  const plain = cddInvocation(command, polyhedron);
  const form = taskNamed(method).answerForm?.(question);
  if (!form) return plain;
  const option = keep ? `project ${keep.length} ${keep.join(' ')}\n` : '';
  const answering = { ...form, kind: opposite(form.kind) };
  return {
    command,
    file: { ...plain.file, text: plain.file.text + option },
    read: (stdout) => readCdd(stdout, { name: 'stdout', answering }),
  };
}

/** `--cmd`: cdd files for the tasks that go from rows to rows, and JSON for the others. */
export function anyProgram(command: string, methods: readonly string[]): Program {
  const invoke = (method: string, input: unknown): Invocation => {
    if (taskNamed(method).inCddFiles) return rowsInvocation(command, method, input);
    const text = `${JSON.stringify(encodeInput(method, input))}\n`;
    return { command, file: { name: 'input.json', text }, read: readJson };
  };
  return { name: command, methods, domain: {}, invoke };
}

function readJson(stdout: string): unknown {
  try {
    return JSON.parse(stdout);
  } catch (error) {
    throw new InputError(`stdout is not JSON: ${messageOf(error)}`);
  }
}

/** `sh` has statuses for that. cmd.exe mostly has only its words. */
function couldNotRun({ code }: Exit, stderr: string): boolean {
  const isRefusedByCmd = code === 1 && /is not recognized as an internal or external/.test(stderr);
  return isRefusedByCmd || code === 126 || code === 127 || code === 9009;
}

export function startProgram({ name, methods, domain, invoke }: Program): Runner {
  const sandbox = new Sandbox({ launches: canLaunch() });
  let hasRun = false;

  async function ask(method: string, input: unknown, limits: Limits): Promise<Reply> {
    const { command, file, read, refusal } = invoke(method, input);
    const path = join(sandbox.folder, file.name);
    rmSync(path, { force: true });
    withFile(tmpdir(), 'write to this folder', () => writeFileSync(path, file.text));
    const stdin = command.includes('{input}') ? devNull : path;
    const started = performance.now();
    const running = new Supervised(sandbox, withInputPath(command, path), { input: stdin });
    const chunks: Buffer[] = [];
    running.streams.stdout.on('data', (chunk: Buffer) => chunks.push(chunk));
    const exit = await running.within(limits, running.ended);
    const milliseconds = performance.now() - started;
    const isFirst = !hasRun;
    hasRun = true;
    if (!('value' in exit)) return exit;
    if (isFirst && couldNotRun(exit.value, running.stderr)) {
      throw new InputError(`cannot run ${quote(command)}: ${running.stderr}`);
    }
    if (exit.value.code !== 0)
      return { ...running.crash(exit.value), ...(!signalOf(exit.value) && { refused: true }) };
    try {
      const stdout = at('stdout', () => decodeText(Buffer.concat(chunks)));
      const declined = refusal?.exec(stdout)?.[0];
      if (declined) return { ...running.fault('crash', declined), refused: true };
      const answer = read(stdout);
      return { status: 'answered', answer, stderr: running.stderr, milliseconds };
    } catch (error) {
      if (error instanceof InputError) return running.fault('malformed', error.message);
      throw error;
    }
  }

  return {
    name,
    methods,
    domain,
    ask,
    peakMegabytes: () => sandbox.peakMegabytes(),
    restart: async () => {},
    close: async () => sandbox.dispose(),
  };
}
