import { expect, test } from 'vitest';
import { reduce } from '../../core/polyhedra/reduction.js';
import { Counters } from '../../core/work.js';
import { family } from '../../testing/polyhedra.js';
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
