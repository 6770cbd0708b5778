import { InputError } from '../../core/errors.js';
import type { Competitor } from '../adapters/competitor.js';
import type { CheckWorker, Shared } from '../check/worker.js';
import { VERSION } from '../environment.js';
import type { Backend, Job, ResultOf } from './job.js';
import { SubtreeWorker } from './subtrees.js';

/** The implementations that jobs may name, besides the built-ins. */
export type Registry = readonly (readonly [name: string, competitor: Competitor])[];

/** Does jobs in this process, one after the other. Every other back end ends up here. */
export class InlineBackend implements Backend {
  readonly slots = 1;
  readonly capacity = 1;
  private readonly subtrees = new SubtreeWorker();
  private checks: CheckWorker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly registry: Registry,
    private readonly shared: Shared,
  ) {}

  run<J extends Job>(job: J): Promise<ResultOf<J>> {
    const result = this.queue.then(() => this.perform(job));
    this.queue = result.catch(() => {});
    return result as Promise<ResultOf<J>>;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.checks?.close();
  }

  private async perform(job: Job): Promise<unknown> {
    if (this.closed) throw new Error('the back end is closed');
    const { release } = 'entry' in job ? job.entry : job;
    if (release !== VERSION)
      throw new InputError(`a worker runs hullcheck ${VERSION}, but the job is from ${release}`);
    if (job.type === 'subtrees') return this.subtrees.run(job);
    this.checks ??= new (await import('../check/worker.js')).CheckWorker(
      this.registry,
      this.shared,
    );
    return this.checks.run(job);
  }
}
