// Equation (21), one vertex at a time, on the tableaus of reverse search.

import { type IntegerRow, widened } from '../../core/arithmetic/integer-row.js';
import { negate, unit } from '../../core/arithmetic/vectors.js';
import { RevisedTableau, Variables } from '../../core/linear/revised-tableau.js';
import { type Tableau, tableau, WideTableau } from '../../core/linear/tableau.js';
import { range } from '../../core/lists.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';

/** Beyond this many vertices for each column, updating them all costs more than estimating a few. */
const MOST_DENSE_ROWS = 20;

/**
 * The flat that some independent vertices span. The tableau has a row for each vertex and for each
 * coordinate. Its `free` columns are hyperplanes that span all those through the flat.
 */
export class Flat {
  private constructor(
    private readonly cone: PointedCone,
    private readonly matrix: Tableau,
    private readonly free: number[],
    /** The vertices, in the order in which they came. */
    readonly path: number[],
    /** Once the numbers outgrow doubles, the path is followed again from here. */
    private readonly origin: Flat | undefined,
  ) {}

  static empty(cone: PointedCone): Flat {
    const { size, rows } = cone;
    const axes = range(size).map((axis) => unit(size, axis));
    const all = [...rows, ...axes];
    const [rowOf, columnOf] = [range(all.length), range(size, rows.length)].map((places) =>
      Int32Array.from(places),
    );
    const revised = new RevisedTableau(
      new Variables(all, rows.length),
      rowOf,
      columnOf,
      axes.flat(),
      1n,
    );
    const origin = new Flat(cone, revised, range(size), [], undefined);
    if (rows.length > MOST_DENSE_ROWS * size) return origin;
    return new Flat(cone, tableau(all), range(size), [], origin);
  }

  /** Whether one more vertex makes it a hyperplane. */
  get isRidge(): boolean {
    return this.free.length === 2;
  }

  holds(vertex: number): boolean {
    return this.path.includes(vertex) || this.columnFor(vertex) === undefined;
  }

  /** With a vertex that it does not hold. */
  with(vertex: number): Flat {
    const { cone, origin } = this;
    const path = [...this.path, vertex];
    if (origin && this.matrix instanceof WideTableau)
      return path.reduce((flat, next) => flat.with(next), origin);
    const column = this.columnFor(vertex) as number;
    const free = this.free.filter((j) => j !== column);
    return new Flat(cone, this.matrix.pivot(vertex, column), free, path, origin);
  }

  /** Inequality (22) for the hyperplane through this ridge and a vertex, with no pivot. */
  supportsWith(vertex: number): boolean {
    const { matrix, free, path } = this;
    let side = 0;
    for (let i = 0; i < this.cone.rows.length; i++) {
      if (i === vertex || path.includes(i)) continue;
      const sign = matrix.minor(i, vertex, free[0], free[1]);
      if (sign * side < 0) return false;
      side ||= sign;
    }
    return true;
  }

  /** For a supporting hyperplane: the vertices on it, and its inner normal. */
  facet(): { on: number[]; normal: IntegerRow } {
    const { size, rows } = this.cone;
    const on = range(rows.length).filter((i) => this.holds(i));
    const beneath = rows.findIndex((_, i) => on[i] !== i);
    const normal = this.matrix.column(this.free[0], range(size, rows.length));
    const isInner = this.matrix.sign(beneath, this.free[0]) > 0;
    return { on, normal: isInner ? normal : negate(widened(normal)) };
  }

  private columnFor(vertex: number): number | undefined {
    return this.free.find((j) => this.matrix.sign(vertex, j) !== 0);
  }
}
