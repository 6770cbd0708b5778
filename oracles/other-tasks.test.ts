// Each oracle is given a right answer, and then that answer with one fault.
import { describe, expect, test } from 'vitest';
import { intersect } from '../core/lists.js';
import { Counters } from '../core/work.js';
import { question, verify } from '../library/index.js';
import { settled } from '../runners/adapters/wire.js';
import { builtIn, described, family, H } from '../testing/polyhedra.js';
import { trueLattice } from './lattice/faces.js';
import { brokenLaws } from './lattice/laws.js';

const PYRAMID = family('simplicial-pyramid 4 3', 'V');
const LINES = H('0 1 0, 0 0 1, 0 1 1, 1 -1 0');

function judged(task, name, input, cases, options = {}) {
  describe(task, () => {
    test.each([['nothing', (answer) => answer, /^pass/], ...cases])(
      'notices %s',
      async (_, damage, expected) => {
        const right = await settled(
          builtIn(name)[task](question(input, { task, ...options }), new Counters()),
        );
        const verdict = verify(input, damage(right), { task, ...options });
        expect(`${verdict.status}: ${verdict.witness?.message ?? verdict.reason}`).toMatch(
          expected,
        );
      },
    );
  });
}

judged('edges', 'yang', PYRAMID, [
  ['a missing edge', (edges) => edges.slice(1), /^wrong: the pair \[0, 1\].* is missing/],
  [
    'a diagonal',
    (edges) => [...edges, [2, 0]],
    /^wrong: the pair \[0, 2\].*vertices \[0, 1, 2, 3\]/,
  ],
  ['a loop', (edges) => [...edges, [1, 1]], /^wrong/],
  ['an edge in both directions', (edges) => [...edges, edges[0].toReversed()], /^redundant/],
  ['an index from 1', (edges) => [...edges, [1, 5]], /^malformed: .*from 0 to 4/],
]);

judged('faces', 'kaibel-pfetsch', PYRAMID, [
  [
    'a missing face',
    ({ faces, dimensions }) => ({
      faces: faces.toSpliced(3, 1),
      dimensions: dimensions.toSpliced(3, 1),
    }),
    /^wrong: .* is missing.*Euler/,
  ],
  [
    'no empty face',
    ({ faces, dimensions }) => ({ faces: faces.slice(1), dimensions: dimensions.slice(1) }),
    /^wrong: the vertex set \[\] is missing/,
  ],
  [
    'a set that is not closed',
    (a) => ({ ...a, faces: a.faces.with(7, [0, 2]) }),
    /^wrong: .*meet in \[0, 1, 2, 3\]/,
  ],
  [
    'a missing arc',
    (a) => ({ ...a, arcs: a.arcs.toSpliced(9, 1) }),
    /^wrong: the arc .* is missing.*diamond/,
  ],
  [
    'an arc that skips a rank',
    (a) => ({ ...a, arcs: [...a.arcs, [0, 7]] }),
    /^wrong: .*no facet of the second/,
  ],
  ['reversed arcs', (a) => ({ ...a, arcs: a.arcs.map((arc) => arc.toReversed()) }), /^wrong/],
  [
    'a wrong dimension',
    (a) => ({ ...a, dimensions: a.dimensions.with(1, 1) }),
    /^wrong: .*dimension 0, not 1/,
  ],
  [
    'a face twice',
    (a) => ({ ...a, faces: [...a.faces, a.faces[2]], dimensions: [...a.dimensions, 0] }),
    /^redundant/,
  ],
  ['faces alone', ({ faces }) => ({ faces }), /^malformed/],
]);

judged('arrangement', 'avis-fukuda', LINES, [
  ['a missing vertex', (rows) => rows.slice(1), /^wrong: the point .* is missing/],
  ['a point on one line', (rows) => [...rows, [1, 0, 7]], /^wrong: the point \(0, 7\).*\(1\)/],
  ['a point at infinity', (rows) => [...rows, [0, 0, 1]], /^wrong/],
  ['a vertex twice', (rows) => [...rows, [2, 0, 0]], /^redundant/],
]);

judged('covectors', 'kaibel-pfetsch', LINES, [
  [
    'a missing tope',
    (a) => ({ covectors: a.covectors.slice(0, -1), arcs: [] }),
    /^wrong: .* is missing: the rows have these signs on/,
  ],
  [
    'signs that nothing has',
    (a) => ({ ...a, covectors: [...a.covectors, '++-+'] }),
    /^wrong: the sign vector \+\+-\+/,
  ],
  ['a missing arc', (a) => ({ ...a, arcs: a.arcs.slice(1) }), /^wrong: the arc from 0000/],
  ['a short vector', (a) => ({ ...a, covectors: [...a.covectors, '+'] }), /^malformed/],
]);

judged('completeness', 'joswig-ziegler', PYRAMID, [
  ['a false alarm', () => false, /^wrong: .*whole incidence matrix/],
]);

const OPEN_BOX = question(family('cube 3', 'V'), { task: 'completeness', omit: { facets: [5] } });
// The bottom of the box has all its neighbours, so both triangles on its diagonal are there.
const BOTTOM = OPEN_BOX.facets.find((facet) =>
  OPEN_BOX.facets.every((other) => intersect(facet, other).length > 0),
);

judged(
  'completeness',
  'joswig-ziegler',
  family('cube 3', 'V'),
  [
    ['a false pass', () => true, /^wrong: .*lacks the facets \[5\]/],
    [
      'a ridge that is closed',
      () => ({
        complete: false,
        certificate: { type: 'open-ridge', ridge: [BOTTOM[0], BOTTOM[3]] },
      }),
      /^wrong: the certificate/,
    ],
  ],
  { omit: { facets: [5] } },
);

describe('the laws of face lattices', () => {
  const withCounts = (...f) => ({ dimensions: f.flatMap((count, k) => new Array(count).fill(k)) });
  test('hold with equality for a cyclic polytope', () => {
    const { dimensions } = trueLattice(described(family('cyclic 8 4')).incidences);
    expect(brokenLaws({ dimensions }, 4, { simplicial: true })).toEqual([]);
  });
  test.each([
    [[8, 12, 7], {}, ["Euler's relation"]],
    [[8, 12, 6], { simplicial: true }, ['the Dehn-Sommerville equations']],
    [[6, 12, 8], { simple: true }, ['the Dehn-Sommerville equations']],
    [[8, 28, 41, 21], {}, ['the upper bound theorem']],
  ])('reject the f-vector %j', (f, shape, laws) => {
    expect(brokenLaws(withCounts(...f), f.length, shape)).toEqual(laws);
  });
});
