// Jobs through BullMQ. A job's id is a hash of its data, and its result stays in Redis until the
// run is over. So a result is taken once however often its job was begun, and a coordinator that
// starts again with the same run name finds its finished jobs done.
import { createHash } from 'node:crypto';
import type { Queue, QueueEvents } from 'bullmq';
import type { Redis } from 'ioredis';
import { InputError, messageOf } from '../../core/errors.js';
import { distinct } from '../../core/lists.js';
import { type Backend, identityOf, isWhole, type Job } from './backend.js';
import { type Outcome, unwrap } from './outcome.js';
import { HEARTBEAT, QUEUE, type RedisAccess, reachRedis } from './redis-connection.js';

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
  /** What was last said about a lack of workers, for as long as that lasts. */
  private absence: string | undefined;

  constructor(
    private readonly access: RedisAccess,
    private readonly options: RedisRun,
  ) {
    this.slots = options.leastSlots;
    this.client = access.connect();
    this.queue = new access.bullmq.Queue(QUEUE, {
      ...access.checked,
      connection: this.client,
      streams: { events: { maxLen: 1000 } },
    });
    this.events = new access.bullmq.QueueEvents(QUEUE, {
      ...access.checked,
      connection: this.client,
    });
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
    const { database, place } = this.access;
    // The list has the workers of all databases. Some hosted servers withhold it.
    const [listed, beats] = await Promise.all([
      this.queue.getWorkers().catch(() => []),
      this.client.exists(HEARTBEAT).catch(() => undefined),
    ]);
    // A connection that was closed meanwhile says nothing about workers.
    if (beats === undefined) return;
    const databases = listed.flatMap(({ db }) => (db === undefined ? [] : Number(db)));
    const workers = databases.filter((number) => number === database).length;
    this.slots = Math.max(this.options.leastSlots, workers);
    const others = distinct(databases, String).sort((a, b) => a - b);
    const hint =
      others.length > 0 ? `, where those on database ${others.join(' and ')} do not look` : '';
    const absence =
      workers > 0 || beats > 0
        ? undefined
        : `waiting for workers at ${place}: no worker has come to database ${database}${hint}. Start "hullcheck worker --redis URL" with the same URL`;
    if (absence && absence !== this.absence) this.options.notify(absence);
    this.absence = absence;
  }

  private async submit(job: Job): Promise<Outcome<unknown>> {
    const jobId = `job-${createHash('sha256').update(identityOf(job)).digest('hex')}`;
    this.ids.add(jobId);
    const outcome = await this.attempt(jobId, job);
    if (!this.options.isResumed) return outcome;
    // An error may be left from before, and its cause put right since.
    if ('value' in outcome && !(await this.dropIfCutShort(jobId, job))) return outcome;
    return this.attempt(jobId, job);
  }

  /** Removes the job if it ran by the clock of an earlier start, and that may have cut it short. */
  private async dropIfCutShort(jobId: string, job: Job): Promise<boolean> {
    const stored = job.clock && (await this.queue.getJob(jobId));
    if (!stored || stored.data.entry.start === job.entry.start) return false;
    if (isWhole(stored.data, stored.finishedOn ?? Infinity)) return false;
    await this.queue.remove(jobId);
    return true;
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
  const backend = new RedisBackend(await reachRedis(url, options.notify), options);
  await backend.open();
  return backend;
}
