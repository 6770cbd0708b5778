// A program as a user wrote it against the first release. It names every export of that release,
// and must compile and run unchanged against every later one.
import assert from 'node:assert/strict';
import {
  algorithm,
  type Cocircuits,
  type CompletenessAnswer,
  type CovectorsAnswer,
  type DescribedPolytope,
  type Domain,
  defineImplementation,
  type FacesAnswer,
  format,
  fromInequalities,
  fromPoints,
  generate,
  type Implementation,
  type Incidences,
  InputError,
  type Numeric,
  type PolyhedronConstraints,
  parse,
  polyhedra,
  question,
  type Representation,
  type RowsAnswer,
  solve,
  type Verdict,
  type VerifyOptions,
  verify,
  type Witness,
  type Work,
} from 'hullcheck';
import type { SuiteOptions, Target } from 'hullcheck/vitest';

const work: Work = { count() {}, peak() {} };
const domain: Domain = { tasks: ['facets'], bounded: true, byTask: { boundary: { maxRows: 9 } } };
const mine = defineImplementation({
  name: 'mine',
  domain,
  facets: (input: Representation): RowsAnswer => solve(input, { algorithm: 'rote', work }).rows,
  boundary: (points) => points.map((_, i) => [i, (i + 1) % points.length]),
  edges: ({ incidences }: DescribedPolytope) => incidences.facets.map(([a, b]) => [a, b] as const),
  completeness: (_: Incidences): CompletenessAnswer => true,
  covectors: (_: Cocircuits): CovectorsAnswer => ({ covectors: [], arcs: [] }),
});
export const suite: [Target, SuiteOptions] = [mine, { seed: 2, runs: 5, strict: true, domain }];

const corners: Numeric[][] = [
  [0, 0],
  ['1/2', 0n],
  [0, 1],
];
const triangle = fromPoints(corners);
assert.equal(verify(triangle, mine.facets(triangle)).status, 'pass');

const asMesh: VerifyOptions = { task: 'boundary', tolerance: 1e-9 };
const points = question(triangle, asMesh) as number[][];
assert.deepEqual(points, [
  [0, 0],
  [0.5, 0],
  [0, 1],
]);
assert.equal(verify(triangle, mine.boundary(points), asMesh).status, 'pass');

const verdict: Verdict = verify(
  fromInequalities([
    [0, 1],
    [1, -1],
  ]),
  [[1, 0]],
);
const witness: Witness | undefined = verdict.status === 'wrong' ? verdict.witness : undefined;
assert.deepEqual([witness?.type, witness?.row?.values], ['missing', ['1', '1']]);

const cube = parse(format(generate('cube', [3], 'V')), { format: 'cdd' });
const lattices: Implementation = algorithm('kaibel-pfetsch');
const incidences = question(cube, { task: 'faces' }) as Incidences;
const faces: FacesAnswer | undefined = await lattices.faces?.(incidences, work);
assert.equal(verify(cube, faces, { task: 'faces' }).status, 'pass');

const constraints: PolyhedronConstraints = { kind: 'H', maxDimension: 2 };
assert.equal(typeof polyhedra(constraints).generate, 'function');
assert.throws(() => parse('1 2\n3'), InputError);
console.log('works');
