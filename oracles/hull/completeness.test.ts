// Answers that are large enough for the oracle to try a cycle before the pulling complex.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { doubleDescription } from '../../algorithms/baselines/double-description/index.js';
import { widened } from '../../core/arithmetic/integer-row.js';
import { PackedLists } from '../../core/packed-lists.js';
import { homogenise } from '../../core/polyhedra/cone.js';
import { withStoredRows } from '../../core/polyhedra/stored-rows.js';
import { Counters } from '../../core/work.js';
import { Dice } from '../../generators/dice.js';
import { seeds } from '../../testing/boundaries.js';
import { tightRows } from '../../testing/plain-hull.js';
import { family } from '../../testing/polyhedra.js';
import { PullingSearch } from '../pulling/pulling-search.js';
import { Triangulator } from '../pulling/triangulate.js';
import { findMissingFacet } from './completeness.js';
import { judgeHull } from './index.js';

const input = family('zero-one 32 10', 'V');
const cone = homogenise(input);
const normals = [...doubleDescription(cone, new Counters())];
const facets = normals.map((normal) => tightRows(cone.rows, widened(normal)));
const judge = (rows) =>
  judgeHull(input, withStoredRows({ kind: 'H', dimension: 10, linearity: [] }, rows)).status;

/** Which routes are taken from now on. */
function watch() {
  const spies = {
    cycle: vi.spyOn(Triangulator.prototype, 'add'),
    pulling: vi.spyOn(PullingSearch.prototype, 'run'),
  };
  return () => Object.keys(spies).filter((name) => spies[name].mock.calls.length > 0);
}

afterEach(() => vi.restoreAllMocks());

test('the cycle alone proves the whole answer', () => {
  const routes = watch();
  expect([judge(normals), routes()]).toEqual(['pass', ['cycle']]);
});

test('the cycle alone leads to one of the facets that were dropped', () => {
  const routes = watch();
  fc.assert(
    fc.property(seeds, fc.constantFrom(1, 1, 2, 50), fc.boolean(), (seed, count, isWide) => {
      const choice = [...facets.keys()].filter((i) => facets[i].length > 10 === isWide);
      const lost = Dice.seeded(seed).shuffle(choice).slice(0, count);
      const kept = facets.filter((_, i) => !lost.includes(i));
      const { missing } = findMissingFacet(cone, 10, PackedLists.of(kept), Infinity);
      expect(lost.map((i) => facets[i])).toContainEqual(tightRows(cone.rows, missing));
    }),
    { numRuns: 6 },
  );
  expect(routes()).toEqual(['cycle']);
});

test('a repeated facet, or the sum of two, does not stand in for a dropped one', () => {
  const [, second, third] = normals;
  for (const filler of [second, second.map((x, k) => x + third[k])])
    expect(judge(normals.with(0, filler))).toBe('wrong');
});

test('where the guess leaves a false gap, the pulling complex decides', () => {
  const { add } = Triangulator.prototype;
  const routes = watch();
  const skipped = String(facets.find(({ length }) => length > 10));
  Triangulator.prototype.add.mockImplementation(function (facet, most) {
    return String(facet) === skipped || add.call(this, facet, most);
  });
  expect([judge(normals), routes()]).toEqual(['pass', ['cycle', 'pulling']]);
  expect(judge(normals.slice(0, -1))).toBe('wrong');
});
