import { expect, test } from 'vitest';
import { judgeHull } from '../../oracles/hull/index.js';
import { family, solve, V } from '../../testing/polyhedra.js';

test.each([
  ['simplex 2', 3],
  ['cube 3', 12],
  ['cube 4', 32],
  ['cross-polytope 3', 12],
  ['cross-polytope 4', 24],
])('the projection test alone finds every edge of %s', (words, edges) => {
  const { work } = solve(family(words, 'V'), 'yang');
  expect([work['edges by projection'], work['edges by LP']]).toEqual([edges, undefined]);
});

test('an irregular 3-polytope needs the LP for further edges', () => {
  const input = V('1 0 0 0, 1 9 0 0, 1 0 1 0, 1 8 2 1, 1 1 0 5, 1 7 -1 4');
  const { rows, work } = solve(input, 'yang');
  expect(work['edges by LP']).toBeGreaterThan(0);
  expect(work['edges by projection'] + work['edges by LP']).toBe(
    input.rows.length + rows.length - 2,
  );
});

test('a square of the 4-cube is not taken for a facet, and inner points go first', () => {
  const cube = family('cube 4', 'V');
  const input = { ...cube, rows: [...V('1 0 0 0 0, 1 1 1 1 0').rows, ...cube.rows] };
  expect(judgeHull(input, solve(input, 'yang')).status).toBe('pass');
});

test('every pair is tested once, and each edge is found by one of the two theorems', () => {
  // A cyclic polytope of dimension 4 is neighbourly, and has n (n - 3) / 2 facets.
  const { rows, work } = solve(family('cyclic 9 4', 'V'), 'yang');
  const edges = (work['edges by projection'] ?? 0) + work['edges by LP'];
  expect([work['projection tests'], edges, rows.length]).toEqual([36, 36, 27]);
});
