import type { Work } from '../../core/work.js';
import type { Face } from './face.js';

/**
 * Section 6.1. The vertices of a simplex are all in the basis, and the normal of each cuts out the
 * facet opposite. It is 1 on their sum, so the simplex needs no row for its centre.
 */
export class SimplexFace implements Face {
  constructor(
    readonly points: readonly number[],
    private readonly work: Work,
    public member: number = points[0],
  ) {}

  firstFacet(): void {
    [this.member] = this.points;
    // The empty face ends no path.
    if (this.points.length > 1) this.work.count('paths', this.points.length);
  }

  nextFacet(): boolean {
    const next = this.points.indexOf(this.member) + 1;
    if (next < this.points.length) this.member = this.points[next];
    return next < this.points.length;
  }

  facetPoints(): number[] {
    return this.points.filter((point) => point !== this.member);
  }

  leave(): void {}
}
