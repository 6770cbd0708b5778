import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { subsets } from '../../core/arithmetic/combinatorics.js';
import { range } from '../../core/lists.js';
import { checkCertificate, PullingComplex } from '../../core/polyhedra/pulling-complex.js';
import { Counters } from '../../core/work.js';
import { Dice } from '../../generators/dice.js';
import { decideCompleteness } from '../../oracles/pulling/cheaper-side.js';
import { described, family, solve } from '../../testing/polyhedra.js';
import { completenessViaHomology } from './homology.js';
import { completenessViaPulling } from './index.js';

const work = new Counters();
const J_KM = ['1234', '1278', '1458', '2367', '3456', '5678'].map((row) =>
  [...row].map((v) => v - 1),
);

describe.each([
  ['Algorithm A', (minor) => completenessViaHomology(minor, work)],
  ['Algorithms B and C', (minor) => completenessViaPulling(minor, work).complete],
])('%s', (_, isComplete) => {
  test('J_KM is complete for d = 3 and not for d = 4', () => {
    expect(
      [3, 4].map((dimension) => isComplete({ dimension, vertexCount: 8, facets: J_KM })),
    ).toEqual([true, false]);
  });

  test.each(['simplex 1', 'cyclic 5 2', 'cube 3', 'cross-polytope 3'])(
    '%s is complete, but not as a minor of its prism',
    (words) => {
      const { incidences } = described(family(words));
      expect([
        isComplete(incidences),
        isComplete({ ...incidences, dimension: incidences.dimension + 1 }),
      ]).toEqual([true, false]);
    },
  );
});

test('homology is computed on the smaller side', () => {
  const own = new Counters();
  completenessViaHomology(described(family('cube 6')).incidences, own);
  expect(own.totals.simplices).toBe(64);
});

test('the pulling complex of figure 1(b) has 12 triangles, among them {1, 7, 8}', () => {
  const complex = new PullingComplex({ dimension: 3, vertexCount: 8, facets: J_KM }, work);
  const triangles = [...subsets(range(8), 3)].filter((simplex) => complex.isPullingFacet(simplex));
  expect(triangles).toHaveLength(12);
  expect(triangles).toContainEqual([0, 6, 7]);
});

test('the walk by faces agrees with the walk by simplices, whose certificates hold for that minor only', () => {
  const polytopes = ['cube 4', '24-cell', 'birkhoff 3', 'hypersimplex 2 5', 'truncated-cube 3'].map(
    (words) => described(family(words)).incidences,
  );
  fc.assert(
    fc.property(fc.constantFrom(...polytopes), fc.nat(), fc.nat(4), (whole, seed, dropped) => {
      const minor = { ...whole, facets: Dice.seeded(seed).shuffle(whole.facets).slice(dropped) };
      const { complete, certificate } = completenessViaPulling(minor, work);
      const byFaces = decideCompleteness(
        minor.dimension,
        minor.vertexCount,
        minor.facets,
        Infinity,
      );
      expect([complete, byFaces.complete]).toEqual([dropped === 0, dropped === 0]);
      if (!complete)
        expect([minor, whole].map((matrix) => checkCertificate(matrix, certificate, work))).toEqual(
          [true, false],
        );
    }),
  );
});

test('after the four facets of the first flag, each certificate gives at least one more', () => {
  const { certificates } = solve(family('cross-polytope 4', 'V'), 'joswig-ziegler').work;
  expect(certificates).toBeGreaterThan(0);
  expect(certificates).toBeLessThanOrEqual(16 - 4);
});
