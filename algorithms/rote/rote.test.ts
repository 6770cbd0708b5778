import { expect, test, vi } from 'vitest';
import { ConeTableau } from '../../core/polyhedra/cone-tableau.js';
import { Counters } from '../../core/work.js';
import { Dice } from '../../generators/dice.js';
import { trueLattice } from '../../oracles/lattice/faces.js';
import { tightSets } from '../../tasks/facts/described-polytope.js';
import { builtIn, described, family, solve } from '../../testing/polyhedra.js';

/**
 * A: the descending paths from the polytope to its proper faces that are not empty. In the abbreviated
 * lattice of section 6.1 they go no further than the facets of a simplex.
 */
function pathCount(input, abbreviated = false) {
  const { faces, arcs, dimensions } = trueLattice(described(input).incidences);
  const below = (face) => arcs.filter(([low, up]) => up === face && dimensions[low] >= 0);
  const from = (face) =>
    abbreviated && faces[face].length === dimensions[face] + 1
      ? below(face).length
      : below(face).reduce((total, [low]) => total + 1 + from(low), 0);
  return from(0);
}

const NAMES = ['rote', 'rote-hybrid', 'rote-indexed'];
const INSTANCES = ['cube 4', 'truncated-cube 3', 'simplicial-pyramid 7 4', '24-cell', 'grid 3 3'];

test('section 6: the 5-cube has 10 + 10 * 8 + ... + 10 * 8 * 6 * 4 * 2 paths', () => {
  expect(solve(family('cube 5', 'V'), 'rote').work.paths).toBe(10 + 80 + 480 + 1920 + 3840);
});

test.each(INSTANCES)('the counter for %s is A, as read from the face lattice', (words) => {
  const input = family(words, 'V');
  expect(solve(input, 'rote').work.paths).toBe(pathCount(input));
  for (const name of ['rote-hybrid', 'rote-indexed'])
    expect(solve(input, name).work.paths).toBe(pathCount(input, true));
});

test.each(NAMES)('Theorem 1: %s takes at most 3A pivots and LPs', (name) => {
  for (const words of INSTANCES) {
    const { pivots, LPs, paths } = solve(family(words, 'V'), name).work;
    expect(Math.max(pivots, LPs)).toBeLessThanOrEqual(3 * paths);
  }
});

test('Lemma 3: a pivot is tried for each ridge of each facet, and taken back for each child', () => {
  // The 3-cube: 24 and 5 pivots for its squares, and within each square 8 and 3 for its edges.
  expect(solve(family('cube 3', 'V'), 'rote').work.pivots).toBe(24 + 5 + 6 * (8 + 3));
});

test.each(['rote-hybrid', 'rote-indexed'])('%s does not descend into simplices', (name) => {
  const { work } = solve(family('cross-polytope 4', 'V'), name);
  expect(work).toMatchObject({ LPs: 1, paths: 16 * 5, pivots: 16 * 4 + 15 });
});

test('section 5: one tableau, with a row for each face between the polytope and its vertices', () => {
  const fill = vi.spyOn(ConeTableau.prototype, 'fill');
  solve(family('cube 4', 'V'), 'rote');
  expect(new Set(fill.mock.contexts).size).toBe(1);
  expect(new Set(fill.mock.calls.map(([slot, points]) => `${slot}: ${points.length}`))).toEqual(
    new Set(['18: 8', '17: 4', '16: 2']),
  );
  fill.mockRestore();
});

/** The points on each facet, in the order of the output. */
function order(input, name) {
  return tightSets(solve(input, name).rows, input.rows);
}

test.each(INSTANCES)(
  'section 7: the rule by indices does not see the coordinates of %s',
  (words) => {
    const input = family(words, 'V');
    const rows = input.rows.map(([one, x, y, ...rest]) => [one, ...rest, y.neg(), x.add(y).add(7)]);
    const moved = { ...input, rows };
    expect(order(moved, 'rote-indexed')).toEqual(order(input, 'rote-indexed'));
    expect(order(moved, 'rote-hybrid')).not.toEqual(order(input, 'rote-hybrid'));
  },
);

test('section 7: perturbed vertices leave the hybrid one LP, and fewer paths than the 4-cube has', () => {
  const cube = family('cube 4', 'V');
  const dice = Dice.seeded(1);
  const shake = (x, j) => (j > 0 ? x.mul(10 ** 6).add(dice.int(-999, 999)) : x);
  const { rows, work } = solve(
    { ...cube, rows: cube.rows.map((row) => row.map(shake)) },
    'rote-hybrid',
  );
  // Each of the 8 cubes falls into 5 or 6 simplices, and each of the 24 squares may give one more.
  expect(rows.length).toBeGreaterThanOrEqual(8 * 5);
  expect(rows.length).toBeLessThanOrEqual(8 * 6 + 24);
  expect(work).toMatchObject({ LPs: 1, paths: 5 * rows.length });
  expect(work.paths).toBeLessThan(pathCount(cube));
});

test('it streams: the first of 2^30 facets come at once', () => {
  const [first, second] = builtIn('rote-hybrid').facets(
    family('cross-polytope 30', 'V'),
    new Counters(),
  ).rows;
  expect(String(first)).not.toBe(String(second));
});
