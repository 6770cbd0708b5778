import type { Representation } from './representation.js';
import type { Method } from './tasks.js';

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
  readonly task: Method;
  readonly input: Representation;
  /** For `completeness` only. */
  readonly omit?: Omission;
}
