import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subsets } from '../../core/arithmetic/combinatorics.js';
import { widened } from '../../core/arithmetic/integer-row.js';
import { dot } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { collect, reduce } from '../../core/polyhedra/reduction.js';
import { Counters } from '../../core/work.js';
import { polyhedra } from '../../generators/arbitraries.js';
import { builtIn, described, family, H, solve, sortedRows, V } from '../../testing/polyhedra.js';
import { doubleDescription } from '../baselines/double-description/index.js';

test.each([
  [4, 464],
  [5, 30_080],
])("Bland's rule visits every basis of the facets of the %i-cube: %i", (d, bases) => {
  const { rows, work } = solve(family(`cube ${d}`, 'V'), 'avis-fukuda');
  expect([rows.length, work.bases]).toEqual([2 * d, bases]);
});

test('it visits each feasible basis once, also below a degenerate optimum', () => {
  const degenerate = polyhedra({ classes: ['coplanar', 'lattice', 'collinear'], maxDimension: 4 });
  fc.assert(
    fc.property(degenerate, (input) => {
      const cone = reduce(input)?.cone;
      fc.pre(cone?.size > 1);
      const bases = [...doubleDescription(cone, new Counters())]
        .flatMap((normal) => [
          ...subsets(
            cone.rows.filter((row) => dot(row, widened(normal)) === 0n),
            cone.size - 1,
          ),
        ])
        .filter((rows) => rank(rows) === cone.size - 1);
      expect(solve(input, 'avis-fukuda').work.bases).toBe(bases.length);
    }),
  );
});

test('the lexicographic rule visits one triangulation', () => {
  expect(solve(family('cube 3', 'V'), 'avis-fukuda-lex').work.bases).toBe(12);
  expect(solve(family('cube 5', 'V'), 'avis-fukuda-lex').work.bases).toBeLessThanOrEqual(10 * 24);
});

test.each(['avis-fukuda', 'avis-fukuda-lex'])(
  '%s streams: the first of 2^40 vertices come at once',
  (name) => {
    const work = new Counters();
    const [first, second] = builtIn(name).vertices(family('cube 40', 'H'), work).rows;
    expect([first.length, second.length, work.totals.bases]).toEqual([41, 41, 2]);
  },
);

test('the five lines of section 5 have 9 dictionaries and 5 vertices', () => {
  const work = new Counters();
  const rows = [
    ...builtIn('avis-fukuda').arrangement(H('4 -1 -3, 5 -5 -1, 2 -3 -2, 1 1 3, 2 2 -1'), work),
  ];
  expect(sortedRows(collect({ kind: 'V', rows }))).toEqual(
    sortedRows(V('1 -1 0, 1 8/7 -5/7, 1 -2/7 10/7, 1 3/7 20/7, 1 11/14 15/14')),
  );
  expect(work.totals.bases).toBe(9);
});

test.each([
  ['simplicial-pyramid 4 3', 8],
  ['cross-polytope 4', 24],
  ['24-cell', 96],
])('each edge of %s is printed once, although it is not simple', (words, count) => {
  const edges = [...builtIn('avis-fukuda').edges(described(family(words)), new Counters())];
  expect([edges.length, new Set(edges.map(String)).size]).toEqual([count, count]);
});
