// Section 6: threads gain where the search tree is bushy, and little where it is a path.
import type { Work } from '../../core/work.js';

/** Children are counted on this many levels, so that a deep tree needs no more memory. */
const LEVELS = 64;

/** Follows a search, and measures its tree. */
export class TreeShape {
  /** Of the dictionary at which the search stands. */
  depth = 0;
  private deepest = 0;
  private leaves = 0;
  private widest = 0;
  /** The children found so far, at each depth from `counted` on, in a ring. */
  private readonly children = new Int32Array(LEVELS);
  private counted = 0;

  /** The search comes to a dictionary for the first time. */
  arrive(): void {
    const { depth } = this;
    this.children[depth % LEVELS] = 0;
    this.counted = Math.min(depth, Math.max(this.counted, depth + 1 - LEVELS));
    if (depth > this.deepest) this.deepest = depth;
  }

  addChild(): void {
    this.children[this.depth % LEVELS]++;
  }

  /** All children have been found. `recount` is asked if their count is no longer kept. */
  complete(recount: () => number): void {
    const count = this.depth < this.counted ? recount() : this.children[this.depth % LEVELS];
    if (count === 0) this.leaves++;
    if (count > this.widest) this.widest = count;
  }

  report(work: Work): void {
    work.peak('depth', this.deepest);
    work.peak('peak fan-out', this.widest);
    work.count('leaves', this.leaves);
  }
}
