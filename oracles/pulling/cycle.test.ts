import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { doubleDescription } from '../../algorithms/baselines/double-description/index.js';
import { widened } from '../../core/arithmetic/integer-row.js';
import { isSubset, range } from '../../core/lists.js';
import { PackedLists } from '../../core/packed-lists.js';
import { reduce } from '../../core/polyhedra/reduction.js';
import { Counters } from '../../core/work.js';
import { Dice } from '../../generators/dice.js';
import { LIMITS, seeds, shakenGrid } from '../../testing/boundaries.js';
import { plainFacets, tightRows } from '../../testing/plain-hull.js';
import { family } from '../../testing/polyhedra.js';
import { findCycle } from './cycle.js';
import { Triangulator } from './triangulate.js';

function faceted(words) {
  const { cone } = reduce(family(words, 'V'));
  const normals = [...doubleDescription(cone, new Counters())];
  return {
    cone: { ...cone, linear: [] },
    facets: normals.map((normal) => tightRows(cone.rows, widened(normal))),
  };
}

/** Each has facets that are simplices, and facets that are not. */
const MIXED = [
  'truncated-cube 3',
  'truncated-cube 4',
  'simplicial-pyramid 7 4',
  'hypersimplex 2 5',
  'zero-one 14 5',
  'zero-one 16 6',
].map(faceted);

function outcome(cone, facets) {
  const cycle = findCycle(cone, cone.size - cone.linear.length - 1, PackedLists.of(facets));
  return cycle ? (cycle.open ? 'open' : 'closed') : 'no guess';
}

afterEach(() => vi.restoreAllMocks());

test('all facets give a cycle, and any fewer do not', () => {
  fc.assert(
    fc.property(fc.constantFrom(...MIXED), seeds, fc.nat(4), ({ cone, facets }, seed, dropped) => {
      const kept = Dice.seeded(seed).shuffle(facets).slice(dropped);
      const hasSimplex = kept.some(({ length }) => length === cone.size - 1);
      expect(outcome(cone, kept)).toBe(dropped === 0 ? 'closed' : hasSimplex ? 'open' : 'no guess');
    }),
    { numRuns: 200 },
  );
});

test('with one facet dropped, the open ridge lies between it and a listed facet', () => {
  for (const { cone, facets } of MIXED.slice(2, 5)) {
    facets.forEach((lost, i) => {
      const [facet, ridge] = findCycle(
        cone,
        cone.size - 1,
        PackedLists.of(facets.toSpliced(i, 1)),
      ).open;
      expect(facets.filter((set) => isSubset(ridge, set)).sort()).toEqual([facet, lost].sort());
    });
  }
});

test('a cone with a line has the cycle of its cross section', () => {
  for (const { cone, facets } of MIXED) {
    const rows = cone.rows.map((row, i) => [...row, BigInt(i % 5)]);
    const linear = [[...range(cone.size).map(() => 0n), 1n]];
    const wider = { size: cone.size + 1, rows, linear };
    expect(outcome(wider, facets)).toBe('closed');
    expect(outcome(wider, facets.slice(1))).not.toBe('closed');
  }
});

test('numbers that defeat the floating-point guess close no incomplete list', () => {
  const seen = new Set();
  fc.assert(
    fc.property(seeds, fc.constantFrom(...LIMITS), (seed, bits) => {
      const dice = Dice.seeded(seed);
      const cone = { size: 4, rows: shakenGrid(dice, 10, 3, bits), linear: [] };
      const facets = plainFacets(cone).map((normal) => tightRows(cone.rows, normal));
      seen.add(outcome(cone, facets));
      for (const dropped of [1, 2, 3])
        expect(outcome(cone, dice.shuffle(facets).slice(dropped))).not.toBe('closed');
    }),
  );
  expect([...seen].sort()).toEqual(['closed', 'no guess', 'open']);
});

/** Replaces the corners that are guessed for each facet. */
function misguide(change) {
  const { add } = Triangulator.prototype;
  vi.spyOn(Triangulator.prototype, 'add').mockImplementation(function (facet, most) {
    const start = this.length;
    add.call(this, facet, most);
    const corners = change([...this.corners.subarray(start, this.length)], facet);
    this.corners = Int32Array.from([...this.corners.subarray(0, start), ...corners]);
    this.length = this.corners.length;
    return true;
  });
}

// Each of these guesses has all its ridges paired.
test.each([
  ['nothing', () => []],
  ['each simplex twice', (corners) => [...corners, ...corners]],
  ['one point over and over', (corners) => corners.map(() => corners[0])],
])('a guess of %s proves nothing', (_, change) => {
  misguide(change);
  for (const { cone, facets } of MIXED) expect(outcome(cone, facets.slice(1))).toBe('no guess');
});

test('a guess cannot slip the missing facet in with a listed one', () => {
  const { cone, facets } = MIXED[3];
  const [lost, host] = [(n) => n === 4, (n) => n > 4].map((fits) =>
    facets.find(({ length }) => fits(length)),
  );
  misguide((corners, facet) => (String(facet) === String(host) ? [...corners, ...lost] : corners));
  expect(outcome(cone, facets.toSpliced(facets.indexOf(lost), 1))).toBe('no guess');
});

test('without a facet that is a simplex, an empty guess proves nothing', () => {
  const { cone, facets } = faceted('cube 3');
  misguide(() => []);
  expect(outcome(cone, facets.slice(1))).toBe('no guess');
});
