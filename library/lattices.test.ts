import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subsets } from '../core/arithmetic/combinatorics.js';
import { isSubset, range } from '../core/lists.js';
import { tightSets } from '../tasks/facts/described-polytope.js';
import { described, family, H, V } from '../testing/polyhedra.js';
import { atomicLattice, faceLattice, InputError } from './index.js';

/** The closure whose closed sets are the intersections of these, and the whole. */
const closureOf = (count, sets) => (atoms) =>
  range(count).filter((atom) => sets.every((set) => !isSubset(atoms, set) || set.includes(atom)));

const named = ({ elements, arcs }) => ({
  elements: elements.map(String).sort(),
  arcs: arcs.map(([i, j]) => `${elements[i]} < ${elements[j]}`).sort(),
});

test('any closure system, graded or not, is that of all subsets and all pairs', () => {
  const systems = fc.array(fc.subarray(range(6)), { maxLength: 7 });
  fc.assert(
    fc.property(systems, (sets) => {
      const closure = closureOf(6, sets);
      const all = range(7).flatMap((size) => [...subsets(range(6), size)]);
      const elements = all.filter((set) => closure(set).length === set.length);
      const below = (a, b) => a !== b && isSubset(a, b);
      const arcs = elements.flatMap((a, i) =>
        elements.flatMap((b, j) =>
          below(a, b) && !elements.some((c) => below(a, c) && below(c, b)) ? [[i, j]] : [],
        ),
      );
      expect(named(atomicLattice(6, closure))).toEqual(named({ elements, arcs }));
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('the flats of the complete graph on 5 nodes are its 52 partitions, with 160 mergers', () => {
  const edges = [...subsets(range(5), 2)];
  const { elements, arcs } = atomicLattice(edges.length, (chosen) => {
    let part = range(5);
    for (const [u, v] of chosen.map((e) => edges[e]))
      part = part.map((p) => (p === part[u] ? part[v] : p));
    return new Set(range(edges.length).filter((e) => part[edges[e][0]] === part[edges[e][1]]));
  });
  // The Stirling numbers 15, 25, 10 and 1 for 2 to 5 blocks, each times its pairs of blocks.
  expect([elements.length, arcs.length]).toEqual([52, 15 * 1 + 25 * 3 + 10 * 6 + 1 * 10]);
});

test("the closure of a polytope's incidences gives its face lattice", () => {
  const input = family('24-cell', 'V');
  const { faces, arcs } = faceLattice(input);
  expect(named(atomicLattice(24, closureOf(24, described(input).incidences.facets)))).toEqual(
    named({ elements: faces.map(({ vertices }) => vertices), arcs }),
  );
});

test.each([
  [() => [], /that of \{0\} is only \{\}/],
  [(atoms) => [...atoms, Math.min(3, atoms.length)], /grows to/],
  [(atoms) => (String(atoms) === '0' ? [0, 1, 2] : atoms), /a part of the closed set/],
  [() => [4], /has the index 4/],
  [() => undefined, /must be a list, but it is nothing/],
  [undefined, /must be a function/],
])('what is no closure is refused: %#', (closure, message) => {
  expect(() => atomicLattice(4, closure)).toThrow(message);
  expect(() => atomicLattice(4, closure)).toThrow(InputError);
});

test.each([
  ['a cube, on the side of its facets', family('cube 4', 'H'), 82],
  ['a cross-polytope, on the side of its vertices', family('cross-polytope 3', 'H'), 28],
  ['a flat square with an inner point', V('1 0 0 5, 1 2 0 5, 1 1 1 5, 1 0 2 5, 1 2 2 5'), 10],
  ['a point', V('1 3 4'), 2],
  ['the empty set', H('-1 0'), 1],
])('each face of %s has the facets that are tight on its vertices', (_, input, count) => {
  const { vertices, facets, faces } = faceLattice(input);
  const inequalities = vertices.rows.length > 0 ? facets.rows.length - facets.linearity.length : 0;
  const tight = tightSets(facets.rows, vertices.rows);
  expect(faces).toHaveLength(count);
  for (const face of faces)
    expect(face.facets).toEqual(
      range(inequalities).filter((f) => isSubset(face.vertices, tight[f])),
    );
});

test('section 2.5: a d-cube has 4^d labels by vertices, and about d 3^d by facets', () => {
  const { faces } = faceLattice(family('cube 6', 'H'));
  const total = (side) => faces.reduce((sum, face) => sum + face[side].length, 0);
  expect([total('vertices'), total('facets')]).toEqual([4 ** 6, 2 * 6 * 3 ** 5 + 12]);
});
