import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { roles, splitRows } from '../core/polyhedra/representation.js';
import { writeCdd } from '../formats/cdd-writer.js';
import { judgeHull } from '../oracles/hull/index.js';
import { family, solve } from '../testing/polyhedra.js';
import { polyhedra } from './arbitraries.js';
import { CONSTRUCTIONS, product } from './constructions.js';
import { FAMILIES } from './families/index.js';
import { formOf, memberOf } from './family.js';
import { describe as described, polytopeOf } from './polytope.js';
import { generate, namedMember } from './recipe.js';
import { isSmaller, shrinks } from './shrink.js';

const count = (representation, role) =>
  roles(representation).filter((other) => other === role).length;

function expectClosedForms(polytope) {
  const [points, inequalities] = [described(polytope, 'V'), described(polytope, 'H')];
  expect([judgeHull(points, inequalities), judgeHull(inequalities, points)]).toEqual([
    { status: 'pass' },
    { status: 'pass' },
  ]);
}

const NOT_DRAWN = {
  'cyclic-product': [
    [4, 2, 2],
    [6, 4, 2],
    [3, 2, 3],
  ],
  shell: [
    [12, 3, 2],
    [20, 4, 2, 5],
  ],
};

describe.each(FAMILIES)('$name', (named) => {
  test.each((NOT_DRAWN[named.name] ?? named.small).map((args) => [args]))(
    '%j has the counts and closed forms that it claims',
    (args) => {
      const member = memberOf(named, args);
      for (const kind of ['V', 'H'].filter((form) => member[form])) {
        const form = formOf(member, kind);
        expect(form.rows.length).toBe(member[kind].count);
        expect(form.rows.every((row) => row.length === member.dimension + 1)).toBe(true);
        expect(writeCdd(formOf(memberOf(named, args), kind))).toBe(writeCdd(form));
        const minimal = [solve(form), solve(solve(form))];
        const found = {
          vertices: count(minimal[+(kind === 'V')], 'point'),
          facets: count(minimal[+(kind === 'H')], 'inequality'),
        };
        expect(found).toEqual({
          vertices: member.vertices ?? found.vertices,
          facets: member.facets ?? found.facets,
        });
      }
      if (member.V && member.H) expectClosedForms(polytopeOf(member));
    },
  );
});

test.each([
  ['cut 5', 56],
  ['cut 6', 368],
  ['metric 5', 32],
  ['metric 6', 544],
  ['tsp 6', 100],
  ['birkhoff 4', 24],
  ['cyclic 12 7', 112],
])('%s has %i rows in its other form', (words, rows) => {
  const input = family(words);
  const member = namedMember(words.split(' '));
  expect([
    splitRows(solve(input)).plain.length,
    input.kind === 'V' ? member.facets : member.vertices,
  ]).toEqual([rows, rows]);
});

test('constructions keep both descriptions exact and minimal', () => {
  const base = fc
    .constantFrom(
      'simplex 1',
      'cube 2',
      'permutahedron 3',
      'hypersimplex 2 4',
      'klee-minty 2',
      'cyclic 5 3',
      'grid 3 2',
    )
    .map((words) => polytopeOf(namedMember(words.split(' '))));
  const step = fc.oneof(
    fc.constantFrom(...Object.values(CONSTRUCTIONS)),
    base.map((other) => (p) => product(p, other)),
  );
  fc.assert(
    fc.property(
      base,
      step,
      fc.constantFrom(...Object.values(CONSTRUCTIONS)),
      (start, first, second) => expectClosedForms(second(first(start))),
    ),
  );
});

test.each([
  ['cube 60', 'V', /beyond the limit/],
  ['permutahedron 900', 'V', /beyond the limit/],
  ['simplex 2000000000', 'H', /beyond the limit/],
  ['permutahedron 2000000000', 'H', /beyond the limit/],
  ['cyclic 2000000000 1000000000', 'V', /beyond the limit/],
  ['cube', 'V', /write "cube D"/],
  ['cube 0', 'V', /D must be a whole number from 1/],
  ['cube 1.5', 'V', /whole numbers/],
  ['cyclic 3 4', 'V', /greater than D/],
  ['zero-one 9 3', 'V', /at most 2\^D/],
  ['tsp 6', 'H', /no closed H form/],
  ['cueb 3', 'V', /Did you mean "cube"/],
])('generate %s is refused', (words, kind, message) => {
  expect(() => generate({ words: words.split(' '), kind })).toThrow(message);
});

describe('the arbitrary', () => {
  test('gives the same values for the same seed, and others for another', () => {
    const draw = (seed) => fc.sample(polyhedra(), { seed, numRuns: 50 }).map(writeCdd);
    expect(draw(5)).toEqual(draw(5));
    expect(draw(5)).not.toEqual(draw(6));
  });

  test('shrinks to valid inputs that are smaller', () => {
    fc.assert(
      fc.property(
        polyhedra({ maxDimension: 3 }).filter(({ rows }) => rows.length < 9),
        (input) => {
          for (const smaller of shrinks(input)) {
            const wellFormed = smaller.rows.every(
              (row, i) =>
                row.length === smaller.dimension + 1 &&
                (smaller.kind === 'H' ||
                  row[0].n === 0n ||
                  (row[0].equals(1) && !smaller.linearity.includes(i))),
            );
            expect(wellFormed && isSmaller(smaller, input) && !isSmaller(input, smaller)).toBe(
              true,
            );
          }
        },
      ),
      { numRuns: 40 },
    );
  });

  test('lets fast-check drop rows and coordinates and lower numbers', () => {
    const hasTwoFacets = fc.property(
      polyhedra({ kind: 'V', classes: ['random'] }),
      (input) => count(solve(input), 'inequality') < 2,
    );
    const [smallest] = fc.check(hasTwoFacets).counterexample;
    expect(smallest.rows.map((row) => row.join(' ')).sort()).toEqual(['1 0', '1 1']);
  });
});
