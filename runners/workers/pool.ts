// Deals jobs to the workers of one machine. A worker stays with one implementation for as long as
// that has jobs, since each start of an implementation repeats its warming up.
import { KilledError } from '../../core/errors.js';
import type { Backend, Job } from './backend.js';

/** A job that costs this many workers their lives is taken to be the cause. */
const MOST_DEATHS = 3;

/** A worker was killed while it held a job, and is ready for that job again. */
export class Dropped extends KilledError {
  constructor(
    message: string,
    readonly wasBegun: boolean,
  ) {
    super(message);
  }
}

export interface Worker {
  /** How many jobs it may hold. It does them one after the other. */
  readonly capacity: number;
  run(job: Job): Promise<unknown>;
  close(): Promise<void>;
}

interface Seat {
  worker: Worker;
  jobs: number;
  /** That of its last job. */
  topic?: string;
}

interface Waiting {
  job: Job;
  topic: string;
  /** Its place among all jobs. */
  turn: number;
  deaths: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

export class PoolBackend implements Backend {
  private readonly seats: Seat[] = [];
  private readonly waiting: Waiting[] = [];
  private turns = 0;
  private closed = false;

  /** Workers are hired as they are needed. */
  constructor(
    readonly slots: number,
    private readonly hire: (position: number) => Worker,
  ) {}

  /** For work that begins with one job, so that the others need not start after it. */
  hireAll(): void {
    for (let position = 0; position < this.slots; position++) this.seatAt(position);
  }

  run<Result>(job: Job<Result>): Promise<Result> {
    const topic = JSON.stringify(job.entry);
    return new Promise<unknown>((resolve, reject) => {
      this.waiting.push({ job, topic, turn: this.turns++, deaths: 0, resolve, reject });
      // Jobs that are given together are dealt together.
      queueMicrotask(() => this.deal());
    }) as Promise<Result>;
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.seats.map(({ worker }) => worker.close()));
  }

  private deal(): void {
    if (this.closed) return;
    for (const seat of this.seats) if (seat.jobs === 0) this.give(seat, this.nextFor(seat));
    for (let position = 0; position < this.slots && this.waiting.length > 0; position++) {
      const seat = this.seatAt(position);
      if (seat.jobs === 0) this.give(seat, this.change());
    }
    for (const seat of this.seats)
      if (seat.jobs < seat.worker.capacity) this.give(seat, this.nextFor(seat));
  }

  private seatAt(position: number): Seat {
    this.seats[position] ??= { worker: this.hire(position), jobs: 0 };
    return this.seats[position];
  }

  private nextFor(seat: Seat): Waiting | undefined {
    return this.waiting.find(({ topic }) => topic === seat.topic);
  }

  /** A job on a topic that no worker has, or else the oldest. */
  private change(): Waiting {
    const free = this.waiting.find(({ topic }) => this.seats.every((seat) => seat.topic !== topic));
    return free ?? this.waiting[0];
  }

  private give(seat: Seat, next: Waiting | undefined): void {
    if (!next) return;
    this.waiting.splice(this.waiting.indexOf(next), 1);
    seat.jobs++;
    seat.topic = next.topic;
    seat.worker
      .run(next.job)
      .then(next.resolve, (error) => this.repeatOrFail(next, error))
      .finally(() => {
        seat.jobs--;
        this.deal();
      });
  }

  private repeatOrFail(failed: Waiting, error: unknown): void {
    const isDropped = error instanceof Dropped && !this.closed;
    if (isDropped && error.wasBegun) failed.deaths++;
    if (isDropped && failed.deaths < MOST_DEATHS) {
      this.waiting.push(failed);
      this.waiting.sort((a, b) => a.turn - b.turn);
    } else {
      failed.reject(error);
    }
  }
}
