import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { InputError } from '../../core/errors.js';
import { labelOf } from '../../runners/competitor.js';
import { withRunners } from '../../runners/runners.js';
import { workFromRedis } from '../../runners/workers/redis-worker.js';
import { DEFAULT_SETTINGS } from '../../suites/settings.js';
import { type Command, type Flags, text, valued } from '../command.js';
import { CONFIG_FILE, loadConfig } from '../config.js';
import { interruptible } from '../interrupt.js';
import { warn } from '../output.js';
import { threadsFrom } from '../parallel-options.js';
import { COMPETITOR_OPTIONS, competitorsFrom } from '../shared-options.js';

export const command: Command = {
  usage: '[IMPL...] --redis URL [OPTIONS]',
  arity: [0, Infinity],
  options: {
    redis: valued('Where the jobs are, such as redis://HOST:6379'),
    threads: valued('How many jobs to work on at once [all cores]'),
    config: valued(`The config file, or none with --no-config [${CONFIG_FILE}]`),
    ...COMPETITOR_OPTIONS,
  },
  examples: [
    [
      'worker --redis redis://localhost',
      'Work for the built-ins, and for what the config file names',
    ],
    [
      "worker --redis redis://localhost --cmd './hull {input}' --name mine",
      'Also for "check mine --redis ..."',
    ],
  ],
  run,
};

async function run(positionals: string[], flags: Flags): Promise<number> {
  const url = text(flags.redis);
  if (url === undefined) throw new InputError('a worker needs --redis URL');
  const threads = threadsFrom(flags, availableParallelism());
  const competitors = competitorsFrom(
    positionals,
    flags,
    loadConfig(text(flags.config)).implementations,
  );
  // An implementation answers to the name that it gives itself, and to the words that named it here.
  const registry: [string, (typeof competitors)[number]][] = [];
  await withRunners({ competitors, settings: DEFAULT_SETTINGS }, async ({ name }, competitor) => {
    for (const key of [name, labelOf({ ...competitor, name: undefined })])
      registry.push([key, competitor]);
  });
  const signal = interruptible();
  await workFromRedis(url, threads, registry, warn);
  if (!signal.aborted) await once(signal, 'abort');
  return signal.reason;
}
