import { independent } from '../../core/linear-algebra.js';
import { pick } from '../../core/lists.js';
import type { PointedCone } from '../../core/reduction.js';
import { someFacet } from '../../core/rotation.js';
import { dot, primitive, sum } from '../../core/vectors.js';
import type { Work } from '../../core/work.js';
import { Dictionary } from './dictionary.js';

/**
 * Sections 2.2 and 2.3: an optimal dictionary for the polytope `rows . y >= 0, centre . y = 1`,
 * whose vertices are the facet normals of the cone.
 */
export function polytopeDictionary({ size, rows }: PointedCone, work: Work): Dictionary {
  const vertex = someFacet({ size, rows, linear: [] });
  if (!vertex) throw new Error('a pointed cone has a facet');
  const tight = rows.filter((row) => dot(row, vertex) === 0n);
  const cobasis = pick(tight, independent(size, tight));
  const basis = rows.filter((row) => !cobasis.includes(row));
  // Any full set of independent rows adds up to an inner point, with smaller numbers than all do.
  const beyond = rows.filter((row) => dot(row, vertex) !== 0n).slice(0, 1);
  const centre = primitive(sum(size, [...cobasis, ...beyond]));
  return new Dictionary([...basis, ...cobasis], centre, work);
}
