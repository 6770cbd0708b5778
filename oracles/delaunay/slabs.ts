// The number of cells over a point changes only across seams. Seams that form a cycle within a thin
// slab bound a region within that slab, and so change nothing outside it. Such cycles come from
// slivers that are left out or inside out, and from a face that is divided in two ways.
//
// Which seams go together is a guess. The proof needs only that what is taken away is a cycle.
import type { Vector } from '../../core/arithmetic/vectors.js';
import { groupBy, pick } from '../../core/lists.js';
import { type Corners, sidesOf } from '../float/mesh/chain.js';
import { breadth, type Flat, flatThrough } from './flats.js';

/** A simplex, oriented by the order of its corners, times an integer. */
export interface Term {
  corners: Corners;
  weight: number;
}

type Chain = readonly Term[];

/** The points that are at most `reach` from a flat. */
export interface Slab {
  flat: Flat;
  reach: number;
}

/** A chain as a sum of cycles, each within a slab, and a rest. */
interface Split {
  cycles: Chain[];
  slabs: Slab[];
  rest: Term[];
}

/** Up to so many simplices are grouped even where they share no corner, at a quadratic cost. */
const MOST_LOOSE = 400;

function added(terms: Chain): Term[] {
  return Array.from(groupBy(terms, ({ corners }) => String(corners)).values(), (alike) => ({
    corners: alike[0].corners,
    weight: alike.reduce((total, { weight }) => total + weight, 0),
  })).filter(({ weight }) => weight !== 0);
}

function negated(chain: Chain): Term[] {
  return chain.map(({ corners, weight }) => ({ corners, weight: -weight }));
}

function boundaryOf(chain: Chain): Term[] {
  return added(
    chain.flatMap(({ corners, weight }) =>
      sidesOf(corners).map((side, k) => ({ corners: side, weight: k % 2 ? -weight : weight })),
    ),
  );
}

/** A chain whose boundary is this cycle. */
function coneOver(cycle: Chain, apex = cycle[0]?.corners[0]): Term[] {
  return cycle
    .filter(({ corners }) => !corners.includes(apex))
    .map(({ corners, weight }) => {
      const at = corners.filter((site) => site < apex).length;
      return { corners: corners.toSpliced(at, 0, apex), weight: at % 2 ? -weight : weight };
    });
}

export class Slabs {
  /** No slab reaches further than `limit`. */
  constructor(
    private readonly points: readonly Vector[],
    private readonly limit: number,
  ) {}

  split(chain: Chain): Split {
    const joined = this.gather(chain, false);
    if (joined.rest.length > MOST_LOOSE) return joined;
    const { cycles, slabs, rest } = this.gather(joined.rest, true);
    return { cycles: [...joined.cycles, ...cycles], slabs: [...joined.slabs, ...slabs], rest };
  }

  private gather(chain: Chain, isLoose: boolean): Split {
    const found = [...this.groups(chain, isLoose)];
    const cycles = found.map(({ group }) =>
      added([...group, ...negated(this.filling(boundaryOf(group), group[0].corners[0]))]),
    );
    const slabs = found.filter((_, k) => cycles[k].length > 0).map(({ slab }) => slab);
    return { cycles, slabs, rest: added([...chain, ...cycles.flatMap(negated)]) };
  }

  /** A chain on the corners of the cycle whose boundary it is, of thin simplices if that is found. */
  private filling(cycle: Chain, spare: number): Term[] {
    if (cycle[0]?.corners.length === 0) return coneOver(cycle, spare);
    const { cycles, rest } = this.split(cycle);
    return added([...cycles, rest].flatMap((part) => coneOver(part)));
  }

  /** From each broad simplex, the broadest first: those in its slab that hang together with it, or all. */
  private *groups(chain: Chain, isLoose: boolean): Generator<{ group: Term[]; slab: Slab }> {
    const { points, limit } = this;
    const holders = groupBy(
      chain.flatMap((term) => term.corners.map((site) => ({ site, term }))),
      ({ site }) => (isLoose ? '' : String(site)),
    );
    const seeds = chain
      .map((term) => ({ term, width: breadth(pick(points, term.corners)) }))
      .filter(({ width }) => width > limit)
      .sort((a, b) => b.width - a.width || 0);
    const taken = new Set<Term>();
    for (const { term: seed } of seeds) {
      if (taken.has(seed)) continue;
      const flat = flatThrough(pick(points, seed.corners));
      const heights = new Map<number, number>();
      const height = (site: number): number => {
        if (!heights.has(site)) heights.set(site, flat(points[site]));
        return heights.get(site) as number;
      };
      const [group, sites] = [new Set([seed]), new Set(seed.corners)];
      let reach = 0;
      for (const site of sites) {
        reach = Math.max(reach, height(site));
        for (const { term } of holders.get(isLoose ? '' : String(site)) ?? []) {
          if (taken.has(term) || group.has(term)) continue;
          if (term.corners.some((other) => height(other) > limit)) continue;
          group.add(term);
          for (const other of term.corners) sites.add(other);
        }
      }
      if (group.size === 1) continue;
      for (const term of group) taken.add(term);
      yield { group: [...group], slab: { flat, reach } };
    }
  }
}
