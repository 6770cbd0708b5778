import type { Domain } from './domain.js';
import type { Numeric } from './numbers.js';
import type { Representation } from './representation.js';
import type { Work } from './work.js';

/** An array, or a generator for an algorithm that streams. */
export type Sequence<T> = Iterable<T> | AsyncIterable<T>;

export type IndexPair = readonly [number, number];

/** Rows in the conventions of `Representation`. Give the object form to mark linear rows. */
export type RowsAnswer =
  | Sequence<readonly Numeric[]>
  | { rows: Sequence<readonly Numeric[]>; linearity?: readonly number[] };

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

/** All faces, with the empty one and the polytope, and `arcs`, `dimensions` or both. */
export interface FacesAnswer {
  faces: Sequence<readonly number[]>;
  /** `[i, j]` where face i is a facet of face j. */
  arcs?: Sequence<IndexPair>;
  dimensions?: Sequence<number>;
}

/** Theorem 6.4 of Joswig and Ziegler, for the pulling complex in the order of the vertices. */
export type Certificate = { type: 'no-facet' } | { type: 'open-ridge'; ridge: readonly number[] };

export type CompletenessAnswer = boolean | { complete: boolean; certificate?: Certificate };

/** An oriented matroid on `size` elements. A sign vector is a string of `+`, `-` and `0`. */
export interface Cocircuits {
  readonly size: number;
  /** Closed under negation. */
  readonly cocircuits: readonly string[];
}

/** All covectors, with the zero vector, and `[i, j]` wherever covector j covers covector i. */
export interface CovectorsAnswer {
  covectors: Sequence<string>;
  arcs: Sequence<IndexPair>;
}

type Solver<Input, Answer> = (input: Input, work: Work) => Answer | Promise<Answer>;

/** A competitor: a name, and a function for each task that it offers. */
export interface Implementation {
  name: string;
  domain?: Domain;
  /** From a V-representation to a minimal H-representation. */
  facets?: Solver<Representation, RowsAnswer>;
  /** From an H-representation to a minimal V-representation. */
  vertices?: Solver<Representation, RowsAnswer>;
  /** The facets of a full-dimensional polytope, or pieces of them, as lists of point indices. */
  boundary?: Solver<number[][], Sequence<Iterable<number>>>;
  /** Each edge once, as two indices into `vertices.rows`. */
  edges?: Solver<DescribedPolytope, Sequence<IndexPair>>;
  faces?: Solver<Incidences, FacesAnswer>;
  /** Whether a minor of a polytope's incidence matrix is the whole matrix. */
  completeness?: Solver<Incidences, CompletenessAnswer>;
  /** Each vertex once, of the hyperplanes `b + a.x = 0`, as rows `[1, ...point]`. */
  arrangement?: Solver<Representation, RowsAnswer>;
  covectors?: Solver<Cocircuits, CovectorsAnswer>;
}

/** Adds types, and nothing else. */
export function defineImplementation<T extends Implementation>(implementation: T): T {
  return implementation;
}
