import { pick, transpose } from '../../core/lists.js';
import { PackedLists } from '../../core/packed-lists.js';
import { closedSimplices } from './simplex-ridges.js';

/** An ascending list of points. */
export type Face = readonly number[];

/** The facets of one face, indexed for finding what they cut from each other. */
export class FacetTraces {
  /** The first facet that the walk has not yet dealt with. */
  next = 0;
  private readonly holders: number[][];
  private readonly settled: Uint8Array;
  private readonly shared: Int32Array;

  constructor(
    readonly facets: readonly Face[],
    private readonly dimension: number,
    points: number,
    private readonly spend: (steps: number) => void,
  ) {
    const holders = transpose(facets, points);
    this.holders = holders;
    this.settled = closedSimplices(PackedLists.of(facets), dimension);
    this.shared = new Int32Array(facets.length);
    // Pulling the point on the most facets, short of all, leaves the fewest to open.
    const pulled = holders.reduce(
      (most, own) => (own.length < facets.length && own.length > most.length ? own : most),
      [],
    );
    for (const facet of pulled) this.settled[facet] = 1;
  }

  /** Whether the facet holds the pulled point, or is a simplex among simplices. */
  isSettled(index: number): boolean {
    return this.settled[index] === 1;
  }

  /** What the other facets cut from one, as positions within it, where that could be a ridge. */
  of(index: number): Face[] {
    const least = this.dimension - 1;
    const { shared } = this;
    const holders = pick(this.holders, this.facets[index]);
    this.spend(holders.reduce((total, { length }) => total + 4 * length, 0));
    const found: number[][] = [];
    const met: number[] = [];
    for (const list of holders)
      for (const other of list) if (shared[other]++ === 0) met.push(other);
    // From here on, `shared` holds one more than the place of a facet's trace.
    for (const other of met)
      shared[other] = other !== index && shared[other] >= least ? found.push([]) : 0;
    holders.forEach((list, position) => {
      for (const other of list) if (shared[other] > 0) found[shared[other] - 1].push(position);
    });
    for (const other of met) shared[other] = 0;
    return found;
  }
}
