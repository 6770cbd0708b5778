import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unit } from '../../core/arithmetic/vectors.js';
import { groupBy, range } from '../../core/lists.js';
import { reduce } from '../../core/polyhedra/reduction.js';
import { Counters } from '../../core/work.js';
import { polyhedra } from '../../generators/arbitraries.js';
import { family, solve } from '../../testing/polyhedra.js';
import { blandsRule } from './bland.js';
import { searchForest } from './degenerate-optimum.js';
import { Dictionary } from './dictionary.js';
import { polytopeDictionary } from './polytope.js';

const shapeOf = (totals) => [totals.depth, totals['peak fan-out'], totals.leaves];

test.each(['avis-fukuda', 'avis-fukuda-lex'])(
  'with the first co-basis numbered last, %s has a binomial tree on a Klee-Minty cube',
  (name) => {
    expect(shapeOf(solve(family('klee-minty 9', 'H'), name).work)).toEqual([9, 9, 256]);
  },
);

test('with the variables reordered as in section 6, that tree is a path through all vertices', () => {
  const d = 9;
  // y >= 0 and y[i] + 2 (y[0] + ... + y[i - 1]) <= 2^(i + 1) - 1, where the sum of y is a bad objective.
  const upper = range(d).map((i) =>
    [2 ** (i + 1) - 1, ...range(d).map((j) => (j < i ? -2 : j === i ? -1 : 0))].map(BigInt),
  );
  const lower = range(d, 1).map((axis) => unit(d + 1, axis));
  // Bland's rule, where the two bounds of each coordinate come before those of the next.
  const rule = {
    selectPivot(dictionary) {
      const improving = dictionary.cobasis.filter((j) => dictionary.sign(dictionary.f, j) > 0);
      const [s] = improving.sort((a, b) => (a % d) - (b % d));
      return [dictionary.ratioTest(s)[0], s];
    },
    reversePivot(dictionary, s, after) {
      const { cobasis, f } = dictionary;
      const [r] = dictionary.ratioTest(s);
      const isFirst = cobasis.every((j) => j % d >= r % d || dictionary.signAfter(r, s, f, j) <= 0);
      return after < 0 && dictionary.sign(f, s) < 0 && isFirst ? r : undefined;
    },
  };
  const work = new Counters();
  Array.from(searchForest(new Dictionary([...upper, ...lower], unit(d + 1, 0), true), rule, work));
  expect([work.totals.bases, ...shapeOf(work.totals)]).toEqual([512, 511, 1, 1]);
});

/** Holds the counters against the stored forest that the forward rule gives. Returns its depth. */
function expectShape(cone) {
  const [work, parents] = [new Counters(), new Map()];
  for (const dictionary of searchForest(polytopeDictionary(cone, true), blandsRule, work)) {
    const { cobasis } = dictionary;
    const [r, s] = blandsRule.selectPivot(dictionary) ?? [];
    const parent = cobasis.map((j) => (j === s ? r : j)).sort((a, b) => a - b);
    parents.set(String(cobasis), r === undefined ? undefined : String(parent));
  }
  const depthOf = (node) => (parents.get(node) ? 1 + depthOf(parents.get(node)) : 0);
  const broods = [...groupBy([...parents.values()].filter(Boolean), String).values()];
  expect(shapeOf(work.totals)).toEqual([
    Math.max(...Array.from(parents.keys(), depthOf)),
    Math.max(0, ...broods.map(({ length }) => length)),
    parents.size - broods.length,
  ]);
  return work.totals.depth;
}

test('depth, fan-out and leaves are those of the forest, also on degenerate input', () => {
  fc.assert(
    fc.property(polyhedra({ classes: ['random', 'lattice'], maxDimension: 4 }), (input) => {
      const cone = reduce(input)?.cone;
      fc.pre(cone?.size > 1);
      expectShape(cone);
    }),
  );
});

test.each(['cyclic 200 2', 'cyclic 200 3'])(
  'and of %s, which is deeper than the levels kept',
  (words) => {
    expect(expectShape(reduce(family(words, 'V')).cone)).toBeGreaterThan(64);
  },
);
