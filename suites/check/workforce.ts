import type { Competitor } from '../../runners/competitor.js';
import type { Backend, Registry } from '../../runners/workers/backend.js';
import { PoolBackend } from '../../runners/workers/pool.js';
import { WorkerProcess } from '../../runners/workers/worker-process.js';
import { CheckWorker } from './worker.js';

/** Where the jobs of one run go. */
export interface Workforce {
  backend: Backend;
  /** Tells this run's jobs from all others. */
  run: string;
  /** What the workers know each competitor as. */
  names: string[];
  /** Its workers are a fixed number, and each stays with one implementation if it can. */
  isLocal: boolean;
}

/**
 * The first worker is in this process, and each other one has a process of its own. With `isTimed`
 * all have, since nothing could cut a long proof short here.
 */
export function localWorkforce(
  threads: number,
  competitors: readonly Competitor[],
  isTimed = false,
): Workforce {
  const registry: Registry = competitors.map((competitor, i) => [`#${i}`, competitor] as const);
  const backend = new PoolBackend(threads, (position) =>
    position === 0 && !isTimed ? new CheckWorker(registry) : new WorkerProcess(registry),
  );
  return { backend, run: 'local', names: registry.map(([name]) => name), isLocal: true };
}
