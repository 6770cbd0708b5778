// Who does the jobs of `solve`, and where the finished ones are kept.

import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { InputError } from '../core/errors.js';
import type { Backend } from '../runners/workers/backend.js';
import { PoolBackend } from '../runners/workers/pool.js';
import { WorkerProcess } from '../runners/workers/worker-process.js';
import { thisRelease } from '../suites/environment.js';
import { KeptJobs } from '../suites/search/kept-jobs.js';
import type { Problem } from '../suites/search/search-job.js';
import { type Flags, text } from './command.js';
import { interruptible } from './interrupt.js';
import { warn } from './output.js';
import { threadsFrom } from './parallel-options.js';
import { remoteWorkforce } from './workforce.js';
import { DEFAULT_OUT } from './write-reports.js';

/** A run without a name leaves no trace if it ends sooner. */
const LONG_MS = 3000;

interface SearchWorkforce {
  backend: Backend;
  problem: Problem;
  /** The rows of all finished jobs, if the backend has them at hand. */
  texts?(): Iterable<string | Buffer>;
}

/** A stream may have no end, so its rows are kept only if `--resume` asks for that. */
export async function searchWorkforce(
  about: Omit<Problem, 'entry'>,
  flags: Flags,
  isStreamed: boolean,
): Promise<SearchWorkforce> {
  const remote = flags.redis === undefined ? undefined : await remoteWorkforce(flags, []);
  const name = text(flags.resume);
  const run = remote?.run ?? name ?? randomUUID().slice(0, 8);
  const problem = { ...about, entry: { run, release: thisRelease() } };
  let keep = (): void => {};
  const signal = interruptible();
  signal.addEventListener('abort', () => {
    keep();
    process.exit(signal.reason);
  });
  if (remote) return { backend: remote.backend, problem };

  // A search never waits, so none of its workers is in this process.
  const pool = new PoolBackend(threadsFrom(flags, 1), () => new WorkerProcess([]));
  const path = pathOf(run);
  const isNamed = name !== undefined;
  const kept = isStreamed && !isNamed ? undefined : new KeptJobs(pool, problem, path, isNamed);
  pool.hireAll();
  if (!kept) return { backend: pool, problem };
  if (kept.resumed > 0) warn(`resuming ${run}, of which ${kept.resumed} jobs are done`);
  keep = () => {
    keep = () => {};
    try {
      kept.keep();
      warn(
        `if this run is cut short, repeat the command with --resume ${run} (its jobs are in ${path})`,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`this run cannot be resumed: ${error.message}`);
    }
  };
  const timer = setTimeout(() => keep(), LONG_MS);
  const close = (finished: boolean): Promise<void> => {
    clearTimeout(timer);
    keep = () => {};
    return kept.close(finished);
  };
  const backend: Backend = { slots: kept.slots, run: (job) => kept.run(job), close };
  return { backend, problem, texts: () => kept.texts() };
}

function pathOf(run: string): string {
  if (!/^[\w.-]{1,100}$/.test(run))
    throw new InputError(
      `--resume ${run}: without --redis, a name is up to 100 letters, digits, dots, hyphens and underscores`,
    );
  return join(DEFAULT_OUT, `solve-${run}.jobs`);
}
