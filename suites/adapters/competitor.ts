import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { BUILT_INS } from '../../algorithms/index.js';
import { type Domain, narrowest, type Restrictions } from '../../core/domain.js';
import { InputError, quote } from '../../core/errors.js';
import type { Implementation } from '../../core/implementation.js';
import { unknownName } from '../../core/names.js';
import { type Method, type TaskName, taskOf } from '../../core/tasks.js';
import type { Limits } from '../isolation/supervised.js';
import { expectInstalled, PRESETS } from '../presets/index.js';
import { anyProgram, startProgram } from './command-runner.js';
import { inProcess } from './in-process.js';
import { startModule, startProcess } from './process-runner.js';
import type { Runner } from './runner.js';

/** An implementation as the user names it. Exactly one of the first four is set. */
export interface Competitor {
  /** A built-in, a preset, or the path of a module. */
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

/** The result offers only the functions that serve `tasks`, if tasks are named. */
export async function start(
  competitor: Competitor,
  limits: Limits,
  tasks?: readonly TaskName[],
): Promise<Runner> {
  const runner = await launch(competitor, limits, tasks);
  const [own, asked] = [runner.domain, competitor.domain ?? {}];
  const methods = runner.methods.filter((method) =>
    [tasks, own.tasks, asked.tasks].every((list) => list?.includes(taskOf(method)) ?? true),
  );
  const byTask = methods.map((method): [Method, Restrictions] => [
    method,
    narrowest(own, own.byTask?.[method], asked, asked.byTask?.[method]),
  ]);
  const name = competitor.name ?? runner.name;
  return { ...runner, name, methods, domain: { byTask: Object.fromEntries(byTask) } };
}

/** The name of a built-in or the absolute path of a module, if `use` is one of those. */
export function moduleSource(use: string | undefined): string | undefined {
  if (use === undefined || PRESETS.some(({ name }) => name === use)) return undefined;
  if (BUILT_INS.some(({ name }) => name === use)) return use;
  return existsSync(use) && statSync(use).isFile() ? resolve(use) : undefined;
}

async function launch(
  { use = '', cmd, process, object, domain }: Competitor,
  limits: Limits,
  tasks?: readonly TaskName[],
): Promise<Runner> {
  if (object) return inProcess(object);
  if ((cmd ?? process)?.trim() === '') throw new InputError('the command is empty');
  if ((cmd ?? process)?.includes('\0')) throw new InputError('the command holds a zero byte');
  if (cmd !== undefined)
    return startProgram(anyProgram(cmd, domain?.tasks ?? tasks ?? ['facets', 'vertices']));
  if (process !== undefined) return startProcess(process, quote(process), limits);
  const source = moduleSource(use);
  if (source) return startModule(source, use, limits);
  const preset = PRESETS.find(({ name }) => name === use);
  if (preset) {
    expectInstalled(preset);
    return 'process' in preset ? startProcess(preset.process, use, limits) : startProgram(preset);
  }
  if (/[/.]/.test(use)) throw new InputError(`${use}: there is no such module file`);
  throw unknownName(
    'implementation',
    use,
    [...BUILT_INS, ...PRESETS].map(({ name }) => name),
  );
}
