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

describe('the certificate that Algorithm B finds no facet', () => {
  const NO_FACET = { type: 'no-facet' };

  /** Algorithm B as printed, with the dice for "any". */
  function findsNone({ dimension, vertexCount, facets }, dice) {
    let face = range(vertexCount);
    for (let i = 0; i < dimension && face.length > 0; i++) {
      const within = face;
      const traces = dice
        .shuffle(facets.filter((row) => !row.includes(within[0])))
        .map((row) => row.filter((v) => within.includes(v)));
      face = traces.sort((a, b) => b.length - a.length)[0] ?? [];
    }
    return face.length === 0;
  }

  test('holds for every way of breaking ties', () => {
    let disagreements = 0;
    for (const words of ['cube 3', 'cross-polytope 4', 'hypersimplex 2 5']) {
      const whole = described(family(words)).incidences;
      expect(checkCertificate(whole, NO_FACET, work)).toBe(false);
      for (const seed of range(60)) {
        const dice = Dice.seeded(seed);
        const minor = { ...whole, facets: dice.shuffle(whole.facets).slice(dice.int(1, 2)) };
        if (!findsNone(minor, dice)) continue;
        expect(checkCertificate(minor, NO_FACET, work)).toBe(true);
        if (new PullingComplex(minor, work).findPullingFacet()) disagreements++;
      }
    }
    expect(disagreements).toBeGreaterThan(0);
  });

  test('is refused where every way finds one', () => {
    // A pentagon without the edge {0, 1}: each edge that misses 0 keeps its greater vertex.
    const facets = [
      [0, 4],
      [1, 2],
      [2, 3],
      [3, 4],
    ];
    expect(checkCertificate({ dimension: 2, vertexCount: 5, facets }, NO_FACET, work)).toBe(false);
  });
});

test.each([
  ['cyclic 12 4', 54],
  ['cube 4', 2 * 24],
])('the walk over %s reaches each of its %i simplices once', (words, count) => {
  expect(solve(family(words, 'V'), 'joswig-ziegler').work.simplices).toBe(count);
});
