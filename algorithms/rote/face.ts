// The chain of faces, in the one tableau of section 5. The basis holds the centre of each face on
// the chain, and else points of the last face. So each face "stands at" one of its facets.

import type { ConeTableau } from '../../core/polyhedra/cone-tableau.js';
import type { Work } from '../../core/work.js';

export interface Face {
  /** Ascending, so that the first one found has the least index. */
  readonly points: readonly number[];
  /** The member of the basis whose normal cuts out the facet at which it stands. */
  readonly member: number;
  firstFacet(): void;
  /** After the last facet it says no. */
  nextFacet(): boolean;
  /** The points of the facet at which it stands. */
  facetPoints(): number[];
  /** Takes its centre out of the basis. */
  leave(): void;
}

/** A face whose facets are found by reverse search. `member` is its centre. */
export interface Program extends Face {
  readonly search: Search;
  readonly dimension: number;
  /** Its facets are ranked by the values of their normals on these, the least first. */
  readonly ranking: readonly number[];
  /** Puts a facet on the chain, at the ridge that the basis spans without `point`. */
  enter(points: readonly number[], point: number): Face;
  /** Whether the recursion ends at a facet with these points. */
  isListed(points: readonly number[]): boolean;
}

/** A pivot about a ridge, from one facet to the other. */
export interface Pivot {
  readonly ridge: readonly number[];
  /** Those of the other facet, and one of them that is not on the ridge. */
  readonly points: readonly number[];
  readonly entering: number;
}

/** The paper's `selectfacet`, and with it the target facet. */
export interface PivotRule {
  ranking(tableau: ConeTableau, points: readonly number[]): readonly number[];
  /**
   * For a facet that has passed its last ridge: it, standing at the ridge that leads to its parent.
   * Undefined for the target facet, which is then left.
   */
  selectFacet(face: Program, facet: Face): Face | undefined;
  /** Carries out the pivot and says yes if it leads to a child. Else the facet stays where it stood. */
  pivotToChild(face: Program, facet: Face, pivot: Pivot): boolean;
}

export interface Search {
  readonly tableau: ConeTableau;
  readonly rule: PivotRule;
  readonly hybrid: boolean;
  readonly work: Work;
}
