// Jobs in a pool of processes. They are isolated as code under test is, so whatever they start
// ends with them, which a pool of threads could not promise.
import { Connection } from '../adapters/connection.js';
import { nodeCommand } from '../adapters/node-command.js';
import { Sandbox } from '../isolation/sandbox.js';
import type { Limits } from '../isolation/supervised.js';
import type { Registry } from './inline.js';
import type { Backend, Job, ResultOf } from './job.js';
import { type Outcome, unwrap } from './outcome.js';

/** The limits that matter are those that the worker itself puts on the code under test. */
const NO_LIMITS: Limits = {
  seconds: Infinity,
  memoryMegabytes: Infinity,
  outputMegabytes: Infinity,
};

class PoolWorker {
  private readonly sandbox = new Sandbox();
  private connection: Connection | undefined;

  constructor(private readonly registry: Registry) {}

  async run(job: Job): Promise<unknown> {
    if (!this.connection?.process.alive) {
      this.connection = new Connection(
        this.sandbox,
        nodeCommand('#job-worker', NO_LIMITS, JSON.stringify(this.registry)),
        true,
      );
      await this.receive(this.connection);
    }
    this.connection.send(job);
    return unwrap(await this.receive(this.connection));
  }

  async close(): Promise<void> {
    await this.connection?.process.stop();
    this.sandbox.dispose();
  }

  private async receive(connection: Connection): Promise<Outcome<unknown>> {
    const message = await connection.receive(NO_LIMITS, (fields) => fields as Outcome<unknown>);
    if ('status' in message) throw new Error(`a worker ${message.reason}\n${message.stderr}`);
    return message.value;
  }
}

export class PoolBackend implements Backend {
  private readonly workers: PoolWorker[] = [];
  private readonly idle: PoolWorker[] = [];
  private readonly waiting: ((worker: PoolWorker) => void)[] = [];

  /** Workers are started as they are needed. */
  constructor(
    readonly slots: number,
    private readonly registry: Registry,
  ) {}

  async run<J extends Job>(job: J): Promise<ResultOf<J>> {
    const worker = await this.acquire();
    try {
      return (await worker.run(job)) as ResultOf<J>;
    } finally {
      const next = this.waiting.shift();
      if (next) next(worker);
      else this.idle.push(worker);
    }
  }

  async close(): Promise<void> {
    this.waiting.length = 0;
    await Promise.all(this.workers.map((worker) => worker.close()));
  }

  private acquire(): PoolWorker | Promise<PoolWorker> {
    const free = this.idle.pop();
    if (free) return free;
    if (this.workers.length >= this.slots)
      return new Promise((resolve) => this.waiting.push(resolve));
    const added = new PoolWorker(this.registry);
    this.workers.push(added);
    return added;
  }
}
