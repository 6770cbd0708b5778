// Reverse search as jobs: what a worker does with one, and how the coordinator hands them out.

import type { Forest, Subtree } from '../../algorithms/avis-fukuda/subtrees.js';
import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import { range } from '../../core/lists.js';
import type { Work } from '../../core/work.js';
import type { Backend, Job } from '../../runners/workers/backend.js';
import type { Found, Problem, Take } from './search-job.js';

/** Budgets start small, so that there is soon work for all, and grow until jobs outweigh their cost. */
const [FIRST_BUDGET, GROWTH, FULL_BUDGET] = [50, 8, 2 ** 20];
/**
 * A job also ends after this long, since a pivot costs more the longer the numbers are. The clock
 * is read only once in so many bases, which keeps them many beside the pivots from root to root.
 */
const [SLICE_MS, BASES_A_LOOK] = [100, 512];
/** So many jobs are kept waiting for each worker. */
const STOCK = 16;

export interface SubtreesJob extends Problem, Job<Subtrees> {
  type: 'subtrees';
  /** Where to start, or null for the whole search. */
  roots: Subtree[] | null;
  /** The most bases to visit before handing the rest back. */
  budget: number;
}

interface Subtrees extends Found {
  unexplored: Subtree[];
}

/** The vertices that a job finds. What it does not reach is added to `unexplored`. */
export function exploreSubtrees(
  forest: Forest,
  { roots, budget }: SubtreesJob,
  unexplored: Subtree[],
  work: Work,
): Iterable<IntegerRow> {
  const end = performance.now() + SLICE_MS;
  const isEnough = (visited: number): boolean =>
    visited >= budget || (visited % BASES_A_LOOK === 0 && performance.now() > end);
  return forest.explore(roots ?? forest.roots(work), isEnough, unexplored, work);
}

/** The jobs that follow one depend on its result alone, so a resumed run asks for those that are stored. */
export function searchSubtrees(backend: Backend, problem: Problem, take: Take): Promise<void> {
  const backlog: SubtreesJob[] = [
    { ...problem, type: 'subtrees', roots: null, budget: FIRST_BUDGET },
  ];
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
function followUps(job: SubtreesJob, unexplored: Subtree[]): SubtreesJob[] {
  const budget = Math.min(GROWTH * job.budget, FULL_BUDGET);
  return range(Math.min(2, unexplored.length)).map((half) => ({
    ...job,
    budget,
    roots: unexplored.filter((_, i) => i % 2 === half),
  }));
}
