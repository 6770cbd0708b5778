// Jobs through BullMQ. A job's id is a hash of its data, and its result stays in Redis until the
// run is over. So a result is taken once however often its job was begun, and a coordinator that
// starts again with the same run name finds its finished jobs done.
import { createHash } from 'node:crypto';
import type { Queue, QueueEvents } from 'bullmq';
import type { Redis } from 'ioredis';
import { InputError, messageOf } from '../../core/errors.js';
import type { Backend, Job } from './backend.js';
import { type Outcome, unwrap } from './outcome.js';
import { QUEUE, type RedisAccess, reachRedis } from './redis-connection.js';

/** The jobs of a run that is never resumed go after a week. */
const KEPT = { age: 7 * 24 * 3600 };
/** Events can be missed, so a job that is awaited is also looked at this often. */
const LOOK_MS = 5000;
const WATCH_MS = 1000;
/** Counted in turns of the watcher, so that time spent waiting for a slow reader is not silence. */
const MOST_SILENT_TURNS = 15;

export interface RedisRun {
  /** Jobs are given out for this many workers even if the server lists fewer. */
  leastSlots: number;
  isResumed: boolean;
  notify(message: string): void;
}

class RedisBackend implements Backend {
  slots: number;
  private readonly client: Redis;
  private readonly queue: Queue;
  private readonly events: QueueEvents;
  private readonly ids = new Set<string>();
  private readonly watcher: NodeJS.Timeout;
  private readonly pending = new Set<(error: Error) => void>();
  private silentTurns = 0;
  private hasWorkers = true;

  constructor(
    private readonly access: RedisAccess,
    private readonly options: RedisRun,
  ) {
    this.slots = options.leastSlots;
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

  async open(): Promise<void> {
    await this.whileConnected(Promise.all([this.events.waitUntilReady(), this.countWorkers()]));
  }

  async run<Result>(job: Job<Result>): Promise<Result> {
    return unwrap(await this.whileConnected(this.submit(job))) as Result;
  }

  async close(finished: boolean): Promise<void> {
    if (finished) {
      // The results are all here, so nothing that happens to Redis now may cost the run.
      const removals = Promise.all([...this.ids].map((id) => this.queue.remove(id)));
      await this.whileConnected(removals).catch((error) =>
        this.options.notify(`the finished jobs were not removed: ${messageOf(error)}`),
      );
    }
    clearInterval(this.watcher);
    // Not awaited: a server that is gone would never answer.
    for (const user of [this.queue, this.events]) user.close().catch(() => {});
    this.client.disconnect();
  }

  /** The client waits for a lost server without end, so every wait for Redis goes through here. */
  private whileConnected<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.pending.add(reject);
      work
        .then(resolve, (error) => reject(this.access.failure(error)))
        .finally(() => this.pending.delete(reject));
    });
  }

  /** Silence is what counts, since a connection to a frozen or cut-off server stays open. */
  private watch(): void {
    if (++this.silentTurns > MOST_SILENT_TURNS) {
      for (const fail of this.pending)
        fail(new InputError(`lost the connection to Redis at ${this.access.place}`));
    }
    const heard = (): void => {
      this.silentTurns = 0;
    };
    this.client.ping().then(heard, () => {});
    void this.countWorkers();
  }

  private async countWorkers(): Promise<void> {
    // Some hosted servers do not list their clients.
    const workers = await this.queue.getWorkersCount().catch(() => this.slots);
    if (workers === 0 && this.hasWorkers)
      this.options.notify(
        `waiting for workers at ${this.access.place}: start "hullcheck worker --redis URL"`,
      );
    this.hasWorkers = workers > 0;
    this.slots = Math.max(this.options.leastSlots, workers);
  }

  private async submit(job: Job): Promise<Outcome<unknown>> {
    const jobId = `job-${createHash('sha256').update(JSON.stringify(job)).digest('hex')}`;
    this.ids.add(jobId);
    const outcome = await this.attempt(jobId, job);
    // An error may be left from before, and its cause put right since.
    return 'value' in outcome || !this.options.isResumed ? outcome : this.attempt(jobId, job);
  }

  /** A job that ends in an error is removed. */
  private async attempt(jobId: string, job: Job): Promise<Outcome<unknown>> {
    for (;;) {
      // Adding a job that is there already does nothing.
      const added = await this.queue.add(job.type, job, {
        jobId,
        attempts: 3,
        removeOnComplete: KEPT,
        removeOnFail: KEPT,
      });
      const outcome: Outcome<unknown> | undefined = await added
        .waitUntilFinished(this.events, LOOK_MS)
        .catch(async (error) =>
          (await added.isFailed()) ? { internal: messageOf(error) } : undefined,
        );
      if (!outcome) continue;
      if (!('value' in outcome)) await this.queue.remove(jobId);
      return outcome;
    }
  }
}

export async function redisBackend(url: string, options: RedisRun): Promise<Backend> {
  const backend = new RedisBackend(await reachRedis(url), options);
  await backend.open();
  return backend;
}
