import { expect, test } from 'vitest';
import { reduce } from '../../core/polyhedra/reduction.js';
import { Counters } from '../../core/work.js';
import { family } from '../../testing/polyhedra.js';
import { polytopeDictionary } from './polytope.js';
import { SubtreeSearch } from './subtrees.js';

test('moving from subtree to subtree does not cost a search its doubles', () => {
  const search = new SubtreeSearch(reduce(family('permutahedron 9', 'H')).cone, true);
  const work = new Counters();
  const roots = search.roots(work);
  for (let job = 0; job < 40; job++)
    Array.from(search.explore(roots.splice(0, 5), (visited) => visited >= 20, roots, work));
  expect(work.totals.bases).toBeGreaterThan(500);
  expect(search.dictionary.isNarrow).toBe(true);
});

test('subtrees of large numbers have the rows of the whole search', () => {
  const { cone } = reduce(family('sphere 20 6', 'V'));
  const rowsWith = (budget) => {
    const [search, work] = [new SubtreeSearch(cone, true), new Counters()];
    const [roots, rows] = [search.roots(work), []];
    while (roots.length > 0)
      rows.push(...search.explore(roots.splice(0, 3), (visited) => visited >= budget, roots, work));
    expect(search.dictionary.isLazy).toBe(true);
    return rows.map(String).sort();
  };
  expect(rowsWith(7)).toEqual(rowsWith(Infinity));
});

test('the right side of an equation does not swell the numbers of a search', () => {
  const { cone } = reduce(family('permutahedron 10', 'H'));
  expect(polytopeDictionary(cone, false).isNarrow).toBe(true);
  expect(cone.rows.flatMap((row) => row.slice(1)).every((x) => x >= -1n && x <= 1n)).toBe(true);
});
