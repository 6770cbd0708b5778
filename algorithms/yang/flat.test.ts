import fc from 'fast-check';
import { expect, test } from 'vitest';
import { widened } from '../../core/arithmetic/integer-row.js';
import { dot, primitive } from '../../core/arithmetic/vectors.js';
import { nullspace, rank } from '../../core/linear/linear-algebra.js';
import { pick, range } from '../../core/lists.js';
import { Flat } from './flat.js';

/** Points of a coarse grid, so that many are coplanar, stretched and moved by these amounts. */
const grid = (count, scale, shift) =>
  fc
    .array(fc.array(fc.bigInt(-2n, 2n), { minLength: 3, maxLength: 3 }), {
      minLength: count,
      maxLength: count,
    })
    .map((points) => points.map((point) => [1n, ...point.map((x) => x * scale + shift)]));

test.each([
  ['in doubles', grid(8, 1n, 0n)],
  ['that outgrow doubles on the way', grid(8, 1_000_003n, 1n)],
  ['far from the origin', grid(8, 1n, 2n ** 60n)],
  ['beyond the largest double', grid(8, 2n ** 1030n + 1n, 7n)],
  ['too many for a dense tableau', grid(90, 1n, 0n)],
])('a flat agrees with plain elimination, on points %s', (_, points) => {
  let facets = 0;
  fc.assert(
    fc.property(points, (drawn) => {
      // The lowest first, since they often span a facet.
      const rows = drawn.toSorted((u, v) => Number(u[1] > v[1]) - Number(u[1] < v[1]));
      fc.pre(rank(rows) === 4);
      let flat = Flat.empty({ size: 4, rows });
      for (const v of range(rows.length)) {
        const path = pick(rows, [...flat.path, v]);
        expect(flat.holds(v)).toBe(rank(path) < path.length);
        if (flat.holds(v)) continue;
        if (!flat.isRidge) {
          flat = flat.with(v);
          continue;
        }
        const [hyperplane] = nullspace(4, path);
        const values = rows.map((row) => dot(row, hyperplane));
        const side = [1n, -1n].find((sign) => values.every((x) => x * sign >= 0n));
        expect(flat.supportsWith(v)).toBe(side !== undefined);
        if (side === undefined) continue;
        const { on, normal } = flat.with(v).facet();
        expect(on).toEqual(range(rows.length).filter((i) => values[i] === 0n));
        expect(primitive(widened(normal))).toEqual(hyperplane.map((x) => x * side));
        facets++;
      }
    }),
    { numRuns: 30 },
  );
  expect(facets).toBeGreaterThan(10);
});
