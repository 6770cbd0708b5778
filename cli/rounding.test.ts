// Floating-point code on the command line: flags, excuses, exit codes and what the last lines say.
import { expect, test } from 'vitest';
import { writeCdd } from '../formats/cdd-writer.js';
import { H, V } from '../testing/polyhedra.js';
import { checkRun } from '../testing/records.js';
import { hullModule, workspace } from '../testing/workspace.js';

const TETRAHEDRON = '0 0 0\n1 0 0\n0 1 0\n0 0 1\n';
const off = (top, faces = '3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n') =>
  `OFF\n4 ${faces.split('\n').length - 1} 0\n0 0 0\n1 0 0\n0 1 0\n0 0 ${top}\n${faces}`;

test('verify judges a mesh by the declared arithmetic', () => {
  const { run } = workspace({
    'in.txt': TETRAHEDRON,
    'near.off': off(1.0000001),
    'far.off': off(1.00005),
  });
  const codes = (file) =>
    [
      [],
      ['--float'],
      ['--float32'],
      ['--digits', '6'],
      ['--tolerance', '1e-3'],
      ['--float', '--strict'],
    ].map((flags) => run('verify', 'in.txt', file, ...flags).code);
  expect(codes('near.off')).toEqual([1, 0, 0, 0, 0, 1]);
  expect(codes('far.off')).toEqual([1, 1, 0, 0, 0, 1]);
  expect(run('verify', 'in.txt', 'near.off', '--float').out).toBe(
    'pass: 4 faces, proven to be off by at most 1e-7, where 1.73e-6 is allowed\n',
  );
  expect(JSON.parse(run('verify', 'in.txt', 'far.off', '--float', '--json').out)).toMatchObject({
    status: 'wrong',
    error: expect.closeTo(5e-5, 12),
    allowed: expect.closeTo(1.732e-6, 8),
  });
});

test('verify excuses an empty mesh of a flat input, and does not exit with 0', () => {
  const { run } = workspace({
    'in.txt': '0 0 0\n1 0 0\n0 1 0\n0 0 1e-9\n',
    'no.off': off(1e-9, ''),
  });
  expect(run('verify', 'in.txt', 'no.off', '--float')).toMatchObject({
    code: 3,
    out: 'excused: the answer is empty, and the input is within 1.41e-6 of being flat\n',
  });
});

test('verify reads the planes that qconvex prints', () => {
  const third = '0.5773502691896258';
  const planes = `4\n4\n-0 -0 -1 0\n0 -1 0 0\n-1 0 0 0\n${third} ${third} ${third} -0.5773502691896257\n`;
  const { run } = workspace({
    'in.txt': TETRAHEDRON,
    planes,
    short: planes.replace('4\n4', '4\n5'),
  });
  expect(
    [[], ['--float']].map((flags) => run('verify', 'in.txt', 'planes', ...flags).code),
  ).toEqual([1, 0]);
  expect(run('verify', 'in.txt', 'short', '--float')).toMatchObject({
    code: 2,
    err: expect.stringContaining('16 numbers follow'),
  });
});

test.each([
  [['--digits', '0'], '--digits must be a whole number from 1 up'],
  [['--float32', '--exact'], '--float32 and --exact exclude each other'],
])('%s is refused', (flags, message) => {
  expect(workspace().run('check', 'rote', ...flags)).toMatchObject({
    code: 2,
    err: expect.stringContaining(message),
  });
});

const INPUTS = {
  flat: writeCdd(V('1 0 0, 1 1 0, 1 0 1/1073741824')),
  plain: writeCdd(V('1 0 0, 1 1 0, 1 0 1/1024')),
  slab: writeCdd(H('0 1 0, 1 -1 0, 0 0 1, 1/1073741824 0 -1')),
  needle: writeCdd(H('0 1 0, 1 -1/1073741824 1, 1 -1/1073741824 -1')),
  box: writeCdd(H('0 1 0, 1 -1 0, 0 0 1, 1 0 -1')),
};
const both = (body) =>
  `export default { name: 'mine', facets() { ${body} }, vertices() { ${body} } };`;
const MODULES = {
  'refuses.mjs': both('throw new Error("degenerate")'),
  'empty.mjs': both('return []'),
  'slips.mjs': both('return null.rows'),
  'dies.mjs': both('process.abort()'),
  'hangs.mjs': both('for (;;);'),
};

test.each([
  ['flat refuses.mjs --full-dimensional', 'excused'],
  ['flat empty.mjs --full-dimensional', 'excused'],
  ['slab empty.mjs --non-empty', 'excused'],
  ['needle refuses.mjs --bounded', 'excused'],
  ['flat --cmd false --full-dimensional', 'excused'],
  ['flat refuses.mjs', 'crash'],
  ['slab empty.mjs', 'wrong'],
  ['slab refuses.mjs --bounded', 'crash'],
  ['plain refuses.mjs --full-dimensional', 'crash'],
  ['box empty.mjs --full-dimensional --non-empty --bounded', 'wrong'],
  ['flat refuses.mjs --full-dimensional --strict', 'crash'],
  ['flat slips.mjs --full-dimensional', 'crash'],
  ['flat dies.mjs --full-dimensional', 'crash'],
  ['flat hangs.mjs --full-dimensional --timeout 0.3', 'timeout'],
])('replay %s: %s', (words, status) => {
  const { code, out } = workspace({ ...INPUTS, ...MODULES }).run(
    'replay',
    ...words.split(' '),
    '--float',
  );
  expect([/\w+/.exec(out)[0], code]).toEqual([status, status === 'excused' ? 3 : 1]);
});

test('a run with nothing but excuses is inconclusive, and one with some names their class', () => {
  const picky = hullModule(`domain: { arithmetic: 'float', fullDimensional: true }, facets(input) {
    if (input.rows.flat().some((x) => x.d === 1n << 30n)) throw new Error('too flat');
    return solve(input);
  }`);
  const space = workspace({ 'picky.mjs': picky, 'corpus/flat.ext': INPUTS.flat });
  const check = (runs) => space.run('check', 'picky.mjs', '--corpus', 'corpus', '--runs', runs);
  const gap = 'Nothing is proven for mine, facets, in: corpus (1 excused).';
  const [none, some] = [check('0'), check('2')];
  expect([none.code, some.code]).toEqual([3, 0]);
  expect(none.out.trimEnd().split('\n').slice(-2)).toEqual([
    gap,
    'Inconclusive: 0 passed, 1 excused. Seed 1.',
  ]);
  expect(some.out.trimEnd().split('\n').slice(-2)).toEqual([
    gap,
    'Passed: 3 passed, 1 excused. Seed 1.',
  ]);
  for (const report of ['report.md', 'report.html'])
    expect(space.read(`hullcheck-out/${report}`)).toContain('Nothing is proven for mine');
});

test('a run whose only cases are accepted failures is inconclusive', () => {
  const { run } = workspace(MODULES);
  expect(run('check', 'slips.mjs', '--runs', '2', '--update-known-failures').code).toBe(3);
  expect(run('check', 'slips.mjs', '--runs', '2').code).toBe(3);
});

test.each([
  ['--float32', 'Math.fround(x)'],
  ['--digits 6', 'Number(x.toPrecision(6))'],
])('%s gets only numbers that it holds, and its accuracy is reported', (flags, round) => {
  const source = hullModule(`vertices(input) {
    const round = (x) => ${round};
    const double = (x) => Number(x.s * x.n) / Number(x.d);
    if (input.rows.flat().map(double).some((x) => round(x) !== x)) throw new Error('not held');
    const { rows, linearity } = solve(input);
    return { rows: rows.map((row) => row.map(double).map(round)), linearity };
  }`);
  const space = workspace({ 'mine.mjs': source });
  const check = (...more) =>
    space.run('check', 'mine.mjs', '--class', 'decimals,tiny,random', '--runs', '15', ...more);
  expect(check(...flags.split(' '))).toMatchObject({
    code: 0,
    out: expect.stringMatching(/Largest error that passed: [\d.]+(e-\d)? of the allowance \(/),
  });
  const passes = space
    .json('hullcheck-out/run.json')
    .suites[0].cases.filter(({ error }) => error > 0);
  expect(passes.filter(({ origin }) => origin === 'decimals')).toHaveLength(5);
  expect(check('--float').code).toBe(1);
});

test('a replay keeps the declared arithmetic', () => {
  const { out } = workspace(MODULES).run(
    'check',
    'slips.mjs',
    '--runs',
    '1',
    '--float32',
    '--digits',
    '7',
  );
  expect(out).toMatch(/Replay: .* slips.mjs --float32 --digits 7$/m);
});

test('inputs that overflow the arithmetic are not run', () => {
  const space = workspace({
    ...MODULES,
    huge: writeCdd(V(`1 0 0, 1 ${2n ** 70n} 0, 1 0 ${2n ** 70n}`)),
  });
  expect(space.run('replay', 'huge', 'slips.mjs', '--float32')).toMatchObject({
    code: 3,
    out: expect.stringContaining('determinants overflow or underflow'),
  });
  expect(space.run('replay', 'huge', 'slips.mjs', '--float').code).toBe(1);
});

test('a record with ill-conditioned cases opens whole', () => {
  const record = checkRun({ old: ['pass', 'wrong'] }, () => [
    {
      verdict: { status: 'wrong', witness: { type: 'missing', message: 'a facet is missing' } },
      input: INPUTS.flat,
      ...{ cases: ['c1'], rank: ['1'], origin: 'class-1', excuse: 'ill-conditioned' },
      ...{ rows: 3, dimension: 2, originalRows: 3, originalDimension: 2 },
    },
  ]);
  record.suites[0].cases[1].excuse = 'ill-conditioned';
  const { run } = workspace({ 'run.json': JSON.stringify(record) });
  const { out } = run('report', 'run.json');
  expect(out).toContain('old, facets: wrong on ill-conditioned input');
  expect(out).toContain('Passed: 1 passed, 1 failed but ill-conditioned.');
  expect(run('compare', 'run.json', 'run.json').code).toBe(0);
});
