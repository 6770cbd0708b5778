// The two quick walks, on bit sets and on indexed traces, against the plain pulling complex.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { completenessViaPulling } from '../../algorithms/joswig-ziegler/index.js';
import { intersect, maximal, range, transpose } from '../../core/lists.js';
import { Counters } from '../../core/work.js';
import { Dice } from '../../generators/dice.js';
import { seeds } from '../../testing/boundaries.js';
import { described, family } from '../../testing/polyhedra.js';
import { BitWalk } from './bit-walk.js';
import { FacetTraces } from './facet-traces.js';
import { PullingSearch } from './pulling-search.js';

const polygon = (n) => ({
  dimension: 2,
  vertexCount: n,
  facets: range(n).map((i) => (i + 1 < n ? [i, i + 1] : [0, i])),
});

function product(p, q) {
  const pairs = (left, right) => left.flatMap((i) => right.map((j) => i * q.vertexCount + j));
  return {
    dimension: p.dimension + q.dimension,
    vertexCount: p.vertexCount * q.vertexCount,
    facets: [
      ...p.facets.map((facet) => pairs(facet, range(q.vertexCount))),
      ...q.facets.map((facet) => pairs(range(p.vertexCount), facet)),
    ],
  };
}

const pyramid = ({ dimension, vertexCount, facets }) => ({
  dimension: dimension + 1,
  vertexCount: vertexCount + 1,
  facets: [range(vertexCount), ...facets.map((facet) => [...facet, vertexCount])],
});

const polar = ({ dimension, vertexCount, facets }) => ({
  dimension,
  vertexCount: facets.length,
  facets: transpose(facets, vertexCount),
});

/** Some facets and vertices are dropped, and the rest are shuffled. */
function minorOf({ dimension, vertexCount, facets }, seed, lostFacets, lostVertices) {
  const dice = Dice.seeded(seed);
  const names = dice.shuffle(range(vertexCount, -lostVertices));
  const renamed = (facet) =>
    facet
      .map((vertex) => names[vertex])
      .filter((name) => name >= 0)
      .sort((a, b) => a - b);
  const kept = dice.shuffle(facets).slice(lostFacets).map(renamed);
  return {
    dimension,
    vertexCount: vertexCount - lostVertices,
    facets: maximal(kept).filter(({ length }) => length >= dimension),
  };
}

/** With vertices on either side of one and two words of 32 bits. */
const SMALL = [
  ...['cube 4', '24-cell', 'birkhoff 3', 'hypersimplex 2 5', 'cyclic 8 4', 'zero-one 12 5'].map(
    (words) => described(family(words)).incidences,
  ),
  ...[31, 32, 33, 63, 64, 65].map(polygon),
  product(polygon(4), polygon(8)),
  product(polygon(3), polygon(11)),
  product(polygon(5), polygon(13)),
  pyramid(pyramid(pyramid(polygon(31)))),
  product(pyramid(pyramid(polygon(4))), polygon(3)),
].flatMap((polytope) => [polytope, polar(polytope)]);

const lost = fc.constantFrom(0, 0, 1, 1, 2, 3);
const minors = fc
  .tuple(fc.constantFrom(...SMALL), seeds, lost, fc.constantFrom(0, 0, 0, 1, 2))
  .map((choice) => minorOf(...choice));

afterEach(() => vi.restoreAllMocks());

test('the walk on bit sets agrees with the plain complex', () => {
  const seen = new Set();
  const walk = new BitWalk(() => {});
  fc.assert(
    fc.property(minors, (minor) => {
      const { complete } = completenessViaPulling(minor, new Counters());
      seen.add(complete);
      walk.forget();
      expect(walk.run(minor.vertexCount, minor.dimension, minor.facets) === undefined).toBe(
        complete,
      );
    }),
    { numRuns: 200 },
  );
  expect(seen.size).toBe(2);
});

test('a face that was proven before is still checked for a lost neighbour', () => {
  const whole = product(product(polygon(3), polygon(4)), polygon(5));
  const recalled = vi.spyOn(BitWalk.prototype, 'unpaired');
  const walk = new BitWalk(() => {});
  for (const i of whole.facets.keys()) {
    walk.forget();
    expect(walk.run(60, 6, whole.facets)).toBeUndefined();
    expect(walk.run(60, 6, whole.facets.toSpliced(i, 1))).toBeDefined();
  }
  expect(recalled).toHaveBeenCalled();
});

test('the traces on a facet are its large intersections with the others', () => {
  fc.assert(
    fc.property(minors, ({ dimension, vertexCount, facets }) => {
      const traces = new FacetTraces(facets, dimension, vertexCount, () => {});
      const found = facets.map((facet, i) =>
        traces.of(i).map((trace) => String(trace.map((position) => facet[position]))),
      );
      const plain = facets.map((facet, i) =>
        facets
          .toSpliced(i, 1)
          .map((other) => intersect(facet, other))
          .filter(({ length }) => length >= dimension - 1)
          .map(String),
      );
      expect(found.map((list) => list.sort())).toEqual(plain.map((list) => list.sort()));
    }),
    { numRuns: 60 },
  );
});

/** Runs out of steps again and again on the way. */
function inInstalments({ dimension, vertexCount, facets }) {
  const search = new PullingSearch(dimension, vertexCount, () => facets);
  for (let steps = 1; ; steps *= 3) {
    const result = search.run(steps);
    if (result) return result.complete;
  }
}

test('a search that is paused and resumed agrees with the plain complex', () => {
  fc.assert(
    fc.property(minors, (minor) => {
      expect(inInstalments(minor)).toBe(completenessViaPulling(minor, new Counters()).complete);
    }),
  );
});

test.each([
  ['a product of polygons', product(polygon(4), polygon(700))],
  ['its polar, which is simplicial', polar(product(polygon(4), polygon(1200)))],
])('the walk on traces finds %s complete only with nothing dropped', (_, whole) => {
  const asked = vi.spyOn(FacetTraces.prototype, 'isSettled');
  const losses = [
    [0, 0],
    [1, 0],
    [3, 0],
    [0, 1],
  ];
  const verdicts = losses.map(([facets, vertices], seed) => {
    asked.mockClear();
    const complete = inInstalments(minorOf(whole, seed, facets, vertices));
    expect(asked).toHaveBeenCalled();
    return complete;
  });
  expect(verdicts).toEqual([true, false, false, false]);
  expect(inInstalments({ ...whole, facets: whole.facets.slice(1) })).toBe(false);
});

test('the walk on traces checks a face that was proven before for a lost neighbour', () => {
  const whole = product(polygon(4), polygon(700));
  let { facets } = whole;
  const search = new PullingSearch(4, whole.vertexCount, () => facets);
  expect(search.run(Infinity).complete).toBe(true);
  const opened = vi.spyOn(BitWalk.prototype, 'run');
  // None of these holds the pulled vertex 0, so the same facets are opened as before.
  for (const i of [1, 2, 5, 350]) {
    facets = whole.facets.toSpliced(i, 1);
    expect(search.run(Infinity).complete).toBe(false);
  }
  expect(opened).not.toHaveBeenCalled();
});

test.each([
  ['bit sets', 40, false],
  ['traces', 900, true],
])('the walk on %s needs the base of a pyramid, which alone misses the apex', (_, n, isLarge) => {
  const asked = vi.spyOn(FacetTraces.prototype, 'isSettled');
  const sides = polygon(n).facets.map((edge) => [...edge, n]);
  const verdicts = [[...sides, range(n)], sides].map((facets) =>
    inInstalments({ dimension: 3, vertexCount: n + 1, facets }),
  );
  expect([verdicts, asked.mock.calls.length > 0]).toEqual([[true, false], isLarge]);
});
