// Section 6: a minor is complete exactly when its pulling complex is not empty and has no open
// ridge. That complex can have d! simplices on a face, so it is walked face by face instead.
//
// The part of the complex on a face F is the cone from one point v over the parts on the facets of
// F that miss v. Lemma: if F has a listed facet that misses v, and every true facet of each such G
// lies in a second listed facet of F, then all facets of F are listed. For the facets that miss v
// are connected through their ridges, and each facet that holds v has a ridge with one of them.
//
// So the walk lists the facets of each such G as its maximal intersections with the other facets
// of F, and proves that list complete by the same lemma. It ends at edges, which need two ends.
// A chain of faces that gets there has the full length, so no dimension is ever computed. A face
// is proven once, however often it is met, and may pull its own best point.
import { isSubset, pick, range, transpose } from '../../core/lists.js';
import { closedSimplices } from './simplex-ridges.js';

/** An ascending list of points. */
export type Face = readonly number[];

/** When incomplete, the list of facets falls short somewhere along this descending chain. */
export type PullingResult = { complete: true } | { complete: false; chain: Face[] };

/** Entries kept about proven faces. Beyond this they are forgotten, and proven again if met. */
const MEMORY = 8_000_000;

class OutOfSteps extends Error {}

export class PullingSearch {
  steps = 0;
  private limit = 0;
  /** The facets of each proven face, as positions within it. */
  private readonly proven = new Map<string, Face[]>();
  private remembered = 0;

  /** `facets` gives distinct faces of a polytope of this dimension, none within another. */
  constructor(
    private readonly dimension: number,
    private readonly points: number,
    private readonly facets: (spend: (steps: number) => void) => Face[],
  ) {}

  /** Undefined if `steps` are too few. A later call keeps the faces proven so far. */
  run(steps: number): PullingResult | undefined {
    this.limit = this.steps + steps;
    try {
      const facets = this.facets((amount) => this.spend(amount));
      const chain = this.defect(range(this.points), this.dimension, facets);
      return chain ? { complete: false, chain } : { complete: true };
    } catch (error) {
      if (error instanceof OutOfSteps) return undefined;
      throw error;
    }
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.limit) throw new OutOfSteps();
  }

  /** Undefined if `facets`, given as positions within `face`, are proven to be all its facets. */
  private defect(face: Face, dimension: number, facets: Face[]): Face[] | undefined {
    if (facets.length < 2) return facets.map((facet) => pick(face, facet));
    const isSimplex = face.length === dimension + 1 && facets.length === dimension + 1;
    if (dimension === 1 || isSimplex) return undefined;
    const holders = transpose(facets, face.length);
    const pulled = new Set(holders[bestPoint(holders, facets.length)]);
    const closed = closedSimplices(facets, dimension, face.length);
    const shared = new Int32Array(facets.length);
    for (let index = 0; index < facets.length; index++) {
      this.spend(facets[index].length);
      if (pulled.has(index) || closed[index]) continue;
      const facet = pick(face, facets[index]);
      const traces = this.traces(pick(holders, facets[index]), index, dimension - 1, shared);
      const chain = this.descend(facet, dimension - 1, traces);
      if (chain) return [facet, ...chain];
    }
    return undefined;
  }

  /** What the other facets cut from one facet, where that has at least `least` points. */
  private traces(holders: number[][], own: number, least: number, shared: Int32Array): Face[] {
    const found: number[][] = [];
    const met: number[] = [];
    for (const list of holders) {
      this.spend(list.length);
      for (const other of list) if (shared[other]++ === 0) met.push(other);
    }
    // From here on, `shared` holds one more than the place of a facet's trace.
    for (const other of met) {
      shared[other] = other !== own && shared[other] >= least ? found.push([]) : 0;
    }
    holders.forEach((list, position) => {
      for (const other of list) if (shared[other] > 0) found[shared[other] - 1].push(position);
    });
    for (const other of met) shared[other] = 0;
    return found;
  }

  private descend(face: Face, dimension: number, traces: Face[]): Face[] | undefined {
    const key = `${dimension}:${face}`;
    const known = this.proven.get(key);
    if (known) {
      this.spend(known.length * traces.length);
      const open = known.find((ridge) => !traces.some((trace) => isSubset(ridge, trace)));
      return open && [pick(face, open)];
    }
    const facets = maximal(traces, (steps) => this.spend(steps));
    const chain = this.defect(face, dimension, facets);
    if (!chain && face.length > dimension + 1) this.remember(key, facets);
    return chain;
  }

  private remember(key: string, facets: Face[]): void {
    this.remembered += facets.reduce((total, facet) => total + facet.length + 4, 0);
    if (this.remembered > MEMORY) {
      this.proven.clear();
      this.remembered = 0;
    }
    this.proven.set(key, facets);
  }
}

/** The point on the most facets, short of all: pulling it leaves the fewest to open. */
function bestPoint(holders: number[][], facets: number): number {
  let best = -1;
  holders.forEach(({ length }, point) => {
    if (length < facets && (best < 0 || length > holders[best].length)) best = point;
  });
  return best;
}

/** The distinct sets that lie within no other. */
export function maximal(sets: readonly Face[], spend: (steps: number) => void): Face[] {
  const kept: Face[] = [];
  for (const set of sets.toSorted((a, b) => b.length - a.length)) {
    spend(kept.length);
    if (!kept.some((larger) => isSubset(set, larger))) kept.push(set);
  }
  return kept;
}
