// M. Joswig and G. M. Ziegler, "Convex Hulls, Oracles, and Homology", Journal of Symbolic
// Computation 38 (2004).
//
// Idea: whether a list of facets is complete can be read from the incidences alone, by homology or
// from the pulling complex, and an incomplete list has a short certificate: an open ridge. Facet
// enumeration keeps a partial list, and adds the facets that each open ridge is waiting for.
//
// Cost: polynomial for each simplex of the pulling triangulation, of which all are stored. That is
// output-sensitive for simplicial polytopes only.
//
// Departures: the paper only cites the step from verification to enumeration; here one pivot turns a
// hyperplane about the open ridge. The first simplex comes from LPs, since Algorithm B needs facets
// to work on. The walk goes on after each new facet, as the complex only grows, and tests no ridge
// that it has met from both sides. Homology is reduced.

import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import type { Certificate, Incidences } from '../../core/polyhedra/incidences.js';
import { PullingComplex, type Simplex, withVertex } from '../../core/polyhedra/pulling-complex.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import { type Facet, Geometry } from './geometry.js';

export function completenessViaPulling(
  minor: Incidences,
  work: Work,
): { complete: boolean; certificate?: Certificate } {
  const complex = new PullingComplex(minor, work);
  const start = complex.findPullingFacet();
  if (!start) return { complete: false, certificate: { type: 'no-facet' } };
  const [open] = complex.openRidges(start);
  return open
    ? { complete: false, certificate: { type: 'open-ridge', ridge: open.ridge } }
    : { complete: true };
}

export function* facetsByCertificates(cone: PointedCone, work: Work): Generator<IntegerRow> {
  const { size, rows } = cone;
  const complex = new PullingComplex(
    { dimension: size - 1, vertexCount: rows.length, facets: [] },
    work,
  );
  const geometry = new Geometry(cone, work);
  const add = ({ normal, points }: Facet): IntegerRow => {
    complex.addRow(points);
    return normal;
  };
  /** The facets that Algorithm C lacks for a simplex of the true triangulation. */
  function* completeFlag(simplex: Simplex): Generator<IntegerRow> {
    for (const i of simplex.keys()) {
      const cuts = (row: Simplex): boolean => !row.includes(simplex[i - 1]);
      if (!complex.someRowHolding(simplex.slice(i), cuts))
        yield add(geometry.cuttingFacet(simplex, i));
    }
  }
  const start = geometry.firstSimplex();
  yield* completeFlag(start);
  for (const open of complex.openRidges(start)) {
    work.count('certificates');
    const before = complex.rowCount;
    const across = geometry.facetAcross(open);
    if (!complex.someRowHolding(across.points, () => true)) yield add(across);
    // A smaller face in the flag of the simplex beyond may not be cut out yet either.
    const beyond = across.points
      .filter((vertex) => !open.simplex.includes(vertex))
      .map((vertex) => withVertex(open.ridge, vertex))
      .find((simplex) => simplex.length === across.points.length || geometry.hasFlag(simplex));
    if (beyond) yield* completeFlag(beyond);
    if (complex.rowCount === before) throw new Error('an open ridge lacks some facet');
  }
}
