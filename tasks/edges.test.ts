import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { subsets } from '../core/arithmetic/combinatorics.js';
import { dot, integerRow } from '../core/arithmetic/vectors.js';
import { rank } from '../core/linear/linear-algebra.js';
import { pick, range } from '../core/lists.js';
import { Counters } from '../core/work.js';
import { cddRow } from '../formats/cdd-writer.js';
import { polyhedra } from '../generators/arbitraries.js';
import { question, verify } from '../library/index.js';
import { builtIn, H, V } from '../testing/polyhedra.js';
import { workspace } from '../testing/workspace.js';
import { hasEdges } from './facts/described-polytope.js';
import { shapeOf } from './facts/shape.js';
import { Subject } from './facts/subject.js';

const task = 'edges';
const SOLVERS = ['avis-fukuda', 'yang', 'kaibel-pfetsch'];
const edgesBy = (name, posed) => [...builtIn(name).edges(posed, new Counters())];
const sorted = (pairs) => pairs.map((pair) => String(pair.toSorted((u, v) => u - v))).sort();

/** The vertices 0 and 1, with the ray 2 from the first and the ray 3 from the second. */
const CUT_QUADRANT = V('1 1 0, 1 0 1, 0 1 0, 0 0 1');
const ITS_EDGES = [
  [0, 1],
  [0, 2],
  [1, 3],
];

test.each([
  ['the right edges', ITS_EDGES, /^pass/],
  [
    'the bounded edge alone',
    [[0, 1]],
    /^wrong: the pair \[0, 2\].* to infinity along .* is missing/,
  ],
  ['the two rays', [...ITS_EDGES, [2, 3]], /^wrong: the pair \[2, 3\].*these are rays/],
  ['a ray at the wrong vertex', [...ITS_EDGES, [0, 3]], /^wrong: the pair \[0, 3\].*least face/],
  ['a ray with itself', [...ITS_EDGES, [2, 2]], /^wrong/],
  ['an unbounded edge twice', [...ITS_EDGES, [3, 1]], /^redundant/],
])('the oracle judges %s of an unbounded polygon', (_, answer, expected) => {
  const { status, witness } = verify(CUT_QUADRANT, answer, { task });
  expect(`${status}: ${witness?.message}`).toMatch(expected);
});

describe.each(SOLVERS)('%s', (name) => {
  test.each([
    ['a half-line', H('-2 1'), 0, 1],
    ['a half-strip, whose one ray starts twice', H('0 1 0, 1 -1 0, 0 0 1'), 1, 2],
    ['a flat half-strip', H('0 1 0 0, 1 -1 0 0, 0 0 1 0', '-1 1 1 1'), 1, 2],
    [
      'a cone over a square, given without its apex',
      V('0 1 1 1, 0 1 -1 1, 0 -1 1 1, 0 -1 -1 1, 0 0 0 1'),
      0,
      4,
    ],
    [
      'the same cone with its tip cut off',
      H('0 1 0 1, 0 -1 0 1, 0 0 1 1, 0 0 -1 1, -1 0 0 1'),
      4,
      4,
    ],
  ])('finds the edges of %s', (_, input, bounded, unbounded) => {
    const posed = question(input, { task });
    const edges = edgesBy(name, posed);
    const rays = edges.map(
      (pair) => pick(posed.vertices.rows, pair).filter(([x]) => x.n === 0n).length,
    );
    expect(rays.sort()).toEqual([...Array(bounded).fill(0), ...Array(unbounded).fill(1)]);
    expect(verify(input, edges, { task }).status).toBe('pass');
  });
});

test('the oracle and all solvers agree with the rank of the tight rows on unbounded polyhedra', () => {
  const classes = ['unbounded', 'cones', 'left-half-lines', 'zero-rows', 'unmarked-linearity'];
  fc.assert(
    fc.property(polyhedra({ classes, maxDimension: 4 }), (input) => {
      const subject = new Subject({ task, input });
      fc.pre(
        hasEdges(subject) && !subject.fact(shapeOf).bounded && subject.truth.rows.length <= 20,
      );
      const posed = question(input, { task });
      const sides = (input.kind === 'H' ? input : subject.truth).rows.map(integerRow);
      const ends = posed.vertices.rows.map(integerRow);
      const expected = [...subsets(range(ends.length), 2)].filter((pair) => {
        const tight = sides.filter((side) => pair.every((i) => dot(side, ends[i]) === 0n));
        return pair.some((i) => ends[i][0] > 0n) && rank(tight) === input.dimension - 1;
      });
      expect(expected.length).toBeGreaterThan(0);
      if (input.kind === 'H')
        expect(posed.vertices.rows.map(cddRow).sort()).toEqual(
          subject.truth.rows.map(cddRow).sort(),
        );
      expect(verify(input, expected, { task }).status).toBe('pass');
      for (const name of SOLVERS)
        expect(sorted(edgesBy(name, posed)), name).toEqual(sorted(expected));
    }),
    { numRuns: 60 },
  );
});

test('a function meets rays only if it asks for them, and solve says which rows they are', () => {
  const space = workspace({
    'in.ext': 'V-representation\nbegin\n4 3 integer\n1 1 0\n1 0 1\n0 1 0\n0 0 1\nend\n',
    // Right on polygons, whose facets are their edges.
    'm.mjs': `export default { name: 'mine', domain: { minDimension: 2, maxDimension: 2, fullDimensional: true },
      edges: ({ incidences }) => incidences.facets };`,
  });
  const check = ['check', './m.mjs', '--runs', '40', '--seed', '1', '--threads', '1'];
  expect(space.run(...check).code).toBe(0);
  expect(space.run(...check, '--unbounded-edges')).toMatchObject({
    code: 1,
    out: expect.stringContaining('these are rays'),
  });
  const { out } = space.run('solve', 'in.ext', '--task', task);
  expect([sorted(JSON.parse(out).edges), JSON.parse(out).rays]).toEqual([
    sorted(ITS_EDGES),
    [2, 3],
  ]);
  space.write('out.json', out);
  expect(space.run('verify', 'in.ext', 'out.json', '--task', task).code).toBe(0);
});
