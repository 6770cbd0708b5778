// Reverse search as jobs: what a worker does with one, and how the coordinator hands them out.

import { SubtreeSearch } from '../../algorithms/avis-fukuda/subtrees.js';
import { range } from '../../core/lists.js';
import { isAnswerRow, type Reduction, reduce } from '../../core/polyhedra/reduction.js';
import { type Kind, opposite } from '../../core/polyhedra/representation.js';
import { Counters } from '../../core/work.js';
import { CddBytes } from '../../formats/cdd-bytes.js';
import { readCdd } from '../../formats/cdd-reader.js';
import type { Backend, Job } from '../../runners/workers/backend.js';
import { PoolBackend } from '../../runners/workers/pool.js';
import { WorkerProcess } from '../../runners/workers/worker-process.js';

export const SPLITTABLE: readonly string[] = ['avis-fukuda', 'avis-fukuda-lex'];

/** Budgets start small, so that there is soon work for all, and grow until jobs outweigh their cost. */
const [FIRST_BUDGET, GROWTH, FULL_BUDGET] = [50, 8, 2 ** 20];
/**
 * A job also ends after this long, since a pivot costs more the longer the numbers are. The clock
 * is read only once in so many bases, which keeps them many beside the pivots from root to root.
 */
const [SLICE_MS, BASES_A_LOOK] = [100, 512];
/** So many jobs are kept waiting for each worker. */
const STOCK = 16;

export interface SubtreesJob extends Job<Subtrees> {
  type: 'subtrees';
  /** A cdd file. */
  input: string;
  algorithm: string;
  /** The co-bases at which to start, or null for the whole search. */
  roots: number[][] | null;
  /** The most bases to visit before handing the rest back. */
  budget: number;
}

export interface Subtrees {
  /** The lines of the rows found. A process on this machine sends bytes, or none if it spools them. */
  text: string | Buffer;
  rows: number;
  unexplored: number[][];
  counters: Record<string, number>;
}

export class SubtreeWorker {
  private last:
    | { key: string; kind: Kind; reduction: Reduction; search: SubtreeSearch; lines: CddBytes }
    | undefined;

  /** The text of a result lasts until the next job begins. */
  run({ input, algorithm, roots, budget }: SubtreesJob): Subtrees {
    const key = `${algorithm} ${input}`;
    if (this.last?.key !== key) {
      const polyhedron = readCdd(input);
      const reduction = reduce(polyhedron);
      if (!reduction) throw new Error('there is nothing to search in an empty polyhedron');
      const search = new SubtreeSearch(reduction.cone, algorithm === 'avis-fukuda-lex');
      const kind = opposite(polyhedron.kind);
      this.last = { key, kind, reduction, search, lines: new CddBytes(kind) };
    }
    const { kind, reduction, search, lines } = this.last;
    // A job that ended in an error may have left some.
    lines.take();
    const [work, unexplored] = [new Counters(), [] as number[][]];
    let rows = 0;
    const end = performance.now() + SLICE_MS;
    const isEnough = (visited: number): boolean =>
      visited >= budget || (visited % BASES_A_LOOK === 0 && performance.now() > end);
    for (const normal of search.explore(roots ?? search.roots(work), isEnough, unexplored, work)) {
      const row = reduction.lift(normal);
      if (!isAnswerRow(kind, row)) continue;
      lines.add(row);
      rows++;
    }
    return { text: lines.take(), rows, unexplored, counters: work.totals };
  }
}

/** A search never waits, so none of its workers is in this process. See `WorkerProcess` for `spool`. */
export function searchPool(threads: number, spool?: number): Backend {
  const pool = new PoolBackend(threads, () => new WorkerProcess([], spool));
  pool.hireAll();
  return pool;
}

/**
 * Runs the whole search, and passes on each job's result once, until `take` returns false. The jobs
 * that follow one depend on its result alone, so a resumed run asks for those that are stored.
 */
export function searchInParallel(
  backend: Backend,
  first: Omit<SubtreesJob, 'roots' | 'budget'>,
  take: (found: Subtrees) => boolean,
): Promise<void> {
  const backlog: SubtreesJob[] = [{ ...first, roots: null, budget: FIRST_BUDGET }];
  let running = 0;
  return new Promise((resolve, reject) => {
    const finish = (job: SubtreesJob, found: Subtrees): void => {
      running--;
      backlog.push(...followUps(job, found.unexplored));
      if (take(found)) feed();
      else resolve();
    };
    const feed = (): void => {
      if (running === 0 && backlog.length === 0) resolve();
      for (; running < 2 * backend.slots && backlog.length > 0; running++) {
        // The oldest jobs are the largest, and would leave workers idle if they came last. But only
        // taking the newest keeps the backlog as short as a depth-first search would.
        const [job] = backlog.splice(backlog.length < STOCK * backend.slots ? 0 : -1, 1);
        backend
          .run(job)
          .then((found) => finish(job, found))
          .catch(reject);
      }
    };
    feed();
  });
}

/** Most subtrees are tiny, so what a job hands back is dealt into just two. */
function followUps(job: SubtreesJob, unexplored: number[][]): SubtreesJob[] {
  const budget = Math.min(GROWTH * job.budget, FULL_BUDGET);
  return range(Math.min(2, unexplored.length)).map((half) => ({
    ...job,
    budget,
    roots: unexplored.filter((_, i) => i % 2 === half),
  }));
}
