import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rank } from '../../core/linear/linear-algebra.js';
import { PRIME } from '../../core/linear/modular-rank.js';
import { intersect, pick, range } from '../../core/lists.js';
import { PackedLists } from '../../core/packed-lists.js';
import { Dice } from '../../generators/dice.js';
import { LIMITS, seeds, shakenGrid } from '../../testing/boundaries.js';
import { collidingPairs } from '../../testing/collision.js';
import { plainFacets, tightRows } from '../../testing/plain-hull.js';
import { distinctFacets } from './distinct-facets.js';

test('facets are told from lower faces and repeats as by exact ranks, and closed only if all are there', () => {
  const seen = new Set();
  // A multiple of the prime leaves the modular rank short.
  const factors = fc.constantFrom(1n, BigInt(PRIME));
  fc.assert(
    fc.property(seeds, fc.constantFrom(0, ...LIMITS), factors, (seed, bits, factor) => {
      const dice = Dice.seeded(seed);
      const points = shakenGrid(dice, 6, 3, bits).map((row) => row.with(1, row[1] * factor));
      fc.pre(rank(points) === 4);
      // Points inside a segment make edges that have as many rows as a facet.
      const inner = dice.some(0, 2, (i) => points[i].map((x, k) => x + points[i + 1][k]));
      const cone = { size: 4, rows: [...points, ...inner], linear: [] };
      const facets = plainFacets(cone).map((normal) => tightRows(cone.rows, normal));
      const meets = facets.flatMap((a) => facets.map((b) => intersect(a, b)));
      const tight = dice.shuffle([
        ...dice.shuffle(facets).slice(dice.int(0, 2)),
        ...dice.some(0, 12, () => dice.choose([...meets, range(cone.rows.length)])),
      ]);
      const firsts = tight.map((set) =>
        rank(pick(cone.rows, set)) === 3 ? tight.map(String).indexOf(String(set)) : -1,
      );
      const found = distinctFacets(cone, PackedLists.of(tight), 3);
      expect([...found.firsts]).toEqual(firsts);
      expect(found.sets.toArrays()).toEqual(tight.filter((_, i) => firsts[i] === i));
      if (found.closed) expect(found.sets.count).toBe(facets.length);
      seen.add(found.closed);
    }),
    { numRuns: 200 },
  );
  expect(seen.size).toBe(2);
});

test('two edges of a polygon with the same hash are both kept', () => {
  const edges = collidingPairs();
  const order = [...edges.flat(), ...range(edges[1][1]).filter((i) => !edges.flat().includes(i))];
  const rows = [];
  order.forEach((point, x) => {
    rows[point] = [1n, BigInt(x), BigInt(x * x)];
  });
  const { sets } = distinctFacets({ size: 3, rows, linear: [] }, PackedLists.of(edges), 2);
  expect(sets.toArrays()).toEqual(edges);
});
