import { subsets } from '../../core/combinatorics.js';
import { range } from '../../core/lists.js';
import { maximize } from '../../core/lp.js';
import { dot, isZero, negate, primitive, sum, unit, type Vector } from '../../core/vectors.js';
import type { Work } from '../../core/work.js';

export interface PairResult {
  pair: [number, number];
  isEdge: boolean;
  /** The vertices on the projection test's hyperplane, where that supports the polytope. */
  face?: number[];
}

/**
 * Theorem 2.1. With z the point of the line through u and v that is nearest the origin, gives the
 * vertices w with z.w = z.z if no vertex has more, and an empty list if z is the origin.
 */
function projectionTest(points: readonly Vector[], u: Vector, v: Vector): number[] | undefined {
  const along = v.map((x, i) => x - u[i]);
  const z = sum(u.length, [u, along], [dot(along, along), -dot(u, along)]);
  if (isZero(z)) return [];
  const level = dot(z, u);
  const face: number[] = [];
  for (const [i, w] of points.entries()) {
    const value = dot(z, w);
    if (value > level) return undefined;
    if (value === level) face.push(i);
  }
  return face;
}

/** Theorem 2.2, in the variables (c, f): is the least f with c.(w - m) <= f negative? */
function lpTest(others: readonly Vector[], u: Vector, v: Vector): boolean {
  const size = u.length;
  const across = primitive([0n, ...v.map((x, i) => x - u[i]), 0n]);
  const box = range(size, 1).flatMap((j) =>
    [1n, -1n].map((side) => unit(size + 2, 0).with(j, side)),
  );
  // Twice the distances, which keeps the midpoint whole and the sign of f as it is.
  const below = others.map((w) => [0n, ...w.map((x, i) => u[i] + v[i] - 2n * x), 1n]);
  const best = maximize(negate(unit(size + 1, size)), [across, negate(across), ...box, ...below]);
  if (!best) throw new Error('the edge LP is feasible and bounded');
  return best.value.gt(0n);
}

/** Decides each pair of vertices, by the projection test if it can and by the LP if not. */
export function* testPairs(points: readonly Vector[], work: Work): Generator<PairResult> {
  for (const [i, j] of subsets(range(points.length), 2)) {
    work.count('projection tests');
    const face = points.length === 2 ? [i, j] : projectionTest(points, points[i], points[j]);
    let isEdge = face?.length === 2;
    if (isEdge) work.count('edges by projection');
    // A tie decides nothing: the pair may or may not be an edge of that larger face.
    if (!face || face.length > 2) {
      work.count('LPs');
      isEdge = lpTest(
        points.filter((_, k) => k !== i && k !== j),
        points[i],
        points[j],
      );
      if (isEdge) work.count('edges by LP');
    }
    yield { pair: [i, j], isEdge, face };
  }
}
