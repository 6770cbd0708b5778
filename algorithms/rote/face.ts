import { widened } from '../../core/arithmetic/integer-row.js';
import {
  combine,
  dot,
  negate,
  primitive,
  sum,
  type Vector,
} from '../../core/arithmetic/vectors.js';
import { inverseColumns } from '../../core/linear/linear-algebra.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import { rotate } from '../../core/polyhedra/rotation.js';
import type { Work } from '../../core/work.js';
import { optimalFacet } from './optimal-facet.js';

/**
 * A face, as a cone in coordinates of its own. Its facets are given by their normals, and are
 * ranked lexicographically once scaled to 1 on the centre. The first is the target facet.
 *
 * A facet's coordinates come from projecting along the centre, which is the paper's pivot that
 * brings C_F into the basis. The coordinate that is given up is the last one that can be, so the
 * ranking one level down is the derivative of this one (Lemma 2).
 */
export class Face implements PointedCone {
  readonly size: number;
  private readonly centre: Vector;
  private readonly dropped: number;
  /** The centre or its negative, whichever is positive in the dropped coordinate. */
  private readonly axis: Vector;
  private optimum: Vector | undefined;
  private listed: Vector[] | undefined;

  constructor(
    readonly rows: readonly Vector[],
    private readonly hybrid: boolean,
    private readonly work: Work,
  ) {
    this.size = rows[0].length;
    this.centre = primitive(sum(this.size, rows));
    this.dropped = this.centre.findLastIndex((x) => x !== 0n);
    this.axis = this.centre[this.dropped] > 0n ? this.centre : negate(this.centre);
  }

  /** All facets in rank order, where they need no search: for an edge, or in section 6.1. */
  get directFacets(): Vector[] | undefined {
    const isSimplex = this.hybrid && this.rows.length === this.size;
    if (this.size > 2 && !isSimplex) return undefined;
    this.listed ??= (
      this.size === 2
        ? this.ends()
        : inverseColumns(this.rows).map((normal) => primitive(widened(normal)))
    ).sort((g, h) => this.compare(g, h));
    return this.listed;
  }

  get target(): Vector {
    this.optimum ??= this.directFacets?.[0];
    if (!this.optimum) {
      this.work.count('LPs');
      this.optimum = optimalFacet(this, this.centre);
    }
    return this.optimum;
  }

  compare(g: Vector, h: Vector): number {
    const [onG, onH] = [dot(g, this.centre), dot(h, this.centre)];
    const axis = g.findIndex((x, i) => x * onH !== h[i] * onG);
    return axis < 0 ? 0 : g[axis] * onH < h[axis] * onG ? -1 : 1;
  }

  facet(normal: Vector): Face {
    const { axis, dropped } = this;
    const project = (row: Vector): Vector =>
      primitive(
        row.map((x, i) => x * axis[dropped] - row[dropped] * axis[i]).toSpliced(dropped, 1),
      );
    const rows = this.rows.filter((row) => dot(row, normal) === 0n).map(project);
    return new Face(rows, this.hybrid, this.work);
  }

  /** The other facet that holds `ridge`, which is a facet of the facet `normal`. */
  pivot(normal: Vector, ridge: Vector): Vector {
    this.work.count('pivots');
    return rotate(this.rows, normal, this.lift(ridge));
  }

  /** Where the facet `normal` meets its neighbour `other`, as a facet of the former. */
  ridge(normal: Vector, other: Vector): Vector {
    const [onNormal, onOther] = [dot(normal, this.centre), dot(other, this.centre)];
    return primitive(combine(onNormal, other, -onOther, normal).toSpliced(this.dropped, 1));
  }

  /** A normal in a facet's coordinates, as the functional here that is zero on the centre. */
  private lift(ridge: Vector): Vector {
    const { axis, dropped } = this;
    const rest = dot(ridge, axis.toSpliced(dropped, 1));
    return ridge.map((x) => x * axis[dropped]).toSpliced(dropped, 0, -rest);
  }

  private ends(): Vector[] {
    return [1n, -1n].map((turn) =>
      this.rows
        .map(([x, y]): Vector => [-turn * y, turn * x])
        .reduce((normal, next, i) => (dot(normal, this.rows[i]) < 0n ? next : normal)),
    );
  }
}
