import { normalize } from 'node:path';
import { type Competitor, moduleSource } from '../adapters/competitor.js';
import { InlineBackend, type Registry } from './inline.js';
import type { Backend, Job } from './job.js';
import { PoolBackend } from './pool.js';
import { SecondWorker } from './second-worker.js';
import { WorkerProcess } from './worker-process.js';

/** Where the jobs of one run go. */
export interface Workforce {
  backend: Backend;
  /** Tells this run's jobs from all others. */
  run: string;
  /** What the workers know each competitor as. */
  names: string[];
  /** Its workers are a fixed number, and each stays with one implementation if it can. */
  isLocal: boolean;
  /** Hears which part of the run is done. */
  onProgress?(share: number): void;
}

/**
 * The first two workers of a check are in this process, which judges for one while the other's
 * implementation computes.
 */
export function localWorkforce(threads: number, competitors: readonly Competitor[]): Workforce {
  const registry: Registry = competitors.map((competitor, i) => [`#${i}`, competitor] as const);
  const names = registry.map(([name]) => name);
  const shared = { readsAhead: threads > 1 };
  const here = (): InlineBackend => new InlineBackend(registry, shared);
  const elsewhere = (): WorkerProcess => new WorkerProcess(registry);
  const modules = registry.filter(([, { use }]) => moduleSource(use)).map(([name]) => name);
  const isModule = (job: Job): boolean =>
    'entry' in job && modules.includes(job.entry.implementation);
  let share = 0;
  const second = (): SecondWorker =>
    new SecondWorker({
      here: here(),
      elsewhere,
      isModule,
      read() {
        const { idle, active } = performance.eventLoopUtilization();
        return { seconds: (idle + active) / 1000, busySeconds: active / 1000, share };
      },
    });
  const backend = new PoolBackend(threads, (position) => ([here, second][position] ?? elsewhere)());
  return {
    backend,
    run: 'local',
    names,
    isLocal: true,
    onProgress(done) {
      share = done;
    },
  };
}

/** A search never waits, so none of its workers is in this process. See `WorkerProcess` for `spool`. */
export function searchWorkforce(threads: number, spool?: number): Workforce {
  const backend = new PoolBackend(threads, () => new WorkerProcess([], spool));
  backend.hireAll();
  return { backend, run: 'local', names: [], isLocal: true };
}

/** The name under which a competitor is asked for across machines. */
export function labelOf({ name, use, cmd, process }: Competitor): string {
  return name ?? (use === undefined ? (cmd ?? process ?? '') : normalize(use));
}
