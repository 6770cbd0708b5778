// `solve --threads` with no algorithm named splits reverse search only where that is the quickest way.
import { autoUnlessSplit } from '../algorithms/baselines/auto/index.js';
import { beneathBeyond } from '../algorithms/baselines/beneath-beyond/index.js';
import { facetsOfCloud } from '../algorithms/hull-tasks.js';
import { convert, reduce, type Streamed } from '../core/polyhedra/reduction.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Work } from '../core/work.js';

/** The answer, where another method on one thread is quicker. */
export function answerUnlessSplit(
  input: Representation,
  threads: number,
  work: Work,
): Streamed | undefined {
  const ofCloud = facetsOfCloud(input, beneathBeyond, work);
  if (ofCloud) return ofCloud;
  const { cone } = reduce(input) ?? {};
  const facets = cone && cone.size > 1 ? autoUnlessSplit(cone, work, threads) : [];
  return facets && convert(input, () => facets);
}
