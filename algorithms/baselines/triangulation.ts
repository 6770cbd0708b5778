// The volume of a hull, as a sum of simplices.
//
// Idea: beneath-beyond leaves a triangulated boundary. Joined to one of the points, its simplices
// fill the polytope, and each has the volume |det| / d!.
//
// Cost: that of beneath-beyond, and one determinant for each simplex.
import type Fraction from 'fraction.js';
import { widened } from '../../core/arithmetic/integer-row.js';
import { abs, ratio, ZERO } from '../../core/arithmetic/numbers.js';
import { dot } from '../../core/arithmetic/vectors.js';
import { inverseColumns, rank } from '../../core/linear/linear-algebra.js';
import { distinct, range } from '../../core/lists.js';
import type { Work } from '../../core/work.js';
import { grownHull } from './beneath-beyond/index.js';
import { homogeneous, type Points } from './points.js';

export function volumeByTriangulation(points: Points, work: Work): Fraction {
  const rows = distinct(homogeneous(points));
  const size = rows[0]?.length;
  if (rank(rows) !== size) return ZERO;
  const { boundary } = grownHull({ size, rows }, work);
  const { vertices, corners } = boundary;
  let total = ZERO;
  for (const simplex of boundary.live()) {
    const base = vertices.subarray(simplex * corners, (simplex + 1) * corners);
    const matrix = [rows[0], ...Array.from(base, (i) => rows[i])];
    if (base.includes(0) || rank(matrix) < size) continue;
    work.count('determinants');
    const determinant = dot(matrix[0], widened(inverseColumns(matrix)[0]));
    const scale = matrix.reduce((product, [first]) => product * first, 1n);
    total = total.add(ratio(abs(determinant), scale));
  }
  return range(corners, 1).reduce((volume, k) => volume.div(BigInt(k)), total);
}
