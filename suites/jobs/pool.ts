// Deals jobs to the workers of one machine. A worker stays with one implementation for as long as
// that has jobs, since each start of an implementation repeats its warming up.
import type { Backend, Job, ResultOf } from './job.js';

export interface Worker {
  /** How many jobs it may hold. It does them one after the other. */
  readonly capacity: number;
  /** Whether it is willing to start on a topic that another worker has in hand. By default it is. */
  joins?(job: Job, topic: string): boolean;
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
  settle(result: Promise<unknown>): void;
}

/** A worker that would not join is asked again this often. */
const ASK_AGAIN_MS = 200;

export class PoolBackend implements Backend {
  private readonly seats: Seat[] = [];
  private readonly waiting: Waiting[] = [];
  private closed = false;
  private reminder: NodeJS.Timeout | undefined;

  /** Workers are hired as they are needed. */
  constructor(
    readonly slots: number,
    private readonly hire: (position: number) => Worker,
  ) {}

  /** For work that begins with one job, so that the others need not start after it. */
  hireAll(): void {
    for (let position = 0; position < this.slots; position++) this.seatAt(position);
  }

  run<J extends Job>(job: J): Promise<ResultOf<J>> {
    const topic = 'entry' in job ? `${job.entry.run} ${job.entry.implementation}` : job.run;
    return new Promise<unknown>((settle) => {
      this.waiting.push({ job, topic, settle });
      // Jobs that are given together are dealt together.
      queueMicrotask(() => this.deal());
    }) as Promise<ResultOf<J>>;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.reminder);
    await Promise.all(this.seats.map(({ worker }) => worker.close()));
  }

  private deal(): void {
    if (this.closed) return;
    for (const seat of this.seats) if (seat.jobs === 0) this.give(seat, this.nextFor(seat));
    for (let position = 0; position < this.slots && this.waiting.length > 0; position++) {
      const seat = this.seatAt(position);
      if (seat.jobs === 0) this.give(seat, this.changeFor(seat));
    }
    for (const seat of this.seats)
      if (seat.jobs < seat.worker.capacity) this.give(seat, this.nextFor(seat));
    clearTimeout(this.reminder);
    if (this.waiting.length > 0 && this.seats.some(({ jobs }) => jobs === 0))
      this.reminder = setTimeout(() => this.deal(), ASK_AGAIN_MS);
  }

  private seatAt(position: number): Seat {
    this.seats[position] ??= { worker: this.hire(position), jobs: 0 };
    return this.seats[position];
  }

  private nextFor(seat: Seat): Waiting | undefined {
    return this.waiting.find(({ topic }) => topic === seat.topic);
  }

  /** A job on a topic that no worker has, or else the oldest. */
  private changeFor({ worker }: Seat): Waiting | undefined {
    const free = this.waiting.find(({ topic }) => this.seats.every((seat) => seat.topic !== topic));
    if (free) return free;
    const [oldest] = this.waiting;
    return (worker.joins?.(oldest.job, oldest.topic) ?? true) ? oldest : undefined;
  }

  private give(seat: Seat, next: Waiting | undefined): void {
    if (!next) return;
    this.waiting.splice(this.waiting.indexOf(next), 1);
    seat.jobs++;
    seat.topic = next.topic;
    next.settle(
      seat.worker.run(next.job).finally(() => {
        seat.jobs--;
        this.deal();
      }),
    );
  }
}
