import { range } from '../../core/lists.js';
import type { Job, Registry } from './backend.js';
import { withDecodedText } from './frames.js';
import { outcomeOf } from './outcome.js';
import { PoolBackend } from './pool.js';
import { HEARTBEAT, QUEUE, reachRedis } from './redis-connection.js';
import { WorkerProcess } from './worker-process.js';

/** A job whose worker has been silent this long goes to another. */
const LOCK_MS = 5000;

/**
 * Takes jobs from the queue for as long as the process lives. They run in a pool, so that a long
 * one cannot keep this process from renewing its locks.
 */
export async function workFromRedis(
  url: string,
  threads: number,
  registry: Registry,
  log: (message: string) => void,
): Promise<void> {
  const { bullmq, connect, checked, place, failure } = await reachRedis(url, log);
  const pool = new PoolBackend(threads, () => new WorkerProcess(registry));
  const connection = connect();
  // A lost server is tried again and again, which is no news.
  let last = '';
  const logChange = (message: string): void => {
    if (message !== last) log(message);
    last = message;
  };
  connection
    .on('ready', () =>
      logChange(`working for ${place} on ${threads} thread${threads > 1 ? 's' : ''}`),
    )
    .on('close', () => logChange(`waiting for ${place}`));
  const beat = (): void => {
    if (connection.status === 'ready') connection.set(HEARTBEAT, '', 'PX', LOCK_MS).catch(() => {});
  };
  connection.on('ready', beat);
  setInterval(beat, LOCK_MS / 5);
  const onError = (error: Error): void => {
    if (error.name === 'ReplyError') logChange(failure(error).message);
  };
  const perform = async ({ data }: { data: Job }): Promise<unknown> => {
    const outcome = await outcomeOf(pool.run(data));
    if ('refusal' in outcome) log(`refused a job: ${outcome.refusal}`);
    // This may be no more than a killed process, so the job is tried again.
    if ('internal' in outcome) throw new Error(outcome.internal);
    return withDecodedText(outcome);
  };
  // One for each thread, so that a coordinator can count them.
  const options = {
    ...checked,
    connection,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS / 2,
    maxStalledCount: 10,
  };
  for (const _ of range(threads)) new bullmq.Worker(QUEUE, perform, options).on('error', onError);
}
