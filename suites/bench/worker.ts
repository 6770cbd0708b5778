// The isolated process in which one competitor is timed in one round of a sweep. A module is called
// here, and a program is started from here. Each instance is answered once, then sampled on request.
import { Bench } from 'tinybench';
import { Counters } from '../../core/work.js';
import { callOf } from '../../runners/adapters/answer-request.js';
import { loadImplementation } from '../../runners/adapters/load-module.js';
import type { Reply } from '../../runners/adapters/runner.js';
import { serve } from '../../runners/adapters/serve.js';
import { decodeInput, plain } from '../../runners/adapters/wire.js';
import type { Competitor } from '../../runners/competitor.js';
import type { Fault, Limits } from '../../runners/isolation/supervised.js';
import { outcomeOf } from '../../runners/workers/outcome.js';
import { taskNamed } from '../../tasks/index.js';
import { calibrate, runningShare } from './calibrate.js';
import { type Clock, runningClock, wallClock } from './clock.js';
import { digestOf } from './digest.js';
import { Trend } from './trend.js';

export interface WorkerSetup {
  /** Of a built-in or a module. */
  source?: string;
  competitor: Competitor;
  limits: Limits;
  lessWaiting: boolean;
}

/** In seconds. A warm-up pauses after `patience` on the wall clock, to show that it does not hang. */
export type WorkerRequest =
  { task: string; input: unknown } | { warmUp: number; patience: number } | { sampling: number };

export type FirstAnswer = { reply: Reply; digest: string; megabytes?: number };

/**
 * `share` is of the time in which the process got to run. `others` are the answers that differ from
 * the first, and still have to be proven.
 */
export type Samples =
  | {
      samples: number[];
      pace: number;
      share: number;
      isWarm: boolean;
      isCold: boolean;
      others: [digest: string, answer: unknown][];
    }
  | { fault: Fault };

const MOST_SAMPLES = 7;
/** Milliseconds. A shorter call feels the cold caches after a pause, so a second one follows it. */
const BRIEF = 10;

interface Timed {
  ask(task: string, input: unknown): Promise<Reply>;
  peakMegabytes(): number;
}

async function inThisProcess(source: string, clock: Clock): Promise<Timed> {
  const implementation = await loadImplementation(source);
  let megabytes = 0;
  return {
    peakMegabytes: () => megabytes,
    async ask(task, input) {
      const [call, work] = [callOf(implementation, task), new Counters()];
      try {
        // The garbage of earlier calls, and ours, is not this call's to collect.
        globalThis.gc?.({ type: 'minor' });
        const stop = clock();
        const answer = await call(input, work);
        const milliseconds = stop();
        megabytes = process.resourceUsage().maxRSS / 1024;
        return { status: 'answered', answer, milliseconds, counters: work.totals, stderr: '' };
      } catch (error) {
        return { status: 'crash', reason: String(error), stderr: (error as Error)?.stack ?? '' };
      }
    },
  };
}

async function asProgram({ competitor, limits }: WorkerSetup): Promise<Timed> {
  const runner = await (await import('../../runners/competitor.js')).start(competitor, limits);
  return {
    ask: (task, input) => runner.ask(task, input, limits),
    peakMegabytes: () => runner.peakMegabytes?.() ?? 0,
  };
}

class Session {
  private question: { task: string; input: unknown } = { task: 'facets', input: undefined };
  private digest = '';
  /** Milliseconds for one round, with the work around the clock. */
  private round = 0;
  private trend = new Trend();
  private share = 1;
  private isWarm = false;
  private readonly others = new Map<string, unknown>();
  private fault: Fault | undefined;

  constructor(
    private readonly timed: Timed,
    private readonly clock: Clock,
  ) {}

  async first(question: Session['question']): Promise<FirstAnswer> {
    this.question = question;
    this.fault = undefined;
    let megabytes = 0;
    const watch = (): void => {
      megabytes = Math.max(megabytes, this.timed.peakMegabytes());
    };
    const watcher = setInterval(watch, 3);
    const reply = await this.once().finally(() => clearInterval(watcher));
    watch();
    this.digest = reply.digest;
    this.trend = new Trend();
    if (reply.reply.status === 'answered')
      this.trend.add(reply.reply.milliseconds ?? 0, this.round);
    return { ...reply, megabytes: megabytes || undefined };
  }

  /** The first answer is a part of it. */
  async warmUp(seconds: number, patience: number): Promise<Samples> {
    const waited = wallClock();
    while (!this.trend.isOver(1000 * seconds) && waited() < 1000 * patience && !this.fault)
      this.trend.add(await this.again(), this.round);
    this.isWarm = this.trend.isOver(1000 * seconds);
    this.share = this.clock === wallClock ? runningShare() : 1;
    return this.result([]);
  }

  async sample(seconds: number): Promise<Samples> {
    const fitting = Math.min(MOST_SAMPLES, Math.floor((1000 * seconds) / this.round));
    const iterations = Math.max(fitting, this.trend.best < BRIEF ? 2 : 1);
    const bench = new Bench({ time: 0, iterations, warmup: false, retainSamples: true });
    const timedRound = async (): Promise<object> => ({ overriddenDuration: await this.again() });
    const [{ result }] = await bench.add('answer', timedRound, { async: true }).run();
    if (result.state !== 'completed') throw new Error(`sampling ended as ${result.state}`);
    return this.result([...(result.latency.samples ?? [])]);
  }

  private result(samples: number[]): Samples {
    const others = [...this.others];
    this.others.clear();
    if (this.fault) return { fault: this.fault };
    return {
      samples,
      pace: calibrate(this.clock),
      share: this.share,
      isWarm: this.isWarm,
      isCold: this.trend.isFalling,
      others,
    };
  }

  /** The milliseconds of one more answer. After a fault there is none. */
  private async again(): Promise<number> {
    if (this.fault) return 0;
    const { reply, digest } = await this.once();
    if (reply.status !== 'answered') {
      this.fault = reply;
      return 0;
    }
    if (digest !== this.digest) this.others.set(digest, reply.answer);
    return reply.milliseconds ?? 0;
  }

  /** Each call gets its own copy of the input, made off the clock. */
  private async once(): Promise<{ reply: Reply; digest: string }> {
    const stop = this.clock();
    const { task, input } = this.question;
    const reply = await this.timed.ask(task, decodeInput(task, input));
    if (reply.status !== 'answered') return { reply, digest: '' };
    const answer = plain(reply.answer) ?? null;
    const digest = digestOf(answer, taskNamed(task).inCddFiles === true);
    this.round = stop();
    return { reply: { ...reply, answer }, digest };
  }
}

serve(async () => {
  const setup: WorkerSetup = JSON.parse(process.argv[2]);
  const clock = (setup.lessWaiting && runningClock()) || wallClock;
  const session = new Session(
    await (setup.source ? inThisProcess(setup.source, clock) : asProgram(setup)),
    clock,
  );
  // The fixed work must be compiled too.
  for (let i = 0; i < 5; i++) calibrate(clock);
  const respond = (request: WorkerRequest): Promise<object> => {
    if ('task' in request) return session.first(request);
    return 'sampling' in request
      ? session.sample(request.sampling)
      : session.warmUp(request.warmUp, request.patience);
  };
  return [{}, (request) => outcomeOf(respond(request as WorkerRequest))];
});
