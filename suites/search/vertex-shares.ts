// Yang's algorithm as jobs. Each of its three steps is dealt out by vertex, and waits for the last.

import { extremeAmong } from '../../algorithms/yang/centred.js';
import { type EdgeGraph, edgeGraph } from '../../algorithms/yang/edge-graph.js';
import { facetsFrom } from '../../algorithms/yang/paths.js';
import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import { distinct, pick, range } from '../../core/lists.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import type { Backend, Job } from '../../runners/workers/backend.js';
import type { Found, Problem, Take } from './search-job.js';

/** Of one step. It does not depend on the threads, so a run can be resumed with another count. */
const MOST_JOBS = 128;

/** What the steps so far have found. The first that is missing is the next to be done. */
interface Known {
  /** The positions of the extreme rows. */
  vertices?: number[];
  graph?: EdgeGraph;
}

export interface ShareJob extends Problem, Known, Job<Found & Known> {
  type: 'share';
  share: number[];
}

/** The facets that a job finds, and what it adds for the next step. */
export function doShare(
  { size, rows }: PointedCone,
  { share, vertices, graph }: ShareJob,
  work: Work,
): [facets: Iterable<IntegerRow>, added: Known] {
  if (!vertices) return [[], { vertices: extremeAmong(rows, share, work) }];
  const cone = { size, rows: pick(rows, vertices) };
  return graph
    ? [facetsFrom(cone, graph, share, work), {}]
    : [[], { graph: edgeGraph(cone, share, work) }];
}

export async function searchShares(
  backend: Backend,
  problem: Problem,
  rowCount: number,
  take: Take,
): Promise<void> {
  const step = (count: number, known: Known): Promise<Known[]> =>
    new Promise((resolve, reject) => {
      const jobs = Math.min(count, MOST_JOBS);
      // The first vertices have the most work, so they are begun first and in different jobs.
      const results = range(jobs).map(async (k) => {
        const share = range(count).filter((i) => i % jobs === k);
        const job: ShareJob = { ...problem, ...known, type: 'share', share };
        const found = await backend.run(job);
        // Only the last step has rows, and so only it can find that they are not wanted.
        if (!take(found)) resolve([]);
        return { vertices: found.vertices, graph: found.graph };
      });
      Promise.all(results).then(resolve, reject);
    });
  const extreme = await step(rowCount, {});
  const vertices = extreme.flatMap((part) => part.vertices ?? []).sort((a, b) => a - b);
  const graphs = (await step(vertices.length, { vertices })).flatMap((part) => part.graph ?? []);
  const edges = graphs.flatMap((graph) => graph.edges);
  const facets = distinct(graphs.flatMap((graph) => graph.facets));
  await step(vertices.length, { vertices, graph: { edges, facets } });
}
