// The facets of a pointed cone from all subsets of its rows, in bigints alone.
import { subsets } from '../core/arithmetic/combinatorics.js';
import { dot, isZero, negate, primitive } from '../core/arithmetic/vectors.js';
import { distinct, range } from '../core/lists.js';

function determinant([first, ...others]) {
  return first ? dot(first, cofactors(others)) : 1n;
}

/** The vector whose product with a further row is the determinant of them all. */
export function cofactors(rows) {
  return range(rows.length + 1).map(
    (k) => (k % 2 ? -1n : 1n) * determinant(rows.map((row) => row.toSpliced(k, 1))),
  );
}

export function plainFacets({ size, rows }) {
  const normals = [...subsets(rows, size - 1)]
    .map(cofactors)
    .flatMap((normal) => [normal, negate(normal)])
    .filter((normal) => !isZero(normal) && rows.every((row) => dot(row, normal) >= 0n));
  return distinct(normals.map(primitive));
}

export const tightRows = (rows, normal) =>
  range(rows.length).filter((i) => dot(rows[i], normal) === 0n);
