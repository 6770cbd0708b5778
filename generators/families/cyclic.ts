import { binomial, subsets } from '../../core/arithmetic/combinatorics.js';
import { negate, type Vector } from '../../core/arithmetic/vectors.js';
import { InputError } from '../../core/errors.js';
import { range } from '../../core/lists.js';
import type { Family } from '../family.js';

/** McMullen's upper bound on the facets of a d-polytope with n vertices, which this attains. */
export function cyclicFacets(n: number, d: number): number {
  const half = Math.floor(d / 2);
  return binomial(n - (d - half), half) + binomial(n - half - 1, d - half - 1);
}

/** The lists of `pairs` disjoint pairs of neighbours among `from` to `to`. */
function* neighbourPairs(from: number, to: number, pairs: number): Generator<number[]> {
  for (const starts of subsets(range(Math.max(0, to - from + 1 - pairs), from), pairs)) {
    yield starts.flatMap((start, k) => [start + k, start + k + 1]);
  }
}

/** The coefficients of the product of `t - root`, lowest first. */
function polynomial(roots: number[]): Vector {
  return roots.reduce<Vector>(
    (p, root) => p.concat(0n).map((c, i) => (p[i - 1] ?? 0n) - BigInt(root) * c),
    [1n],
  );
}

/** Gale's evenness condition. A root at the last point turns the sign of the polynomial. */
function* facets(n: number, d: number): Generator<Vector> {
  const endings = d % 2 === 0 ? [[], [1, n]] : [[1], [n]];
  for (const ends of endings) {
    const [from, to] = [ends.includes(1) ? 2 : 1, ends.includes(n) ? n - 1 : n];
    for (const inner of neighbourPairs(from, to, (d - ends.length) / 2)) {
      const row = polynomial([...ends, ...inner]);
      yield ends.includes(n) ? negate(row) : row;
    }
  }
}

export const cyclic: Family = {
  name: 'cyclic',
  summary: 'N points on the moment curve in dimension D: the most facets for N vertices',
  parameters: [
    { name: 'N', least: 3 },
    { name: 'D', least: 2 },
  ],
  small: [
    [5, 2],
    [6, 3],
    [8, 3],
    [6, 4],
    [8, 4],
    [8, 5],
    [9, 6],
  ],
  member(n, d) {
    if (n <= d) throw new InputError('cyclic N D: N must be greater than D');
    const count = cyclicFacets(n, d);
    const curve = (t: number): bigint[] => range(d, 1).map((k) => BigInt(t) ** BigInt(k));
    return {
      dimension: d,
      vertices: n,
      facets: count,
      V: { count: n, points: () => range(n, 1).map(curve) },
      H: { count, inequalities: () => facets(n, d) },
    };
  },
};
