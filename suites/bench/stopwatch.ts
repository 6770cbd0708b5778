import type { Verdict } from '../../core/verdict.js';
import { Connection } from '../../runners/adapters/connection.js';
import { nodeCommand } from '../../runners/adapters/node-command.js';
import { LEAST_STARTUP_SECONDS } from '../../runners/adapters/process-runner.js';
import type { Answered } from '../../runners/adapters/runner.js';
import { encodeInput } from '../../runners/adapters/wire.js';
import { type Competitor, moduleSource } from '../../runners/competitor.js';
import { Sandbox } from '../../runners/isolation/sandbox.js';
import { type Fault, type Limits, limitsOf } from '../../runners/isolation/supervised.js';
import { type Outcome, unwrap } from '../../runners/workers/outcome.js';
import type { Subject } from '../../tasks/facts/subject.js';
import { taskNamed } from '../../tasks/index.js';
import type { Timing } from '../bench-record.js';
import type { BenchSettings } from '../record.js';
import { sizeOf } from './digest.js';
import type { FirstAnswer, Samples, WorkerRequest, WorkerSetup } from './worker.js';

/** Judges an answer. Those with the same digest have the same verdict. */
export type Prove = (reply: Answered, digest: string) => Verdict;

export type Measured =
  { timing: Timing; outputSize: number } | { verdict: Exclude<Verdict, { status: 'pass' }> };

/** Seconds for the work around the clock, such as sending a large answer. */
const SLACK = 60;

/** Times one competitor in a worker of its own, which is started again after a fault. */
export class Stopwatch {
  private readonly sandbox = new Sandbox();
  private readonly limits: Limits;
  private readonly setup: WorkerSetup;
  private connection: Connection | undefined;

  constructor(
    competitor: Competitor,
    private readonly settings: BenchSettings,
  ) {
    this.limits = limitsOf(settings);
    this.setup = { competitor, limits: this.limits, source: moduleSource(competitor.use) };
  }

  async measure(subject: Subject, prove: Prove): Promise<Measured> {
    const { task } = subject.testCase;
    const { timeout, sampleTime } = this.settings;
    const input = encodeInput(task, subject.fact(taskNamed(task).question));
    // The worker can stop a program, but only we can stop the worker.
    const first = await this.request<FirstAnswer>(
      { task, input },
      this.setup.source ? timeout : timeout + SLACK,
    );
    if ('status' in first) return { verdict: first };
    const { reply, digest, megabytes } = first;
    if (reply.status !== 'answered') return { verdict: reply };
    const verdict = prove(reply, digest);
    if (verdict.status !== 'pass') return { verdict };

    const least = (reply.milliseconds ?? 0) > sampleTime * 1000 ? 3 : 5;
    const sampled = await this.request<Samples>(
      { seconds: sampleTime, least },
      (least + 2) * timeout + 10 * sampleTime,
    );
    if ('status' in sampled) return { verdict: sampled };
    if ('fault' in sampled) return { verdict: sampled.fault };
    const refuted = sampled.others
      .map(([key, answer]) => prove({ ...reply, answer }, key))
      .find((other) => other.status !== 'pass');
    if (refuted) return { verdict: refuted };
    const rounded = (x: number): number => Number(x.toPrecision(5));
    const timing = {
      samples: sampled.samples.map(rounded),
      calibration: rounded(sampled.calibration),
      megabytes: megabytes && rounded(megabytes),
      counters: reply.counters ?? {},
    };
    return { timing, outputSize: sizeOf(reply.answer) };
  }

  async close(): Promise<void> {
    await this.connection?.process.stop();
    this.sandbox.dispose();
  }

  private async request<T extends object>(
    request: WorkerRequest,
    seconds: number,
  ): Promise<T | Fault> {
    if (!this.connection?.process.alive) {
      this.connection = new Connection(
        this.sandbox,
        nodeCommand('#bench-worker', this.limits, JSON.stringify(this.setup)),
        true,
      );
      const ready = await this.connection.receive(
        { ...this.limits, seconds: 2 * LEAST_STARTUP_SECONDS },
        () => true,
      );
      if ('status' in ready) return ready;
    }
    this.connection.send(request);
    const response = await this.connection.receive(
      { ...this.limits, seconds },
      (message) => message,
    );
    return 'status' in response ? response : unwrap(response.value as Outcome<T>);
  }
}
