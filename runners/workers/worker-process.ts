// A worker in a process of its own. It is isolated as code under test is, so whatever it starts
// ends with it, which a thread could not promise.
import { platform } from 'node:os';
import { isKilledFromOutside } from '../../core/verdict.js';
import { withPrivateChannel } from '../adapters/connection.js';
import { nodeCommand } from '../adapters/node-command.js';
import { Sandbox } from '../isolation/sandbox.js';
import type { Supervised } from '../isolation/supervised.js';
import type { Job, Registry } from './backend.js';
import { FrameReader } from './frames.js';
import { type Outcome, unwrap } from './outcome.js';
import { Dropped, type Worker } from './pool.js';

interface Life {
  process: Supervised;
  /** Who waits for each message, in the order in which they come. */
  awaiting: { resolve(outcome: Outcome<unknown>): void; reject(error: Error): void }[];
}

/** It has no limits. Those that matter are the ones that it puts on the code under test. */
export class WorkerProcess implements Worker {
  /** With its next job at hand, it does not wait while this process is busy. */
  readonly capacity = 2;
  private readonly sandbox = new Sandbox();
  private life: Life;

  constructor(private readonly registry: Registry) {
    this.life = this.start();
  }

  async run(job: Job): Promise<unknown> {
    if (!this.life.process.alive) {
      // Nothing of an earlier life may be left to write into the pipes of this one.
      this.sandbox.sweep();
      this.life = this.start();
    }
    const { process, awaiting } = this.life;
    process.streams.stdin?.write(`${JSON.stringify(job)}\n`);
    return unwrap(await new Promise((resolve, reject) => awaiting.push({ resolve, reject })));
  }

  async close(): Promise<void> {
    await this.life.process.stop();
    this.sandbox.dispose();
  }

  private start(): Life {
    const memory = { memoryMegabytes: Infinity };
    const setup = JSON.stringify({ registry: this.registry });
    const command = nodeCommand('#job-worker', memory, setup);
    const process = withPrivateChannel(this.sandbox, command);
    // The first message is a greeting, which says nothing.
    const greeting = { resolve() {}, reject() {} };
    const awaiting: Life['awaiting'] = [greeting];
    const frames = new FrameReader();
    process.streams.channel?.on('data', (chunk: Buffer) => {
      for (const outcome of frames.read(chunk)) awaiting.shift()?.resolve(outcome);
    });
    process.ended.then((exit) => {
      const { reason, stderr } = process.crash(exit);
      const ended = `a worker ended (${reason})`;
      const advice = `${ended}. If the system ran out of memory, try fewer --threads.`;
      // On Windows, a process that is killed just has an exit code.
      const isKilled = isKilledFromOutside(reason) || (platform() === 'win32' && !stderr);
      for (const [i, { reject }] of awaiting.filter((one) => one !== greeting).entries())
        reject(isKilled ? new Dropped(advice, i === 0) : new Error(`${ended}\n${stderr}`));
    });
    return { process, awaiting };
  }
}
