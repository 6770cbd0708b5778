import { randomUUID } from 'node:crypto';
import { InputError } from '../core/errors.js';
import { type Competitor, labelOf } from '../runners/competitor.js';
import type { Workforce } from '../suites/check/workforce.js';
import { type Flags, text } from './command.js';
import { warn } from './output.js';
import { threadsFrom } from './parallel-options.js';

/** The workers behind `--redis`, if that is given. */
export async function remoteWorkforce(
  flags: Flags,
  competitors: readonly Competitor[],
): Promise<Workforce | undefined> {
  const [url, resumed] = [text(flags.redis), text(flags.resume)];
  if (url === undefined) {
    if (resumed !== undefined)
      throw new InputError('--resume needs --redis, where the finished jobs are kept');
    return undefined;
  }
  const backend = await (await import('../runners/workers/redis.js')).redisBackend(url, {
    leastSlots: threadsFrom(flags, 1),
    isResumed: resumed !== undefined,
    notify: warn,
  });
  const run = resumed ?? randomUUID().slice(0, 8);
  warn(`if this run is cut short, repeat the command with --resume ${run}`);
  return { backend, run, names: competitors.map(labelOf), isLocal: false };
}
