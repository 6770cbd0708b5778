import type { IntegerRow } from '../core/arithmetic/integer-row.js';
import { type Cloud, cloudIn } from '../core/polyhedra/cloud.js';
import { convert, type PointedCone, type Streamed } from '../core/polyhedra/reduction.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Work } from '../core/work.js';

export type HullSolver = (input: Representation, work: Work) => Streamed;

type Facets<Input> = (input: Input, work: Work) => Iterable<IntegerRow>;

/** A cloud needs no reduction. `algorithm` must give primitive rows. */
export function facetsOfCloud(
  input: Representation,
  algorithm: Facets<Cloud>,
  work: Work,
): Streamed | undefined {
  const cloud = cloudIn(input);
  return (
    cloud && { kind: 'H', dimension: input.dimension, linearity: [], rows: algorithm(cloud, work) }
  );
}

/** Both directions for every polyhedron, from an algorithm for the facets of a pointed cone. */
export function hullTasks(
  algorithm: Facets<PointedCone>,
  onCloud?: Facets<Cloud>,
): { facets: HullSolver; vertices: HullSolver } {
  const solver: HullSolver = (input, work) =>
    (onCloud && facetsOfCloud(input, onCloud, work)) ??
    convert(input, (cone) => algorithm(cone, work));
  return { facets: solver, vertices: solver };
}
