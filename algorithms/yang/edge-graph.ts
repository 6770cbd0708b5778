import { dotSign } from '../../core/arithmetic/dot-sign.js';
import { type Rounded, rounded } from '../../core/arithmetic/integer-row.js';
import {
  combine,
  dot,
  isZero,
  negate,
  primitive,
  sum,
  unit,
  type Vector,
} from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { maximize } from '../../core/linear/lp.js';
import { type IndexPair, pick, range } from '../../core/lists.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import { centredPoints, crossSection } from './centred.js';

export interface EdgeGraph {
  edges: IndexPair[];
  /** The vertices of each facet that the projection test came upon. */
  facets: number[][];
}

interface PairResult {
  pair: [number, number];
  isEdge: boolean;
  /** The vertices on the projection test's hyperplane, where that supports the polytope. */
  face?: number[];
}

/**
 * Theorem 2.1. With z the point of the line through u and v that is nearest the origin, gives the
 * vertices w with z.w = z.z if no vertex has more, and an empty list if z is the origin. Each of
 * `points` has a 1 before its coordinates.
 */
function projectionTest(points: readonly Rounded[], u: Vector, v: Vector): number[] | undefined {
  const along = v.map((x, i) => x - u[i]);
  const z = sum(u.length, [u, along], [dot(along, along), -dot(u, along)]);
  if (isZero(z)) return [];
  const hyperplane = rounded([-dot(z, u), ...z]);
  const face: number[] = [];
  for (let i = 0; i < points.length; i++) {
    const side = dotSign(hyperplane, points[i]);
    if (side > 0) return undefined;
    if (side === 0) face.push(i);
  }
  return face;
}

/**
 * Theorem 2.2, in the variables (c, f): is the least f with c.(w - m) <= f negative? That does not
 * depend on the origin, so the points keep their own denominators: a common one can be enormous.
 */
function lpTest(others: readonly Vector[], u: Vector, v: Vector): boolean {
  const size = u.length - 1;
  const across = [...combine(u[0], v, -v[0], u), 0n];
  const box = range(size, 1).flatMap((j) =>
    [1n, -1n].map((side) => unit(size + 2, 0).with(j, side)),
  );
  const midpoint = combine(u[0], v, v[0], u);
  const below = others.map((w) => {
    const row = w.map((x, k) => midpoint[k] * w[0] - x * midpoint[0]);
    row.push(w[0] * midpoint[0]);
    return primitive(row);
  });
  const best = maximize(negate(unit(size + 1, size)), [across, negate(across), ...box, ...below]);
  if (!best) throw new Error('the edge LP is feasible and bounded');
  return best.value.gt(0n);
}

function* pairsFrom(firsts: number[], count: number): Generator<IndexPair> {
  for (const i of firsts) for (let j = i + 1; j < count; j++) yield [i, j];
}

/**
 * Decides each pair of vertices whose lesser one is among `firsts`, by the projection test if it
 * can and by the LP if not.
 */
export function* testPairs(cone: PointedCone, firsts: number[], work: Work): Generator<PairResult> {
  const section = crossSection(cone);
  const points = centredPoints(section);
  const estimates = points.map((point) => rounded([1n, ...point]));
  for (const [i, j] of pairsFrom(firsts, points.length)) {
    work.count('projection tests');
    const face = points.length === 2 ? [i, j] : projectionTest(estimates, points[i], points[j]);
    let isEdge = face?.length === 2;
    if (isEdge) work.count('edges by projection');
    // A tie decides nothing: the pair may or may not be an edge of that larger face.
    if (!face || face.length > 2) {
      work.count('LPs');
      isEdge = lpTest(
        section.filter((_, k) => k !== i && k !== j),
        section[i],
        section[j],
      );
      if (isEdge) work.count('edges by LP');
    }
    yield { pair: [i, j], isEdge, face };
  }
}

/** What those pairs add to the adjacency matrix and to the facet/vertex matrix. */
export function edgeGraph(cone: PointedCone, firsts: number[], work: Work): EdgeGraph {
  const edges: IndexPair[] = [];
  const faces = new Map<string, number[]>();
  for (const { pair, isEdge, face } of testPairs(cone, firsts, work)) {
    if (isEdge) edges.push(pair);
    if (face && face.length >= cone.size - 1) faces.set(String(face), face);
  }
  const isFacet = (face: number[]): boolean => rank(pick(cone.rows, face)) === cone.size - 1;
  return { edges, facets: [...faces.values()].filter(isFacet) };
}
