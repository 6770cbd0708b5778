import { Connection } from '../../runners/adapters/connection.js';
import { nodeCommand } from '../../runners/adapters/node-command.js';
import { LEAST_STARTUP_SECONDS } from '../../runners/adapters/process-runner.js';
import { type Competitor, moduleSource } from '../../runners/competitor.js';
import { Sandbox } from '../../runners/isolation/sandbox.js';
import { type Fault, type Limits, limitsOf } from '../../runners/isolation/supervised.js';
import { type Outcome, unwrap } from '../../runners/workers/outcome.js';
import type { BenchSettings } from '../record.js';
import type { FirstAnswer, Samples, WorkerRequest, WorkerSetup } from './worker.js';

/** Seconds for the work around the clock, such as sending a large answer. */
const SLACK = 60;
/** The share of the warm-up that each further instance gets, for the code that it alone reaches. */
const FURTHER_WARM_UP = 0.15;
/** On a busy machine samples may take this many times as long as they were meant to. */
const STRETCH = 10;
/** Seconds after which a warm-up reports back. */
const PATIENCE = 2;
/**
 * Equal work must leave equal code. But helper threads get on only as the load lets them, and a
 * process that waits long for its turn collects garbage, and loses compiled code with it.
 */
const V8_FLAGS = [
  '--no-concurrent-recompilation',
  '--single-threaded-gc',
  '--no-memory-reducer',
  '--expose-gc',
];

/** Times one competitor in a worker of its own, which is started again after a fault. */
export class Stopwatch {
  private readonly sandbox = new Sandbox();
  private readonly limits: Limits;
  private readonly setup: WorkerSetup;
  /** Those that its present worker has answered. */
  private instances = 0;
  private connection: Connection | undefined;

  constructor(
    competitor: Competitor,
    readonly settings: BenchSettings,
    lessWaiting: boolean,
  ) {
    this.limits = limitsOf(settings);
    this.setup = {
      competitor,
      limits: this.limits,
      source: moduleSource(competitor.use),
      lessWaiting,
    };
  }

  first(task: string, input: unknown): Promise<FirstAnswer | Fault> {
    // The worker can stop a program, but only we can stop the worker.
    return this.request({ task, input }, this.settings.timeout + (this.setup.source ? 0 : SLACK));
  }

  /** To be repeated until the reply says that it is warm. */
  warmUp(): Promise<Samples | Fault> {
    const { timeout, sampleTime, warmUp = 0 } = this.settings;
    const compiling = this.setup.source ? warmUp * (this.instances > 1 ? FURTHER_WARM_UP : 1) : 0;
    const seconds = Math.max(compiling, sampleTime / 2);
    return this.request({ warmUp: seconds, patience: PATIENCE }, 2 * PATIENCE + 3 * timeout);
  }

  sample(seconds: number): Promise<Samples | Fault> {
    return this.request(
      { sampling: seconds },
      STRETCH * seconds + PATIENCE + 3 * this.settings.timeout,
    );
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
      this.instances = 0;
      this.connection = new Connection(
        this.sandbox,
        nodeCommand('#bench-worker', this.limits, JSON.stringify(this.setup)).toSpliced(
          1,
          0,
          ...V8_FLAGS,
        ),
        true,
      );
      const ready = await this.connection.receive(
        { ...this.limits, seconds: 2 * LEAST_STARTUP_SECONDS },
        () => true,
      );
      if ('status' in ready) return ready;
    }
    if ('task' in request) this.instances++;
    this.connection.send(request);
    const response = await this.connection.receive(
      { ...this.limits, seconds },
      (message) => message,
    );
    return 'status' in response ? response : unwrap(response.value as Outcome<T>);
  }
}
