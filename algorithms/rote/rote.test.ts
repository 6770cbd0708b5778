import { expect, test } from 'vitest';
import { Counters } from '../../core/work.js';
import { trueLattice } from '../../oracles/lattice/faces.js';
import { builtIn, described, family, solve } from '../../testing/polyhedra.js';

/** A: the descending paths from the polytope to its proper faces that are not empty. */
function pathCount(input) {
  const { faces, arcs } = trueLattice(described(input).incidences);
  const paths = faces.map((_, i) => Number(i === 0));
  for (const [lower, upper] of arcs) paths[lower] += paths[upper];
  return paths.reduce((total, count, i) => total + (i > 0 && faces[i].length > 0 ? count : 0), 0);
}

test('the 5-cube has 6330 paths', () => {
  expect(pathCount(family('cube 5', 'V'))).toBe(6330);
});

test.each(['cube 3', 'cube 4', 'cube 5', 'truncated-cube 3', 'simplicial-pyramid 7 4', '24-cell'])(
  'Theorem 1: at most 3A pivots and LPs for %s',
  (words) => {
    const input = family(words, 'V');
    const { pivots, LPs } = solve(input, 'rote').work;
    expect(Math.max(pivots, LPs)).toBeLessThanOrEqual(3 * pathCount(input));
  },
);

test('the hybrid does not descend into simplices', () => {
  const input = family('cross-polytope 4', 'V');
  // Each of the 16 facets tries its 4 ridges, and all but the target are pivoted back from.
  expect(solve(input, 'rote-hybrid').work).toEqual({ LPs: 1, pivots: 16 * 4 + 15 });
  expect(solve(input, 'rote').work.pivots).toBeGreaterThan(16 * 4 * 3);
});

test('it streams: the first of 2^30 facets come at once', () => {
  const [first, second] = builtIn('rote-hybrid').facets(
    family('cross-polytope 30', 'V'),
    new Counters(),
  ).rows;
  expect(String(first)).not.toBe(String(second));
});
