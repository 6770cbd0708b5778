import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subsets } from '../../core/combinatorics.js';
import { rank } from '../../core/linear-algebra.js';
import { reduce } from '../../core/reduction.js';
import { dot } from '../../core/vectors.js';
import { Counters } from '../../core/work.js';
import { polyhedra } from '../../generators/arbitraries.js';
import { builtIn, family, solve } from '../../testing/polyhedra.js';
import { doubleDescription } from '../baselines/double-description.js';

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
      const bases = doubleDescription(cone, new Counters())
        .flatMap((normal) => [
          ...subsets(
            cone.rows.filter((row) => dot(row, normal) === 0n),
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
