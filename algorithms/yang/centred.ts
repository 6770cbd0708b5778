// Yang's algorithm takes the vertices of a polytope around the origin. This makes them of a cone.

import { gcd } from '../../core/arithmetic/numbers.js';
import { dot, sum, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { locate } from '../../core/linear/lp.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';

/** Those of the ascending `positions` whose rows are extreme. Any other lies in the cone of the rest. */
export function extremeAmong(rows: readonly Vector[], positions: number[], work: Work): number[] {
  const kept = [...rows];
  const extreme: number[] = [];
  for (const i of positions.toReversed()) {
    work.count('vertex LPs');
    if (locate(kept[i], kept.toSpliced(i, 1)).inside) kept.splice(i, 1);
    else extreme.push(i);
  }
  return extreme.reverse();
}

/** A functional that is positive on every row. For points it is their leading 1. */
function height({ size, rows }: PointedCone): Vector {
  if (rows.every((row) => row[0] > 0n)) return unit(size, 0);
  const found = locate(
    unit(size + 1, size),
    rows.map((row) => [...row, 1n]),
  );
  if (found.inside) throw new Error('a pointed cone has a cross section');
  return found.separator.slice(0, size);
}

/** The rows as points of a cross section, each as its positive denominator and its numerators. */
export function crossSection(cone: PointedCone): Vector[] {
  const functional = height(cone);
  const axis = functional.findIndex((x) => x !== 0n);
  return cone.rows.map((row) => [dot(functional, row), ...row.toSpliced(axis, 1)]);
}

/** Equation (1): the points with their centroid at the origin, enlarged to integers. */
export function centredPoints(section: readonly Vector[]): Vector[] {
  const common = section.reduce((lcm, [h]) => (lcm / gcd(lcm, h)) * h, 1n);
  const points = section.map(([h, ...point]) => point.map((x) => x * (common / h)));
  const [total, count] = [sum(section[0].length - 1, points), BigInt(points.length)];
  return points.map((point) => point.map((x, j) => x * count - total[j]));
}
