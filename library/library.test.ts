import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as library from './index.js';
import { testImplementation } from './vitest.js';

const {
  algorithm,
  format,
  fromInequalities,
  fromPoints,
  generate,
  parse,
  polyhedra,
  solve,
  verify,
} = library;

test('the public names are these, on purpose', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'algorithm',
    'atomicLattice',
    'completeness',
    'defineImplementation',
    'faceLattice',
    'format',
    'fromInequalities',
    'fromPoints',
    'generate',
    'parse',
    'polyhedra',
    'question',
    'solve',
    'verify',
  ]);
});

test('the arbitraries, the algorithms and the oracle fit together', () => {
  fc.assert(
    fc.property(
      polyhedra({ maxDimension: 3 }),
      (input) => verify(input, solve(parse(format(input)))).status === 'pass',
    ),
  );
  expect(solve(generate('cube', [3], 'V'), { algorithm: 'rote' }).rows).toHaveLength(6);
});

test('a JS number is that double, and a string the fraction that it spells', () => {
  const answer = [
    [0, 1],
    [1, -10],
  ];
  expect([0.1, '0.1'].map((x) => verify(fromPoints([[0], [x]]), answer).status)).toEqual([
    'wrong',
    'pass',
  ]);
});

test('what is no polyhedron is refused, not judged', () => {
  expect(() => fromPoints([[0, 0], [1]])).toThrow(/row 2: it has 2 numbers/);
  expect(() => verify([[0, 0]], [])).toThrow(library.InputError);
  expect(() => verify(fromInequalities([[0, 1, 0]]), [], { task: 'edges' })).toThrow(
    /needs a polytope/,
  );
});

test('the matcher gives the witness', () => {
  const input = fromPoints([[0, 0]], { rays: [[1, 0]], lines: [[0, 1]] });
  expect([[0, 1, 0]]).toBeHullOf(input);
  expect(() => expect([]).toBeHullOf(input)).toThrow(/wrong: the facet x1 >= 0 is missing/);
});

testImplementation(algorithm('kaibel-pfetsch'), { runs: 10 });
testImplementation(new URL('../examples/monotone-chain.ts', import.meta.url), { runs: 10 });
