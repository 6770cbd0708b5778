import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import { dot, type Vector } from '../../core/arithmetic/vectors.js';
import { pick, range } from '../../core/lists.js';
import { ConeTableau } from '../../core/polyhedra/cone-tableau.js';
import type { OpenRidge, Simplex } from '../../core/polyhedra/pulling-complex.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import { someFacet } from '../../core/polyhedra/rotation.js';
import type { Work } from '../../core/work.js';

export interface Facet {
  normal: IntegerRow;
  /** Those that lie on it, ascending. */
  points: number[];
}

/** What the coordinates say about the true pulling triangulation. */
export class Geometry {
  private readonly tableau: ConeTableau;

  constructor(
    private readonly cone: PointedCone,
    work: Work,
  ) {
    this.tableau = new ConeTableau(cone, 0, work);
  }

  /** Algorithm B, with an LP in place of the list of facets. */
  firstSimplex(): Simplex {
    const { size } = this.cone;
    let face = range(this.cone.rows.length);
    return range(size - 1).map(() => {
      const rows = pick(this.cone.rows, face);
      const normal = someFacet({ size, rows, linear: [] }, rows[0]) as Vector;
      face = face.filter((_, i) => dot(normal, rows[i]) === 0n);
      return face[0];
    });
  }

  /** Whether a simplex within a facet has the flag of Lemma 6.1. */
  hasFlag(simplex: Simplex): boolean {
    const { tableau } = this;
    if (!tableau.moveTo(simplex)) return false;
    let face = tableau.tight();
    return simplex.every((vertex) => {
      if (face[0] !== vertex || face.some((point) => tableau.sign(point, vertex) < 0)) return false;
      face = face.filter((point) => tableau.sign(point, vertex) === 0);
      return true;
    });
  }

  /** A facet that holds the vertices from `simplex[i]` on, but not the one before. They span a face. */
  cuttingFacet(simplex: Simplex, i: number): Facet {
    const { tableau } = this;
    const [vertex, kept] = [simplex[i - 1], [tableau.centre, ...simplex.slice(i)]];
    tableau.moveTo(simplex);
    // Bland's rule, until the hyperplane has left that vertex.
    while (i > 0 && tableau.sign(vertex, tableau.centre) === 0) {
      const raising = tableau.basis.filter((v) => !kept.includes(v) && tableau.sign(vertex, v) > 0);
      this.turnFrom(Math.min(...raising));
    }
    return this.facet();
  }

  /** The facet that holds the simplex on the other side of the ridge. It may be its own. */
  facetAcross({ ridge, simplex }: OpenRidge): Facet {
    this.tableau.moveTo(simplex);
    this.turnFrom(simplex.find((vertex) => !ridge.includes(vertex)) as number);
    return this.facet();
  }

  private turnFrom(vertex: number): void {
    const first = this.tableau.ratioTest(vertex).reduce((a, b) => Math.min(a, b));
    this.tableau.exchange(first, vertex);
  }

  private facet(): Facet {
    const { tableau } = this;
    return { normal: tableau.normal(tableau.centre), points: tableau.tight() };
  }
}
