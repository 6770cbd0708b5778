// How deep points and cells lie in a full-dimensional polytope: the distance from its nearest facet.

import { rounded } from '../../../core/arithmetic/integer-row.js';
import {
  dot,
  negate,
  primitive,
  sum,
  unit,
  type Vector,
} from '../../../core/arithmetic/vectors.js';
import { maximize } from '../../../core/linear/lp.js';
import { intersect, pick, range } from '../../../core/lists.js';
import { RowTree } from '../../hull/row-tree.js';
import { UNIT } from '../metric.js';
import type { Plane } from '../plane.js';
import type { Solid } from '../solid.js';

export interface Depth {
  point: Vector;
  depth: number;
}

/** Compared exactly, with each normal's length as `Plane` has it. */
function nearestFacet({ facets }: Solid, point: Vector): Plane {
  const values = facets.map(({ row }) => dot(row, point));
  const isLower = (k: number, j: number): boolean =>
    values[k] * facets[j].length < values[j] * facets[k].length;
  return facets[range(facets.length).reduce((j, k) => (isLower(k, j) ? k : j))];
}

/** A point with short coordinates that is nearly as deep as any. */
export function deepPoint(solid: Solid): Depth {
  const size = solid.frame.anchor.length;
  const rows = solid.facets.map(({ row, length }) => [...row.map((x) => x * UNIT), -length]);
  const best = maximize(unit(size, size - 1), rows);
  if (!best) throw new Error('a polytope has no deepest point');
  const grid = best.value
    .inverse()
    .mul(2 ** 20)
    .ceil().n;
  const [weight, ...centre] = best.point.slice(0, size);
  const point = [grid, ...centre.map((x) => (x * grid) / weight)];
  return { point, depth: nearestFacet(solid, point).height(point) };
}

/** For each cell, no less than its depth: how far it leaves the facet that it keeps nearest to. */
export function depthBounds(
  solid: Solid,
  points: readonly Vector[],
  cells: readonly (readonly number[])[],
): number[] {
  const { frame, facets } = solid;
  const used = [...new Set(cells.flat())];
  const [places, nearFacets]: number[][][] = [[], []];
  for (const i of used) [places[i], nearFacets[i]] = [frame.place(points[i]), []];
  const tree = new RowTree(
    frame.anchor.length,
    used.map((i) => rounded([1, ...places[i]])),
  );
  for (const [k, { offset, normal }] of used.length > 0 ? facets.entries() : []) {
    for (const near of tree.roughlyBelow([offset - frame.allowed.distance, ...normal]))
      nearFacets[used[near]].push(k);
  }
  return cells.map((cell) => {
    const common = pick(facets, pick(nearFacets, cell).reduce(intersect));
    if (common.length === 0) return Infinity;
    const rough = common.map((facet) =>
      cell.reduce((most, i) => Math.max(most, facet.roughHeight(places[i])), -Infinity),
    );
    const least = rough.reduce((a, b) => Math.min(a, b));
    // Doubles cannot tell the facets of a flat side apart, so a few of the best are tried.
    const best = common.filter((facet, k) => rough[k] <= least + facet.slop).slice(0, 16);
    return Math.min(
      ...best.map((facet) => cell.reduce((most, i) => Math.max(most, facet.height(points[i])), 0)),
    );
  });
}

/**
 * The deepest point of the hull of `corners`. By duality its depth is the least, over all means of
 * the facets, of the greatest height of a corner. Facets join that mean as they turn out to matter.
 */
export function deepestOf(solid: Solid, corners: readonly Vector[]): Depth {
  const size = corners[0].length;
  for (const active = [nearestFacet(solid, sum(size, corners))]; ; ) {
    const total = [-UNIT, 0n, ...active.map(({ length }) => length)];
    const found = maximize(negate(unit(active.length + 1, 0)), [
      ...corners.map((corner) => [0n, corner[0], ...active.map(({ row }) => -dot(row, corner))]),
      ...active.map((_, k) => unit(active.length + 2, k + 2)),
      total,
      negate(total),
    ]);
    if (!found) throw new Error('a cell has no deepest point');
    const point = primitive(sum(size, corners, found.weights));
    const facet = nearestFacet(solid, point);
    if (active.includes(facet)) return { point, depth: Math.max(0, facet.height(point)) };
    active.push(facet);
  }
}
