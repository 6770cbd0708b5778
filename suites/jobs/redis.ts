// Jobs through BullMQ. A job's id is a hash of its data, and its result stays in Redis until the
// run is over. So a result is taken once however often its job was begun, and a coordinator that
// starts again with the same run name finds its finished jobs done.
import { createHash } from 'node:crypto';
import type { Queue, QueueEvents } from 'bullmq';
import type { Redis } from 'ioredis';
import { InputError, messageOf } from '../../core/errors.js';
import type { Backend, Job, ResultOf } from './job.js';
import { type Outcome, unwrap } from './outcome.js';
import { QUEUE, type RedisAccess, reachRedis } from './redis-connection.js';

/** The jobs of a run that is never resumed go after a week. */
const KEPT = { age: 7 * 24 * 3600 };
/** Events can be missed, so a job that is awaited is also looked at this often. */
const LOOK_MS = 5000;
const WATCH_MS = 1000;
const MOST_SECONDS_OFFLINE = 15;

class RedisBackend implements Backend {
  slots = 1;
  private readonly client: Redis;
  private readonly queue: Queue;
  private readonly events: QueueEvents;
  private readonly ids = new Set<string>();
  private readonly watcher: NodeJS.Timeout;
  private readonly pending = new Set<(error: Error) => void>();
  private secondsOffline = 0;
  private hasWorkers = true;

  constructor(
    private readonly access: RedisAccess,
    private readonly notify: (message: string) => void,
  ) {
    this.client = access.connect();
    this.queue = new access.bullmq.Queue(QUEUE, {
      connection: this.client,
      streams: { events: { maxLen: 1000 } },
    });
    this.events = new access.bullmq.QueueEvents(QUEUE, { connection: this.client });
    for (const emitter of [this.queue, this.events] as NodeJS.EventEmitter[])
      emitter.on('error', () => {}).setMaxListeners(0);
    this.watcher = setInterval(() => this.watch(), WATCH_MS);
  }

  async watch(): Promise<void> {
    this.secondsOffline =
      this.client.status === 'ready' ? 0 : this.secondsOffline + WATCH_MS / 1000;
    if (this.secondsOffline > MOST_SECONDS_OFFLINE) {
      for (const fail of this.pending)
        fail(new InputError(`lost the connection to Redis at ${this.access.place}`));
    }
    // Some hosted servers do not list their clients.
    const workers = await this.queue.getWorkersCount().catch(() => this.slots);
    if (workers === 0 && this.hasWorkers)
      this.notify(
        `waiting for workers at ${this.access.place}: start "hullcheck worker --redis URL"`,
      );
    this.hasWorkers = workers > 0;
    this.slots = Math.max(1, workers);
  }

  run<J extends Job>(job: J): Promise<ResultOf<J>> {
    return new Promise((resolve, reject) => {
      this.pending.add(reject);
      this.submit(job)
        .then((outcome) => resolve(unwrap(outcome) as ResultOf<J>))
        .catch(reject)
        .finally(() => this.pending.delete(reject));
    });
  }

  async close(finished: boolean): Promise<void> {
    clearInterval(this.watcher);
    if (finished) await Promise.all([...this.ids].map((id) => this.queue.remove(id)));
    if (this.client.status === 'ready')
      await Promise.all([this.queue.close(), this.events.close()]);
    this.client.disconnect();
  }

  private async submit(job: Job): Promise<Outcome<unknown>> {
    const jobId = `job-${createHash('sha256').update(JSON.stringify(job)).digest('hex')}`;
    this.ids.add(jobId);
    for (;;) {
      // Adding a job that is there already does nothing.
      const added = await this.queue.add(job.type, job, {
        jobId,
        attempts: 3,
        removeOnComplete: KEPT,
        removeOnFail: KEPT,
      });
      try {
        const outcome: Outcome<unknown> = await added.waitUntilFinished(this.events, LOOK_MS);
        // Once its cause is put right, a resumed run must not meet the old error.
        if (!('value' in outcome)) await this.queue.remove(jobId);
        return outcome;
      } catch (error) {
        if (!(await added.isFailed())) continue;
        await this.queue.remove(jobId);
        return { internal: messageOf(error) };
      }
    }
  }
}

export async function redisBackend(
  url: string,
  notify: (message: string) => void,
): Promise<Backend> {
  const backend = new RedisBackend(await reachRedis(url), notify);
  await backend.watch();
  return backend;
}
