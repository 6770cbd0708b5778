// One process on one instance: a proven answer, a warm-up, and then slices of samples.
import {
  type Accuracy,
  accuracyOf,
  isKilledFromOutside,
  type Verdict,
} from '../../core/verdict.js';
import type { Answered } from '../../runners/adapters/runner.js';
import { encodeInput } from '../../runners/adapters/wire.js';
import type { Fault } from '../../runners/isolation/supervised.js';
import type { Subject } from '../../tasks/facts/subject.js';
import { taskNamed } from '../../tasks/index.js';
import type { ProcessTime, Timing } from '../bench-record.js';
import { MOST_KILLS } from '../examiner.js';
import { sizeOf } from './digest.js';
import { median, quantile } from './statistics.js';
import type { Stopwatch } from './stopwatch.js';
import { SLOW } from './trend.js';
import type { Samples } from './worker.js';

/** Judges an answer. Those with the same digest have the same verdict. */
export type Prove = (reply: Answered, digest: string) => Verdict;

type Failure = Exclude<Verdict, { status: 'pass' }>;

export type Measured =
  { timing: Timing & { processes: ProcessTime[] }; outputSize: number } | { verdict: Failure };

export const SLICES = 6;
/** Slow code gives up slices once it has had this many times its sample time, and these milliseconds. */
const [OVERTIME, LEAST_ALLOWED] = [3, 120];

export function rounded(x: number): number {
  return Number(x.toPrecision(5));
}

export function worstOf(answers: readonly object[]): Accuracy | undefined {
  return answers.flatMap((one) => accuracyOf(one) ?? []).sort((a, b) => b.error - a.error)[0];
}

export class Measurement {
  private failure: Failure | undefined;
  private reply: Answered = { status: 'answered', answer: [], stderr: '' };
  private megabytes: number | undefined;
  private subject: Subject | undefined;
  private kills = 0;
  private readonly passes: Verdict[] = [];
  private readonly slices: Extract<Samples, { samples: number[] }>[] = [];

  constructor(
    private readonly stopwatch: Stopwatch,
    private readonly prove: Prove,
  ) {}

  fail(verdict: Failure): void {
    this.failure ??= verdict;
  }

  async begin(subject: Subject): Promise<void> {
    this.subject = subject;
    await this.start(subject);
    await this.recover();
  }

  /** A kill from outside says nothing of the code. The times of the lost process go with it. */
  private async recover(): Promise<void> {
    const isKilled = (failure?: Failure): boolean =>
      failure?.status === 'crash' && isKilledFromOutside(failure.reason);
    while (this.subject && isKilled(this.failure) && ++this.kills < MOST_KILLS) {
      this.failure = undefined;
      this.slices.length = 0;
      await this.start(this.subject);
      await this.slice();
    }
  }

  private async start(subject: Subject): Promise<void> {
    const { task } = subject.testCase;
    const input = encodeInput(task, subject.fact(taskNamed(task).question));
    const first = await this.stopwatch.first(task, input);
    if ('status' in first) return this.fail(first);
    if (first.reply.status !== 'answered') return this.fail(first.reply);
    [this.reply, this.megabytes] = [first.reply, first.megabytes];
    this.judge(first.digest, first.reply.answer);
    for (let isWarm = false; !isWarm && !this.failure; ) {
      const warmed = await this.stopwatch.warmUp();
      this.take(warmed);
      isWarm = 'isWarm' in warmed && warmed.isWarm;
    }
  }

  async slice(): Promise<void> {
    const { sampleTime } = this.stopwatch.settings;
    const samples = this.slices.flatMap((slice) => slice.samples);
    // By the best sample, so that a pause does not cost the slices that would make up for it.
    const best = Math.min(...samples);
    const isDue =
      samples.length === 0 ||
      samples.length * best < Math.max(LEAST_ALLOWED, 1000 * OVERTIME * sampleTime) ||
      (samples.length < 3 && best < SLOW);
    if (isDue && !this.failure) this.take(await this.stopwatch.sample(sampleTime / SLICES));
    await this.recover();
  }

  result(): Measured {
    if (this.failure) return { verdict: this.failure };
    const { slices, megabytes, reply } = this;
    const pace = rounded(median(slices.map((slice) => slice.pace)));
    const paced = slices.flatMap((slice) => slice.samples.map((sample) => sample / slice.pace));
    // A disturbance only ever adds to a time.
    const time = rounded(pace * quantile(paced, 0.25));
    const [{ share, isCold }] = slices;
    const counters = Object.entries(reply.counters ?? {});
    const timing = {
      samples: slices.flatMap(({ samples }) => samples.map(rounded)).sort((a, b) => a - b),
      processes: [{ time, pace, ...(isCold && { isCold }) }],
      calibration: rounded(pace / share),
      megabytes: megabytes && rounded(megabytes),
      counters: Object.fromEntries(counters.filter(([, count]) => Number.isFinite(count))),
      ...worstOf(this.passes),
    };
    return { timing, outputSize: sizeOf(reply.answer) };
  }

  private judge(digest: string, answer: unknown): void {
    const verdict = this.prove({ ...this.reply, answer }, digest);
    if (verdict.status === 'pass') this.passes.push(verdict);
    else this.fail(verdict);
  }

  private take(sampled: Samples | Fault): void {
    if ('status' in sampled) this.fail(sampled);
    else if ('fault' in sampled) this.fail(sampled.fault);
    else {
      for (const [digest, answer] of sampled.others) if (!this.failure) this.judge(digest, answer);
      if (sampled.samples.length > 0) this.slices.push(sampled);
    }
  }
}
