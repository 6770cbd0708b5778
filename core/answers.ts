// The shapes in which an implementation gives its answers.
import type { Numeric } from './arithmetic/numbers.js';
import type { IndexPair } from './lists.js';
import type { Certificate } from './polyhedra/incidences.js';

/** An array, or a generator for an algorithm that streams. */
export type Sequence<T> = Iterable<T> | AsyncIterable<T>;

/** Rows in the conventions of `Representation`. Give the object form to mark linear rows. */
export type RowsAnswer =
  | Sequence<readonly Numeric[]>
  | { rows: Sequence<readonly Numeric[]>; linearity?: readonly number[] };

/** A point in an answer: an index into the input, or its coordinates. */
export type PointAnswer =
  number | bigint | Iterable<Numeric> | { x: Numeric; y: Numeric; z?: Numeric };

/** Points, or all their coordinates in one flat list. */
export type PointsAnswer = Sequence<PointAnswer | Numeric>;

/** Lists of points, or all their indices or coordinates in one flat list. */
export type CellsAnswer = Sequence<Iterable<PointAnswer> | Numeric>;

/** All faces, with the empty one and the polytope, and `arcs`, `dimensions` or both. */
export interface FacesAnswer {
  faces: Sequence<readonly number[]>;
  /** `[i, j]` where face i is a facet of face j. */
  arcs?: Sequence<IndexPair>;
  dimensions?: Sequence<number>;
}

export type CompletenessAnswer = boolean | { complete: boolean; certificate?: Certificate };

/** All covectors, with the zero vector, and `[i, j]` wherever covector j covers covector i. */
export interface CovectorsAnswer {
  covectors: Sequence<string>;
  arcs: Sequence<IndexPair>;
}
