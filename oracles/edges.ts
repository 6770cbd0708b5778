// Two vertices span an edge exactly when the facets that hold both hold no third vertex in common.
// The same goes for a vertex and a ray. Two rays span no edge: their face lies at infinity.
import { subsets } from '../core/arithmetic/combinatorics.js';
import type { IndexPair } from '../core/lists.js';
import { intersect, pick, range, transpose } from '../core/lists.js';
import type { DescribedPolytope } from '../core/polyhedra/incidences.js';
import { isAtInfinity, isRay } from '../core/polyhedra/infinity.js';
import { rowText } from '../core/polyhedra/row-text.js';
import type { Verdict } from '../core/verdict.js';
import { compareListing, indexList, worst } from './listing.js';

export function judgeEdges(
  { vertices, incidences }: DescribedPolytope,
  edges: readonly IndexPair[],
): Verdict {
  const { dimension, vertexCount, facets } = incidences;
  const holders = transpose(facets, vertexCount);
  const all = range(vertexCount);
  const common = ([u, v]: readonly number[]): number[] => intersect(holders[u], holders[v]);
  const leastFace = (pair: readonly number[]): readonly number[] =>
    pick(facets, common(pair)).reduce(intersect, all);
  const truth: number[][] = [];
  for (const pair of subsets(all, 2)) {
    if (isAtInfinity(vertices, pair)) continue;
    if (common(pair).length >= dimension - 1 && leastFace(pair).length === 2) truth.push(pair);
  }
  const listed = edges.map((pair) => pair.toSorted((u, v) => u - v));
  return worst(
    compareListing(listed, truth, {
      name: (pair) =>
        `the pair ${indexList(pair)}, from ${pick(vertices.rows, pair)
          .map((row) =>
            isRay(row) ? `infinity along ${rowText('ray', row)}` : rowText('point', row),
          )
          .join(' to ')},`,
      why: () => 'the facets that hold both meet in these two vertices alone',
      whyNot: (pair) =>
        isAtInfinity(vertices, pair)
          ? 'an edge has a vertex, and these are rays'
          : `the least face that holds it has the vertices ${indexList(leastFace(pair))}`,
    }),
  );
}
