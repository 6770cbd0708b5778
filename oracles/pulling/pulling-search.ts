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
import { wordsFor } from '../../core/arithmetic/bits.js';
import { isSubset, maximal, pick, range } from '../../core/lists.js';
import { onlooker } from '../../core/work.js';
import { BitWalk } from './bit-walk.js';
import { type Face, FacetTraces } from './facet-traces.js';

/** When incomplete, the list of facets falls short somewhere along this descending chain. */
export type PullingResult = { complete: true } | { complete: false; chain: Face[] };

/** Entries kept about proven faces. Beyond this they are forgotten, and proven again if met. */
const MEMORY = 8_000_000;
/** Up to this many pairs of facets, times the words of a bit set, all pairs are tried. */
const MOST_PAIRS = 2e7;

class OutOfSteps extends Error {}

export class PullingSearch {
  steps = 0;
  private limit = 0;
  /** The facets of each proven face, as positions within it. */
  private readonly proven = new Map<string, Face[]>();
  private remembered = 0;
  /** By dimension: where the walk was when it ran out of steps. It comes the same way again. */
  private readonly paused = new Map<number, FacetTraces | BitWalk>();
  private readonly spend = (steps: number): void => {
    this.steps += steps;
    onlooker.hear?.('steps of proof', steps);
    if (this.steps > this.limit) throw new OutOfSteps();
  };
  private readonly walk = new BitWalk(this.spend);

  /** `facets` gives distinct faces of a polytope of this dimension, none within another. */
  constructor(
    private readonly dimension: number,
    private readonly points: number,
    private readonly facets: (spend: (steps: number) => void) => Face[],
  ) {}

  /** A guess at the steps still to come. NaN unless it is paused in a long list of facets. */
  get remaining(): number {
    const top = this.paused.get(this.dimension);
    return top instanceof FacetTraces
      ? this.steps * (top.facets.length / (top.next + 1) - 1)
      : Number.NaN;
  }

  /** Undefined if `steps` are too few. A later call goes on from there. */
  run(steps: number): PullingResult | undefined {
    this.limit = this.steps + steps;
    try {
      const chain = this.defect(range(this.points), this.dimension, this.facets(this.spend));
      return chain ? { complete: false, chain } : { complete: true };
    } catch (error) {
      if (error instanceof OutOfSteps) return undefined;
      throw error;
    }
  }

  /** Undefined if `facets`, given as positions within `face`, are proven to be all its facets. */
  private defect(face: Face, dimension: number, facets: Face[]): Face[] | undefined {
    if (facets.length < 2) return facets.map((facet) => pick(face, facet));
    const isSimplex = face.length === dimension + 1 && facets.length === dimension + 1;
    if (dimension === 1 || isSimplex) return undefined;
    let state = this.paused.get(dimension);
    if (!state) {
      const isSmall = facets.length ** 2 * wordsFor(face.length) <= MOST_PAIRS;
      state = isSmall ? this.walk : new FacetTraces(facets, dimension, face.length, this.spend);
      this.walk.forget();
      this.paused.set(dimension, state);
    }
    const chain =
      state instanceof BitWalk
        ? state.run(face.length, dimension, facets)?.map((inner) => pick(face, inner))
        : this.openFacets(face, dimension, state);
    this.paused.delete(dimension);
    return chain;
  }

  private openFacets(face: Face, dimension: number, traces: FacetTraces): Face[] | undefined {
    for (; traces.next < traces.facets.length; traces.next++) {
      if (traces.isSettled(traces.next)) continue;
      const facet = pick(face, traces.facets[traces.next]);
      const chain = this.descend(facet, dimension - 1, traces.of(traces.next));
      if (chain) return [facet, ...chain];
    }
    return undefined;
  }

  private descend(face: Face, dimension: number, traces: Face[]): Face[] | undefined {
    // A face with few points beyond a simplex is proven sooner than it is looked up.
    const key = face.length > dimension + 3 ? `${dimension}:${face}` : undefined;
    const known = key && this.proven.get(key);
    if (known) {
      this.spend(known.length * traces.length * 4);
      const open = known.find((ridge) => !traces.some((trace) => isSubset(ridge, trace)));
      return open && [pick(face, open)];
    }
    const facets = maximal(traces, this.spend);
    const chain = this.defect(face, dimension, facets);
    if (!chain && key) this.remember(key, facets);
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
