import { range } from '../../core/lists.js';
import { ConeTableau } from '../../core/polyhedra/cone-tableau.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import type { Face, Pivot, PivotRule, Program, Search } from './face.js';
import { improves, optimise } from './programs.js';
import { SimplexFace } from './simplex-face.js';

/** The procedures of section 2, for one face of the chain. */
export class SearchedFace implements Program {
  readonly ranking: readonly number[];

  /** The variable before its centre, `member`, is the slot for the centres of its facets. */
  private constructor(
    readonly search: Search,
    readonly points: readonly number[],
    readonly member: number,
    readonly dimension: number,
  ) {
    this.ranking = search.rule.ranking(search.tableau, points);
  }

  static polytope(cone: PointedCone, rule: PivotRule, hybrid: boolean, work: Work): SearchedFace {
    const dimension = cone.size - 1;
    const tableau = new ConeTableau(cone, dimension - 1, work);
    const points = range(cone.rows.length);
    return new SearchedFace({ tableau, rule, hybrid, work }, points, tableau.centre, dimension);
  }

  firstFacet(): void {
    if (this.dimension > 1) this.search.work.count('LPs');
    optimise(this);
    this.search.work.count('paths');
  }

  /** The part of the depth-first search that lies between two outputs. It ends at the target. */
  nextFacet(): boolean {
    const { tableau, rule, work } = this.search;
    let facet = this.enter(this.facetPoints());
    facet.firstFacet();
    while (!this.tryPivot(facet)) {
      while (!facet.nextFacet()) {
        const child = rule.selectFacet(this, facet);
        if (!child) return false;
        // Back to the parent, and on from the ridge by which it was left.
        this.countPivot();
        const { entering, points } = this.pivot(child);
        tableau.exchange(entering, child.member);
        facet = this.enter(points, entering);
      }
    }
    work.count('paths');
    return true;
  }

  facetPoints(): number[] {
    const { points, member } = this;
    const { tableau } = this.search;
    return member === tableau.centre
      ? tableau.tight().filter((variable) => variable < points.length)
      : points.filter((point) => tableau.sign(point, member) === 0);
  }

  leave(): void {
    const { points, member } = this;
    const { tableau } = this.search;
    tableau.exchange(points.find((point) => tableau.sign(point, member) !== 0) as number, member);
  }

  enter(points: readonly number[], point?: number): Face {
    const { tableau, work } = this.search;
    if (this.isListed(points)) return new SimplexFace(points, work, point);
    const centre = this.member - 1;
    tableau.fill(centre, points);
    const replaced =
      point ?? points.find((v) => tableau.isInBasis(v) && tableau.sign(centre, v) !== 0);
    tableau.exchange(centre, replaced as number);
    return new SearchedFace(this.search, points, centre, this.dimension - 1);
  }

  /** It ends at a vertex, and in section 6.1 at any simplex. */
  isListed({ length }: readonly number[]): boolean {
    return length === 1 || (this.search.hybrid && length === this.dimension);
  }

  /** Moves to the neighbour across the ridge if that is a child. By Lemma 1, a child ranks worse. */
  private tryPivot(facet: Face): boolean {
    this.countPivot();
    if (improves(this, facet.member)) return false;
    return this.search.rule.pivotToChild(this, facet, this.pivot(facet));
  }

  /** The pivot about the ridge at which a facet stands. Only the points of this face are tried. */
  private pivot(facet: Face): Pivot {
    const { points, member } = this;
    const { tableau } = this.search;
    const met =
      member === tableau.centre
        ? tableau.ratioTest(facet.member).filter((variable) => variable < points.length)
        : tableau.ratioTestAmong(points, member, facet.member);
    const ridge = facet.facetPoints();
    return { ridge, entering: met[0], points: [...ridge, ...met].sort((a, b) => a - b) };
  }

  /** The paper takes the two ends of an edge as given. */
  private countPivot(): void {
    if (this.dimension > 1) this.search.work.count('pivots');
  }
}
