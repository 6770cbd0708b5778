// The isolated process in which one competitor is timed on one sweep. A module is called here, and
// a program is started from here. Each instance is answered once, and sampled only when asked again.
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
import { calibrate } from './calibrate.js';
import { digestOf } from './digest.js';

export interface WorkerSetup {
  /** Of a built-in or a module. */
  source?: string;
  competitor: Competitor;
  limits: Limits;
}

export type WorkerRequest = { task: string; input: unknown } | { seconds: number; least: number };

export type FirstAnswer = { reply: Reply; digest: string; megabytes?: number };

/** `others` are the timed answers that differ from the first, and still have to be proven. */
export type Samples =
  | { samples: number[]; calibration: number; others: [digest: string, answer: unknown][] }
  | { fault: Fault };

const MOST_SAMPLES = 100;
/** However short the sampling, code in this process gets about this long to be compiled. */
const COMPILING_SECONDS = 0.2;

interface Timed {
  leastWarmUpSeconds: number;
  ask(task: string, input: unknown): Promise<Reply>;
  peakMegabytes(): number;
}

async function inThisProcess(source: string): Promise<Timed> {
  const implementation = await loadImplementation(source);
  let megabytes = 0;
  return {
    leastWarmUpSeconds: COMPILING_SECONDS,
    peakMegabytes: () => megabytes,
    async ask(task, input) {
      const [call, work] = [callOf(implementation, task), new Counters()];
      try {
        const started = performance.now();
        const answer = await call(input, work);
        const milliseconds = performance.now() - started;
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
    leastWarmUpSeconds: 0,
    ask: (task, input) => runner.ask(task, input, limits),
    peakMegabytes: () => runner.peakMegabytes?.() ?? 0,
  };
}

class Session {
  private question: { task: string; input: unknown } = { task: 'facets', input: undefined };
  private digest = '';
  /** Milliseconds for one round, with the work around the clock. */
  private round = 0;
  private isWarm = false;

  constructor(private readonly timed: Timed) {}

  async first(question: Session['question']): Promise<FirstAnswer> {
    this.question = question;
    let megabytes = 0;
    const watch = (): void => {
      megabytes = Math.max(megabytes, this.timed.peakMegabytes());
    };
    const watcher = setInterval(watch, 3);
    const reply = await this.once().finally(() => clearInterval(watcher));
    watch();
    this.digest = reply.digest;
    return { ...reply, megabytes: megabytes || undefined };
  }

  async sample(seconds: number, least: number): Promise<Samples> {
    const others = new Map<string, unknown>();
    const samples: number[] = [];
    let fault: Fault | undefined;
    const timedRound = async (): Promise<{ overriddenDuration: number }> => {
      const { reply, digest } = await this.once();
      if (reply.status !== 'answered') {
        fault = reply;
        throw new Error(reply.reason);
      }
      if (digest !== this.digest) others.set(digest, reply.answer);
      return { overriddenDuration: reply.milliseconds ?? 0 };
    };
    const run = async (iterations: number, into: number[]): Promise<void> => {
      const bench = new Bench({ time: 0, iterations, warmup: false, retainSamples: true });
      const [{ result }] = await bench.add('answer', timedRound, { async: true }).run();
      if (result.state === 'completed') into.push(...(result.latency.samples ?? []));
      else if (!fault) throw new Error(`sampling ended as ${result.state}`);
    };
    const fitting = (span: number): number => Math.floor((span * 1000) / this.round);
    const cold = Math.max(seconds, this.timed.leastWarmUpSeconds);
    // The first answer was cold, so it overstates a round. Each warm-up corrects the estimate.
    const spans = this.isWarm
      ? [0.2 * seconds, 0.3 * seconds]
      : [0.3 * cold, 0.5 * cold, 0.5 * cold];
    this.isWarm = true;
    for (const span of spans) if (fitting(span) > 0 && !fault) await run(fitting(span), []);
    if (!fault) await run(Math.max(least, Math.min(MOST_SAMPLES, fitting(0.7 * seconds))), samples);
    return fault ? { fault } : { samples, calibration: calibrate(), others: [...others] };
  }

  /** Each call gets its own copy of the input, made off the clock. */
  private async once(): Promise<{ reply: Reply; digest: string }> {
    const started = performance.now();
    const { task, input } = this.question;
    const reply = await this.timed.ask(task, decodeInput(task, input));
    if (reply.status !== 'answered') return { reply, digest: '' };
    const answer = plain(reply.answer) ?? null;
    const digest = digestOf(answer, taskNamed(task).inCddFiles === true);
    this.round = performance.now() - started;
    return { reply: { ...reply, answer }, digest };
  }
}

serve(async () => {
  const setup: WorkerSetup = JSON.parse(process.argv[2]);
  const session = new Session(
    await (setup.source ? inThisProcess(setup.source) : asProgram(setup)),
  );
  const respond = (request: WorkerRequest): Promise<object> =>
    'task' in request ? session.first(request) : session.sample(request.seconds, request.least);
  return [{}, (request) => outcomeOf(respond(request as WorkerRequest))];
});
