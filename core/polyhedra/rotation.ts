// Turning a supporting hyperplane of a cone until it meets more of the cone.

import { combine, dot, negate, sum, type Vector } from '../arithmetic/vectors.js';
import { nullspace } from '../linear/linear-algebra.js';
import { locate } from '../linear/lp.js';
import type { Cone } from './cone.js';

/**
 * `direction + t support` for the least t that makes it nonnegative on those rows on which
 * `support` is positive. It is zero on at least one of them, and on whatever both vanish on.
 */
export function rotate(rows: readonly Vector[], support: Vector, direction: Vector): Vector {
  let [run, rise] = [0n, 0n];
  for (const row of rows) {
    const height = dot(support, row);
    if (height <= 0n) continue;
    const value = dot(direction, row);
    if (run === 0n || value * run < rise * height) [run, rise] = [height, value];
  }
  return combine(run, direction, -rise, support);
}

/**
 * The inner normal of some facet of a cone that misses `anchor`, a member of the cone. Undefined
 * if all facets hold it, which for the default anchor means that the cone is a subspace.
 */
export function someFacet(
  { size, rows, linear }: Cone,
  anchor: Vector = sum(size, rows),
): Vector | undefined {
  const found = locate(negate(anchor), rows, linear);
  if (found.inside) return undefined;
  for (let support = found.separator; ; ) {
    const off = rows.filter((row) => dot(support, row) > 0n);
    const on = rows.filter((row) => dot(support, row) === 0n);
    // Zero on the anchor and negative on a row: turning that way never reaches the anchor.
    const direction = nullspace(size, [...linear, ...on, anchor])
      .flatMap((v) => [v, negate(v)])
      .find((v) => off.some((row) => dot(v, row) < 0n));
    if (!direction) return support;
    support = rotate(off, support, direction);
  }
}
