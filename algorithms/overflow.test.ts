// The solvers that compute in doubles where they can, against cofactors in bigints.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSmall, widened } from '../core/arithmetic/integer-row.js';
import { primitive } from '../core/arithmetic/vectors.js';
import { rank } from '../core/linear/linear-algebra.js';
import { distinct, range } from '../core/lists.js';
import { Counters } from '../core/work.js';
import { Dice } from '../generators/dice.js';
import { LIMITS, seeds, shakenGrid } from '../testing/boundaries.js';
import { plainFacets } from '../testing/plain-hull.js';
import { blandSearch, lexicographicSearch } from './avis-fukuda/index.js';
import { auto } from './baselines/auto/index.js';
import { beneathBeyond } from './baselines/beneath-beyond/index.js';
import { doubleDescription } from './baselines/double-description/index.js';
import { facetsByCertificates } from './joswig-ziegler/index.js';
import { rote, roteHybrid, roteIndexed } from './rote/index.js';

const SOLVERS = {
  doubleDescription,
  beneathBeyond,
  lexicographicSearch,
  blandSearch,
  auto,
  rote,
  roteHybrid,
  roteIndexed,
  facetsByCertificates,
};

const SHAPES = {
  'nearly on a grid': (dice, d, bits) => shakenGrid(dice, 8, d, bits),
  'in general position': (dice, d, bits) =>
    range(7).map(() => [1n, ...range(d).map(() => dice.sign() * dice.bits(bits + 1))]),
  'far from the origin': (dice, d, bits) =>
    range(8).map(() => [1n, ...dice.vector(d, 3).map((x) => x + (1n << BigInt(bits)))]),
};

// Products of several coordinates cross the limits long before one coordinate does.
const sizes = fc.oneof(fc.integer({ min: 4, max: 28 }), fc.constantFrom(...LIMITS));

test.each(Object.keys(SHAPES))('points %s have the same facets in every solver', (shape) => {
  const forms = new Set();
  fc.assert(
    fc.property(seeds, fc.constantFrom(2, 3), sizes, (seed, d, bits) => {
      const cone = { size: d + 1, rows: distinct(SHAPES[shape](Dice.seeded(seed), d, bits)) };
      fc.pre(rank(cone.rows) === cone.size);
      const plain = plainFacets(cone).map(String).sort();
      for (const [name, solver] of Object.entries(SOLVERS)) {
        const normals = [...solver(cone, new Counters())];
        for (const normal of normals) forms.add(`${name} ${isSmall(normal)}`);
        expect(normals.map((normal) => String(primitive(widened(normal)))).sort(), name).toEqual(
          plain,
        );
      }
    }),
    { numRuns: 40 },
  );
  expect(forms.size).toBe(2 * Object.keys(SOLVERS).length);
});
