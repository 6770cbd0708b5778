import { compareVectors, dot, primitive, sum, unit } from '../../core/arithmetic/vectors.js';
import { independent } from '../../core/linear/linear-algebra.js';
import { pick } from '../../core/lists.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import { someFacet } from '../../core/polyhedra/rotation.js';
import { Dictionary } from './dictionary.js';

/**
 * Sections 2.2 and 2.3: an optimal dictionary for the polytope `rows . y >= 0, centre . y = 1`,
 * whose vertices are the facet normals of the cone.
 */
export function polytopeDictionary({ size, rows }: PointedCone, withOnes: boolean): Dictionary {
  const vertex = someFacet({ size, rows, linear: [] });
  if (!vertex) throw new Error('a pointed cone has a facet');
  const tight = rows.filter((row) => dot(row, vertex) === 0n);
  const cobasis = pick(tight, independent(size, tight));
  const basis = rows.filter((row) => !cobasis.includes(row));
  // Any full set of independent rows adds up to an inner point, with smaller numbers than all do.
  const beyond = rows.filter((row) => dot(row, vertex) !== 0n).slice(0, 1);
  const inner = primitive(sum(size, [...cobasis, ...beyond]));
  // Smaller still, for inequalities that bound a polytope: the vertices in their own coordinates.
  const first = unit(size, 0);
  const centre =
    rows.some((row) => compareVectors(row, first) === 0) &&
    !someFacet({ size, rows, linear: [first] })
      ? first
      : inner;
  return new Dictionary([...basis, ...cobasis], centre, withOnes);
}
