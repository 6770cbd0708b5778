// The second worker of a check. Every new Node process spends seconds on compiling code that
// another has compiled already, which can cost a short run all that it gains. So this worker starts
// no process before that pays:
// - It has its cases judged in the coordinator's process, as the first worker does.
// - It starts no second copy of a module while the first and the judge keep two cores busy.
// - It moves to a process of its own when the judge is the limit, and much of the run is left.
import type { Job } from './job.js';
import type { Worker } from './pool.js';

/** The share of its time that the judge works: below the first it has room, above the second none. */
const [SPARE, FULL] = [0.6, 0.8];
const WATCH_SECONDS = 0.4;
/** The pace of a run is measured for at least this long, after as long again for warming up. */
const PACE_SECONDS = 2;
/** What must be left for a move. A module already runs beside the judge, so it gains less. */
const LONG_SECONDS = { module: 30, other: 8 };

/** Totals since some start. */
export interface Reading {
  seconds: number;
  /** Those in which the coordinator's process was not waiting. */
  busySeconds: number;
  /** The part of the run that is done. */
  share: number;
}

export interface Surroundings {
  here: Worker;
  elsewhere(): Worker;
  isModule(job: Job): boolean;
  read(): Reading;
}

export class SecondWorker implements Worker {
  private own: Worker | undefined;
  private left: Promise<void> | undefined;
  private asked: { topic: string; at: Reading } | undefined;
  private first: Reading | undefined;
  private warm: Reading | undefined;

  constructor(private readonly surroundings: Surroundings) {}

  get capacity(): number {
    return (this.own ?? this.surroundings.here).capacity;
  }

  joins(job: Job, topic: string): boolean {
    if (this.own || !this.surroundings.isModule(job)) return true;
    if (this.asked?.topic !== topic) this.asked = { topic, at: this.surroundings.read() };
    const { seconds, busySeconds } = this.since(this.asked.at);
    if (seconds >= WATCH_SECONDS && busySeconds < SPARE * seconds) return true;
    return this.movesFor(job, 0);
  }

  async run(job: Job): Promise<unknown> {
    const { here } = this.surroundings;
    this.movesFor(job, FULL);
    if (!this.own) return here.run(job);
    this.left ??= here.close();
    await this.left;
    return this.own.run(job);
  }

  async close(): Promise<void> {
    await Promise.all([this.surroundings.here.close(), this.own?.close()]);
  }

  /** Moves if the judge is at least so busy, and the run is long. Says whether it has ever moved. */
  private movesFor(job: Job, leastBusy: number): boolean {
    if (this.own) return true;
    const { read, isModule, elsewhere } = this.surroundings;
    const now = read();
    if (now.share > 0) this.first ??= now;
    if (this.first && this.since(this.first).seconds >= PACE_SECONDS) this.warm ??= now;
    if (!this.warm) return false;
    const { seconds, busySeconds, share } = this.since(this.warm);
    if (seconds < PACE_SECONDS || busySeconds < leastBusy * seconds) return false;
    const secondsLeft = ((1 - now.share) * seconds) / share;
    if (secondsLeft > LONG_SECONDS[isModule(job) ? 'module' : 'other']) this.own = elsewhere();
    return this.own !== undefined;
  }

  private since(start: Reading): Reading {
    const { seconds, busySeconds, share } = this.surroundings.read();
    return {
      seconds: seconds - start.seconds,
      busySeconds: busySeconds - start.busySeconds,
      share: share - start.share,
    };
  }
}
