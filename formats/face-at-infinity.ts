import { widened } from '../core/arithmetic/integer-row.js';
import { unit } from '../core/arithmetic/vectors.js';
import { Span } from '../core/linear/linear-algebra.js';
import { range } from '../core/lists.js';
import { type Representation, selectRows } from '../core/polyhedra/representation.js';
import { integerRows } from '../core/polyhedra/stored-rows.js';

/**
 * Normaliz and polymake list the facets of the cone over a polyhedron. One of those may be 1 >= 0,
 * perhaps with multiples of the equations added, and that is no facet of the polyhedron.
 */
export function withoutFaceAtInfinity(facets: Representation): Representation {
  const rows = integerRows(facets).map(widened);
  const size = facets.dimension + 1;
  const equations = new Span(
    size,
    facets.linearity.map((i) => rows[i]),
  );
  if (equations.contains(unit(size, 0))) return facets;
  const far = String(equations.remainder(unit(size, 0)));
  const linear = new Set(facets.linearity);
  const found = rows.findIndex(
    (row, i) => !linear.has(i) && String(equations.remainder(row)) === far,
  );
  return found < 0
    ? facets
    : selectRows(
        facets,
        range(rows.length).filter((i) => i !== found),
      );
}
