import { expect, test } from 'vitest';
import { readCdd } from '../formats/cdd-reader.js';
import { writeCdd } from '../formats/cdd-writer.js';
import { testWith } from '../testing/peers.js';
import { family } from '../testing/polyhedra.js';
import { hullModule, importFromBuild, workspace } from '../testing/workspace.js';

const RUN = 'hullcheck-out/run.json';
const RIGHT = hullModule('facets: solve, vertices: solve');
const findingsOf = (space) => space.json(RUN).suites.flatMap(({ findings }) => findings);

/** Passes cddlib's answer on, less one facet that holds more points than the dimension. */
const LOSES_A_FACET = `
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
${importFromBuild('readCdd', 'formats/cdd-reader.js')}${importFromBuild('writeCdd', 'formats/cdd-writer.js')}
const text = readFileSync(process.argv[2], 'utf8');
const input = readCdd(text);
const answer = readCdd(execFileSync('cddexec_gmp', ['--rep'], { input: text }).toString());
const tight = (y) => input.rows.filter((row) => row.map((x, i) => x.mul(y[i])).reduce((a, b) => a.add(b)).n === 0n);
const lost = answer.linearity.length > 0 ? -1 : answer.rows.findIndex((y) => tight(y).length > input.dimension);
process.stdout.write(writeCdd({ ...answer, rows: answer.rows.filter((_, i) => i !== lost) }));`;

testWith('cddexec_gmp')(
  'a wrapper that loses a degenerate facet is refuted, shrunk, saved and replayed',
  () => {
    const space = workspace({ 'wrapper.mjs': LOSES_A_FACET });
    const { code, out } = space.run(
      'check',
      '--cmd',
      'node wrapper.mjs {input}',
      '--task',
      'facets',
      '--runs',
      '3',
    );
    expect(code).toBe(1);
    expect(out).toMatch(
      /Witness: the facet .* is missing.*\n +Input:\n +V-rep[\s\S]*Returned:\n +H-rep[\s\S]*A right answer:\n +H-rep/,
    );
    const [saved, ...others] = space.list('hullcheck-out/failures');
    expect(others).toEqual([]);
    expect(readCdd(space.read(`hullcheck-out/failures/${saved}`)).rows.length).toBeLessThanOrEqual(
      4,
    );
    expect(space.shell(/Replay: (.*)/.exec(out)[1])).toMatchObject({
      code: 1,
      out: expect.stringContaining('is missing'),
    });
    expect(
      space.run('replay', `hullcheck-out/failures/${saved}`, '--cmd', 'cddexec_gmp --rep').code,
    ).toBe(0);
    expect(space.shell(`cddexec_gmp --rep < hullcheck-out/failures/${saved}`).out).toContain(
      'H-representation',
    );
  },
);

test('the same seed gives the same cases and counterexamples, and another seed others', () => {
  const spoilt = hullModule('facets: (input) => (input.dimension > 2 ? [] : solve(input))');
  const suitesFor = (seed) => {
    const space = workspace({ 'm.mjs': spoilt });
    space.run('check', 'm.mjs', '--seed', seed, '--runs', '12');
    return space.json(RUN).suites;
  };
  const first = suitesFor('7');
  expect(suitesFor('7')).toEqual(first);
  expect(suitesFor('8')[0].cases).not.toEqual(first[0].cases);
});

test.each([
  ['m.ts', 'enum E { A } const f = (): E[] => []; export default { name: "m", facets: f };'],
  ['m.cjs', 'module.exports = { name: "m", facets: () => [] };'],
  ['m.mjs', 'export default { name: "m", async *facets() {} };'],
])('%s is loaded and judged', (file, source) => {
  expect(workspace({ [file]: source }).run('check', file, '--runs', '1')).toMatchObject({
    code: 1,
    out: expect.stringContaining('m, facets: wrong'),
  });
});

test('a corpus is judged beside the generated cases, and its failures are shrunk too', () => {
  const space = workspace({
    'm.mjs': hullModule(
      'facets: (input) => (input.rows.length > 4 ? [] : solve(input)), vertices: solve',
    ),
    'corpus/deep/cube.ext': writeCdd(family('cube 3', 'V')),
    'corpus/cube.ine': writeCdd(family('cube 3', 'H')),
    'corpus/README': 'not an input',
  });
  expect(space.run('check', 'm.mjs', '--corpus', 'corpus', '--runs', '0').code).toBe(1);
  expect(
    space.json(RUN).suites.map(({ cases }) => cases.map(({ file, status }) => [file, status])),
  ).toEqual([[['corpus/deep/cube.ext', 'wrong']], [['corpus/cube.ine', 'pass']]]);
  expect(findingsOf(space)).toMatchObject([{ rows: 5, dimension: 1 }]);
});

test('a run in which nothing was judged is inconclusive', () => {
  const space = workspace({ 'm.mjs': RIGHT });
  expect(space.run('check', 'm.mjs', '--min-dimension', '50', '--runs', '5').code).toBe(3);
  expect(space.read('hullcheck-out/junit.xml')).toContain('<error type="inconclusive"');
});

test('--time alone ends the run', () => {
  const space = workspace({ 'm.mjs': RIGHT });
  expect(space.run('check', 'm.mjs', '--time', '0.5').code).toBe(0);
  expect(space.json(RUN).settings).toMatchObject({ runs: null, time: 0.5 });
});

test('a hang, a crash and a wrong answer are three findings, each shrunk within its kind', () => {
  const space = workspace({
    'm.mjs': hullModule(`facets(input) {
      if (input.dimension === 1) throw new Error('dimension ' + input.rows.length);
      if (input.dimension === 8) for (;;);
      return input.rows.length > 6 ? [] : solve(input);
    }`),
  });
  expect(space.run('check', 'm.mjs', '--runs', '38', '--timeout', '1').code).toBe(1);
  const found = Object.fromEntries(
    findingsOf(space).map(({ verdict, rows, dimension }) => [verdict.status, [rows, dimension]]),
  );
  expect(found).toEqual({ wrong: [7, 2], crash: [1, 1], timeout: [1, 8] });
  expect(findingsOf(space)).toHaveLength(3);
  expect(space.json(RUN).suites[0].cases.at(-1).index).toBe(37);
});

test('a program that always hangs is given up on', () => {
  const space = workspace();
  expect(space.run('check', '--cmd', 'sleep 99', '--timeout', '0.1', '--task', 'facets').code).toBe(
    1,
  );
  expect(space.json(RUN).suites).toMatchObject([
    { cases: { length: 8 }, stopped: expect.any(String), findings: [{ rows: 1 }] },
  ]);
});

test('shrinking stays inside the declared domain', () => {
  const space = workspace({
    'm.mjs': hullModule('domain: { minDimension: 3, bounded: true }, facets: () => []'),
  });
  space.run('check', 'm.mjs', '--runs', '5', '--full-dimensional');
  expect(findingsOf(space)).toMatchObject([{ rows: 4, dimension: 3 }]);
});

test('a fault in leftover state shows at the second call, and replays', () => {
  const space = workspace({
    'm.mjs': hullModule(
      'facets(input) { const key = String(input.rows); const again = this.last === key; this.last = key; return again ? [] : solve(input); }',
    ),
  });
  const { out } = space.run('check', 'm.mjs', '--runs', '21');
  expect(findingsOf(space)).toMatchObject([{ reproduces: 'second', rows: 1 }]);
  expect(space.shell(/Replay: (.*)/.exec(out)[1]).code).toBe(1);
});

test('a failure that does not come back still fails the run, and says so', () => {
  const space = workspace({
    'm.mjs': hullModule(
      'calls: 0, facets(input) { return ++this.calls === 5 ? [[-1]] : solve(input); }',
    ),
  });
  expect(space.run('check', 'm.mjs', '--runs', '7')).toMatchObject({
    code: 1,
    out: expect.stringContaining('did not fail again'),
  });
});

test('a corpus goes to the own tasks of code with no hull task, and one that fits none is told of', () => {
  const space = workspace({
    'm.mjs': 'export default { name: "m", ring: () => [0, 1, 2] };',
    'points/square.csv': '0,0\n7,0\n7,5\n0,5\n',
    'rows/cube.ine': writeCdd(family('cube 3', 'H')),
  });
  const check = (folder) =>
    space.run('check', 'm.mjs', '--corpus', folder, '--runs', '0', '--out', `${folder}-out`);
  expect(check('points')).toMatchObject({ code: 1, out: expect.stringContaining('square.csv') });
  const { code, out, err } = check('rows');
  expect([code, out + err]).toEqual([3, expect.stringContaining('no file of the corpus')]);
});
