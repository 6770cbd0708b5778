// The linear program of section 5, on a tableau whose rows are the points of one face.

import { primitive, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { type Tableau, tableau } from '../../core/linear/tableau.js';
import { range } from '../../core/lists.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';

/** A normal y in terms of the values of some rows on it. The coordinates of y come last. */
class NormalTableau {
  matrix: Tableau;
  /** The row whose value each column stands for, and each matrix row. */
  readonly columns: number[];
  readonly basics: number[];

  constructor(
    private readonly rows: readonly Vector[],
    private readonly size: number,
  ) {
    this.matrix = tableau([...rows, ...range(size).map((axis) => unit(size, axis))]);
    this.columns = range(size).fill(-1);
    this.basics = range(rows.length);
    for (let i = 0; i < rows.length && this.columns.includes(-1); i++) {
      const column = this.columns.findIndex((row, j) => row < 0 && this.matrix.sign(i, j) !== 0);
      if (column >= 0) this.pivot(i, column);
    }
  }

  pivot(i: number, j: number): void {
    this.matrix = this.matrix.pivot(i, j);
    [this.basics[i], this.columns[j]] = [this.columns[j], this.basics[i]];
  }

  normal(column: number): Vector {
    return primitive(range(this.size, this.rows.length).map((i) => this.matrix.entry(i, column)));
  }

  /** Whether raising this column's variable makes y lexicographically smaller. */
  improves(column: number): boolean {
    for (let i = this.rows.length; ; i++) {
      const sign = this.matrix.sign(i, column);
      if (sign !== 0) return sign < 0;
    }
  }
}

/** The position of the least row number among those that pass the test, or -1. */
function least(numbers: number[], test: (position: number) => boolean): number {
  let best = -1;
  numbers.forEach((number, i) => {
    if (number > 0 && (best < 0 || number < numbers[best]) && test(i)) best = i;
  });
  return best;
}

/**
 * The lexicographically least y with `rows . y >= 0` and `centre . y = 1`, up to scale. The
 * criss-cross rule finds it from any basis, so there is no first phase.
 */
export function optimalFacet({ size, rows }: PointedCone, centre: Vector): Vector {
  const table = new NormalTableau([centre, ...rows], size);
  const { basics, columns } = table;
  const constant = columns.indexOf(0);
  for (;;) {
    const i = least(basics, (row) => table.matrix.sign(row, constant) < 0);
    const j = least(columns, (column) => table.improves(column));
    if (i < 0 && j < 0) return table.normal(constant);
    if (j < 0 || (i >= 0 && basics[i] < columns[j])) {
      table.pivot(
        i,
        least(columns, (column) => table.matrix.sign(i, column) > 0),
      );
    } else {
      table.pivot(
        least(basics, (row) => table.matrix.sign(row, j) < 0),
        j,
      );
    }
  }
}
