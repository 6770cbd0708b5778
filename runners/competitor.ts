import { existsSync, readFileSync, statSync } from 'node:fs';
import { isAbsolute, normalize, resolve } from 'node:path';
import { InputError, quote, StrayWordError } from '../core/errors.js';
import { unknownName } from '../core/names.js';
import { withFile } from '../formats/files.js';
import { BUILT_INS } from '../tasks/built-ins.js';
import { type Domain, type Implementation, restrictionsFor } from '../tasks/implementation.js';
import { taskOf } from '../tasks/index.js';
import { anyProgram, startProgram } from './adapters/command-runner.js';
import { inProcess } from './adapters/in-process.js';
import { startModule, startProcess } from './adapters/process-runner.js';
import { isPythonFile, startPython } from './adapters/python.js';
import type { Runner } from './adapters/runner.js';
import type { Limits } from './isolation/supervised.js';
import { withSlashes } from './paths.js';
import { expectInstalled, PRESETS } from './presets/index.js';

/** An implementation as the user names it. Exactly one of the first four is set. */
export interface Competitor {
  /** A built-in, a preset, or the path of a module or of a Python file. */
  use?: string;
  cmd?: string;
  process?: string;
  /** Runs in this process, where a hang cannot be stopped. */
  object?: Implementation;
  /** Replaces the name that it gives itself. */
  name?: string;
  /** Narrows the domain that it declares. */
  domain?: Domain;
}

/** The command-line arguments that name a competitor. */
export function competitorArguments({ use, cmd, process }: Competitor): string[] {
  if (use !== undefined) return [use.startsWith('-') ? `./${use}` : use];
  return cmd === undefined ? ['--process', process ?? ''] : ['--cmd', cmd];
}

/** The name under which a competitor is asked for across machines. */
export function labelOf({ name, use, cmd, process }: Competitor): string {
  return name ?? (use === undefined ? (cmd ?? process ?? '') : withSlashes(normalize(use)));
}

/** The result offers only the functions that serve `tasks`, if tasks are named. */
export async function start(
  competitor: Competitor,
  limits: Limits,
  tasks?: readonly string[],
): Promise<Runner> {
  const runner = await launch(competitor, limits, tasks);
  const [own, asked] = [runner.domain, competitor.domain ?? {}];
  const methods = runner.methods.filter((method) =>
    [tasks, own.tasks, asked.tasks].every((list) => list?.includes(taskOf(method)) ?? true),
  );
  const byTask = methods.map((method) => [method, restrictionsFor(method, own, asked)]);
  const name = competitor.name ?? runner.name;
  return { ...runner, name, methods, domain: { byTask: Object.fromEntries(byTask) } };
}

/** The name of a built-in or the absolute path of a module, if `use` is one of those. */
export function moduleSource(use: string | undefined): string | undefined {
  if (use === undefined || PRESETS.some(({ name }) => name === use)) return undefined;
  if (BUILT_INS.some(({ name }) => name === use)) return use;
  if (isPythonFile(use)) return undefined;
  return existsSync(use) && statSync(use).isFile() ? resolve(use) : undefined;
}

/** Node would take these for JavaScript, and complain about their syntax. */
function expectScript(file: string): void {
  if (/\.(cc|cpp|cxx|hpp)$/.test(file)) {
    throw new InputError(
      `${file}: compile C++ first, and name the program with --process. "hullcheck init --language cpp" shows how`,
    );
  }
  const first = withFile(file, 'read it', () => readFileSync(file)).toString('hex', 0, 4);
  // The first bytes of an ELF, a Mach-O and a Windows program.
  if (['7f454c46', 'cffaedfe', '4d5a90'].some((mark) => first.startsWith(mark))) {
    throw new InputError(
      `${file} is a program. Name it with --process if it uses hullcheck.hpp or the protocol, or with --cmd if it reads cdd files`,
    );
  }
}

async function launch(
  { use = '', cmd, process, object, domain }: Competitor,
  limits: Limits,
  tasks?: readonly string[],
): Promise<Runner> {
  if (object) return { ...inProcess(object), language: 'javascript' };
  if ((cmd ?? process)?.trim() === '') throw new InputError('the command is empty');
  if ((cmd ?? process)?.includes('\0')) throw new InputError('the command holds a zero byte');
  if (cmd !== undefined)
    return startProgram(anyProgram(cmd, domain?.tasks ?? tasks ?? ['facets', 'vertices']));
  if (process !== undefined) return startProcess(process, quote(process), limits);
  if (isPythonFile(use)) return startPython(use, limits);
  const source = moduleSource(use);
  if (source) {
    if (isAbsolute(source)) expectScript(use);
    return { ...(await startModule(source, use, limits)), language: 'javascript' };
  }
  const preset = PRESETS.find(({ name }) => name === use);
  if (preset) {
    expectInstalled(preset);
    return 'process' in preset ? startProcess(preset.process, use, limits) : startProgram(preset);
  }
  throw noSuchImplementation(use);
}

function noSuchImplementation(use: string): StrayWordError {
  const known = [...BUILT_INS, ...PRESETS].map(({ name }) => name);
  const message = /[/\\.]/.test(use)
    ? `${use}: there is no such module file`
    : unknownName('implementation', use, known).message;
  return new StrayWordError(message, use);
}

/** Refuses a name that stands for nothing on this machine, before anything is started. */
export function expectNamed({ use }: Competitor): void {
  if (use === undefined || isPythonFile(use) || moduleSource(use)) return;
  if (!PRESETS.some(({ name }) => name === use)) throw noSuchImplementation(use);
}
