import type { Representation } from './representation.js';

/** Which vertices, counted from 0, lie on each facet of a polytope. */
export interface Incidences {
  /** Of the polytope itself. */
  readonly dimension: number;
  readonly vertexCount: number;
  /** Each list ascends. */
  readonly facets: readonly (readonly number[])[];
}

/** A polytope described in full, so that each algorithm can start from the part that it needs. */
export interface DescribedPolytope {
  readonly vertices: Representation;
  /** The inequalities are in the order of `incidences.facets`, and any equations follow them. */
  readonly facets: Representation;
  readonly incidences: Incidences;
}

/** Theorem 6.4 of Joswig and Ziegler, for the pulling complex in the order of the vertices. */
export type Certificate = { type: 'no-facet' } | { type: 'open-ridge'; ridge: readonly number[] };

/** An oriented matroid on `size` elements. A sign vector is a string of `+`, `-` and `0`. */
export interface Cocircuits {
  readonly size: number;
  /** Closed under negation. */
  readonly cocircuits: readonly string[];
}
