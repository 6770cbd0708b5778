// Elimination in plain fractions, which shares nothing with that of the algorithms.
import type Fraction from 'fraction.js';
import { ONE, ZERO } from '../core/arithmetic/numbers.js';
import { range } from '../core/lists.js';
import type { Row } from '../core/polyhedra/representation.js';

export function product(u: Row, v: Row): Fraction {
  return u.reduce((total, x, i) => total.add(x.mul(v[i])), ZERO);
}

/** A basis of the vectors orthogonal to `rows`. It depends only on the span of the rows. */
export function kernel(size: number, rows: readonly Row[]): Row[] {
  let basis: Row[] = range(size).map((i) => range(size).map((j) => (i === j ? ONE : ZERO)));
  for (const row of rows) {
    const pivot = basis.findLast((v) => product(v, row).n !== 0n);
    if (!pivot) continue;
    const height = product(pivot, row);
    basis = basis
      .filter((v) => v !== pivot)
      .map((v) => {
        const factor = product(v, row).div(height);
        return v.map((x, i) => x.sub(factor.mul(pivot[i])));
      });
  }
  return basis;
}
