import type { IntegerRow } from '../core/arithmetic/integer-row.js';
import { convert, type PointedCone, type Streamed } from '../core/polyhedra/reduction.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Work } from '../core/work.js';

export type HullSolver = (input: Representation, work: Work) => Streamed;

/** Both directions for every polyhedron, from an algorithm for the facets of a pointed cone. */
export function hullTasks(algorithm: (cone: PointedCone, work: Work) => Iterable<IntegerRow>): {
  facets: HullSolver;
  vertices: HullSolver;
} {
  const solver: HullSolver = (input, work) => convert(input, (cone) => algorithm(cone, work));
  return { facets: solver, vertices: solver };
}
