// Search trees that are deeper than the dictionaries kept, so that the way back needs pivots.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { widened } from '../../core/arithmetic/integer-row.js';
import { dot, primitive, sum } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { Counters } from '../../core/work.js';
import { Dice } from '../../generators/dice.js';
import { seeds } from '../../testing/boundaries.js';
import { lexicographicRule } from './lexicographic.js';
import { polytopeDictionary } from './polytope.js';
import { lexMin, search } from './search.js';

/** Points on a parabola that is stretched by `scale`, with the edges of their polygon. */
function polygon(count, scale) {
  const xs = range(count, -(count >> 1)).map(BigInt);
  const chord = (a, b) => [scale * a * b, -scale * (a + b), 1n];
  return {
    rows: xs.map((x) => [1n, x, scale * x * x]),
    facets: xs.map((x, i) => (i > 0 ? chord(xs[i - 1], x) : chord(x, xs.at(-1)).map((y) => -y))),
  };
}

/** With a further point inside each edge of the polygon, so that every facet is degenerate. */
function bipyramid(count, scale) {
  const { rows, facets } = polygon(count, scale);
  const centre = [1n, 0n, scale];
  const between = rows.map((row, i) => primitive(sum(3, [row, rows.at(i - 1)])));
  return {
    rows: [...[...rows, ...between].map((row) => [...row, 0n]), [...centre, 1n], [...centre, -1n]],
    facets: facets.flatMap((facet) => [1n, -1n].map((z) => [...facet, z * dot(facet, centre)])),
  };
}

const canonical = (normals) => normals.map((normal) => String(primitive(widened(normal)))).sort();

test.each([
  ['a polygon in doubles', polygon(90, 1n), true],
  ['a polygon near 2^31', polygon(90, 2n ** 31n - 1n), false],
  ['a polygon beyond the largest double', polygon(80, 2n ** 1024n + 1n), false],
  ['a bipyramid', bipyramid(40, 1n), true],
  ['a bipyramid near 2^53', bipyramid(40, 2n ** 53n + 1n), false],
])('each facet of %s is found once', (_, { rows, facets }, isNarrow) => {
  let pivotsBack = 0;
  const kernels = new Set();
  fc.assert(
    fc.property(seeds, (seed) => {
      const cone = { size: rows[0].length, rows: Dice.seeded(seed).shuffle(rows) };
      const dictionary = polytopeDictionary(cone, false);
      const [root, selectPivot] = [[...dictionary.cobasis], vi.fn(lexicographicRule.selectPivot)];
      const found = [];
      for (const _ of search(dictionary, { ...lexicographicRule, selectPivot }, new Counters()))
        if (lexMin(dictionary)) found.push(dictionary.solution());
      expect([canonical(found), dictionary.cobasis]).toEqual([canonical(facets), root]);
      pivotsBack += selectPivot.mock.calls.length;
      kernels.add(dictionary.isNarrow);
    }),
    { numRuns: 2 },
  );
  expect(pivotsBack).toBeGreaterThan(0);
  expect(kernels).toContain(isNarrow);
});

test('a polygon with too many rows for a dense tableau is searched in the revised one', () => {
  const { rows, facets } = polygon(9, 1n);
  const inner = range(22_000, 1).map((k) => [22_001n, 0n, BigInt(k)]);
  const dictionary = polytopeDictionary({ size: 3, rows: [...inner, ...rows] }, false);
  const found = Array.from(search(dictionary, lexicographicRule, new Counters()), (at) =>
    at.solution(),
  );
  expect([canonical(found), dictionary.isNarrow]).toEqual([canonical(facets), false]);
});
