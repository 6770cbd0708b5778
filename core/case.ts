import type { Representation } from './polyhedra/representation.js';

/** What is left out of a polytope's incidence matrix, by index, to make a minor of it. */
export interface Omission {
  readonly vertices: readonly number[];
  readonly facets: readonly number[];
}

/**
 * One test. Every task's question is derived from a representation, so all tasks share one
 * shrinker and one file format.
 */
export interface Case {
  readonly task: string;
  readonly input: Representation;
  /** For `completeness` only. */
  readonly omit?: Omission;
  /** For `projection` only: the coordinates to keep, from 1. */
  readonly keep?: readonly number[];
  /** For points that are given as doubles: some of their zeros are -0. */
  readonly signedZeros?: true;
}
