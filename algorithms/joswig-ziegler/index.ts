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
// Departures: the paper only cites the step from verification to enumeration; here a hyperplane is
// rotated about the open ridge. The first simplex comes from LPs, since Algorithm B needs facets to
// work on. The walk goes on after each new facet, as the complex only grows. Homology is reduced.

import { dot, negate, sum, type Vector } from '../../core/arithmetic/vectors.js';
import { nullspace } from '../../core/linear/linear-algebra.js';
import { pick, range } from '../../core/lists.js';
import { cuttingFacet, type Level } from '../../core/polyhedra/flag.js';
import type { Certificate, Incidences } from '../../core/polyhedra/incidences.js';
import {
  type OpenRidge,
  PullingComplex,
  type Simplex,
  withVertex,
} from '../../core/polyhedra/pulling-complex.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import { rotate, someFacet } from '../../core/polyhedra/rotation.js';
import type { Work } from '../../core/work.js';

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

export function* facetsByCertificates(cone: PointedCone, work: Work): Generator<Vector> {
  const { size, rows } = cone;
  const complex = new PullingComplex(
    { dimension: size - 1, vertexCount: rows.length, facets: [] },
    work,
  );
  const geometry = new Geometry(cone);
  const known = new Set<string>();
  function* add(normals: Vector[]): Generator<Vector> {
    for (const normal of normals) {
      const row = geometry.tight(normal);
      if (known.has(String(row))) continue;
      known.add(String(row));
      complex.addRow(row);
      yield normal;
    }
  }
  const start = geometry.firstSimplex();
  yield* add(geometry.facetsOfFlag(start));
  for (const open of complex.openRidges(start)) {
    work.count('certificates');
    const before = known.size;
    const across = geometry.facetAcross(open);
    yield* add([across]);
    if (known.size > before) continue;
    // The simplex beyond lies in a known facet, but a smaller face of its flag is not yet cut out.
    const candidates = geometry.tight(across).filter((vertex) => !open.simplex.includes(vertex));
    yield* add(
      candidates.flatMap((vertex) => geometry.facetsOfFlag(withVertex(open.ridge, vertex))),
    );
    if (known.size === before) throw new Error('an open ridge lacks some facet');
  }
}

/** What the coordinates say about the true pulling triangulation. */
class Geometry {
  private readonly rows: readonly Vector[];
  private readonly centre: Vector;

  constructor(private readonly cone: PointedCone) {
    this.rows = cone.rows;
    this.centre = sum(cone.size, cone.rows);
  }

  tight(normal: Vector, among: number[] = range(this.rows.length)): number[] {
    return among.filter((i) => dot(normal, this.rows[i]) === 0n);
  }

  /** Algorithm B, with an LP in place of the list of facets. */
  firstSimplex(): Simplex {
    let face = range(this.rows.length);
    return range(this.cone.size - 1).map(() => {
      const rows = pick(this.rows, face);
      face = this.tight(
        someFacet({ size: this.cone.size, rows, linear: [] }, rows[0]) as Vector,
        face,
      );
      return face[0];
    });
  }

  /** Facets that cut out the flag of Lemma 6.1 for this simplex. None if it has no such flag. */
  facetsOfFlag(simplex: Simplex): Vector[] {
    const flag: Level[] = [];
    let face = range(this.rows.length);
    for (const [i, vertex] of simplex.entries()) {
      const rows = pick(this.rows, face);
      const support = this.through(
        simplex.slice(i),
        i === 0 ? this.centre : this.rows[simplex[i - 1]],
      );
      if (!support || rows.some((row) => dot(support, row) < 0n)) return [];
      flag.push({ rows, support });
      face = this.tight(support, face);
      if (face[0] !== vertex) return [];
    }
    return flag.map((_, level) => cuttingFacet(flag, level));
  }

  /** The facet that holds the simplex on the other side of the ridge. */
  facetAcross({ ridge, simplex }: OpenRidge): Vector {
    const own = this.through(simplex, this.centre) as Vector;
    const [apex] = simplex.filter((vertex) => !ridge.includes(vertex));
    const side = this.through(ridge, this.rows[apex]) as Vector;
    const isInner = this.tight(own).some((i) => dot(side, this.rows[i]) < 0n);
    return isInner ? own : rotate(this.rows, own, side);
  }

  /** A functional that is zero on the vertices and positive on `off`. */
  private through(vertices: Simplex, off: Vector): Vector | undefined {
    const found = nullspace(this.cone.size, pick(this.rows, vertices)).find(
      (v) => dot(v, off) !== 0n,
    );
    return found && (dot(found, off) > 0n ? found : negate(found));
  }
}
