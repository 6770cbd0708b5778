import { mkdirSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { testWith } from '../testing/peers.js';
import { MESHES } from '../testing/reader-samples.js';
import { BIN, workspace } from '../testing/workspace.js';

const CORNERS = '0 0 0\n2 0 0\n2 2 0\n0 2 0\n1 1 1\n';
const mesh = (base, corners = CORNERS) =>
  `OFF\n5 5 8\n${corners}3 0 1 4\n3 1 2 4\n3 2 3 4\n3 3 0 4\n${base}\n`;

test.each([
  ['right', mesh('4 3 2 1 0'), 0, /^pass: 5 faces/],
  ['open', mesh('3 0 1 2'), 1, /cover 1\/2 of it/],
  ['crossed', mesh('4 0 2 1 3'), 1, /overlap/],
  ['too low', mesh('4 3 2 1 0', CORNERS.replace('1 1 1', '1 1 0.99')), 1, /lies in no facet/],
  [
    'too high',
    mesh('4 3 2 1 0', CORNERS.replace('1 1 1', '1 1 1.01')),
    1,
    /vertex 4 of the mesh.* is outside/,
  ],
])('an OFF mesh that is %s', (_, off, code, out) => {
  const { run } = workspace({ 'points.txt': `${CORNERS}1 1 0.5\n`, 'hull.off': off });
  expect(run('verify', 'points.txt', 'hull.off')).toMatchObject({
    code,
    out: expect.stringMatching(out),
  });
});

testWith('rbox', 'qhull')("Qhull's own mesh of rbox's points is proven", () => {
  expect(
    workspace().shell(`rbox 50 z c > in && qhull o < in | '${BIN}' verify in -`),
  ).toMatchObject({ code: 0, err: '' });
});

test('the JSON that solve prints is an answer for verify', () => {
  const { shell } = workspace({ 'p.csv': 'x;y\n0;0\n1,5;0\n3;0\n' });
  expect(shell(`h='${BIN}'; "$h" solve p.csv --json | "$h" verify p.csv -`).out).toMatch(
    /^pass: 1 equation, 2 inequalities/,
  );
});

test('paths with spaces and quotes stay data, in --cmd and in the replay command', () => {
  const odd = `it's "a" $(touch run) folder`;
  const space = workspace();
  mkdirSync(space.path(odd));
  const options = { env: { TMPDIR: space.path(odd) } };
  const cmd = `test -f {input} && test -f "{input}" && test -f '{input}' && exit 7`;
  const { out } = space.runWith(
    options,
    'check',
    '--cmd',
    cmd,
    '--runs',
    '1',
    '--task',
    'facets',
    '--out',
    `${odd}/out`,
  );
  expect(space.shell(/Replay: (.*)/.exec(out)[1], options).out).toContain('exited with status 7');
  expect([space.list('.'), space.list(odd)]).toEqual([[odd], ['out']]);
});

test('a file beyond the size limit is refused without being read', () => {
  const space = workspace({ huge: '' });
  truncateSync(space.path('huge'), 2 ** 32);
  expect(space.run('solve', 'huge')).toMatchObject({
    code: 2,
    err: expect.stringContaining('limit of 256 MB'),
  });
});

test('meshes are inputs and answers, also in binary and through a pipe', () => {
  const { shell } = workspace(MESHES);
  for (const name of ['binary.stl', 'a.geojson'])
    expect(shell(`cat ${name} | '${BIN}' verify big.ply -`)).toMatchObject({
      code: 0,
      out: expect.stringMatching(/^pass: 4 faces/),
    });
});

test('a bare table is announced as points, and --rows makes it inequalities', () => {
  const { run } = workspace({ 'rows.txt': '3 1\n5 -1\n' });
  expect(run('solve', 'rows.txt').err).toMatch(/^.*points in dimension 2.*--rows.*\n$/);
  expect(run('solve', 'rows.txt', '--rows', 'cdd', '--input-format', 'table')).toMatchObject({
    out: expect.stringMatching(/^1 -3$/m),
    err: '',
  });
});

test('too many rows are refused within a heap that could not hold them', () => {
  const { shell } = workspace({ 'many.csv': `x,y\n${'1,2\n'.repeat(5_000_001)}` });
  const env = { NODE_OPTIONS: '--max-old-space-size=64' };
  for (const command of [
    `'${BIN}' solve many.csv`,
    `yes 1 2 | head -c 70000000 | '${BIN}' solve -`,
  ])
    expect(shell(command, { env })).toMatchObject({
      code: 2,
      err: expect.stringContaining('more rows than the limit of 5000000'),
    });
});

testWith('script')('colour is for terminals, and NO_COLOR turns it off', () => {
  const { shell } = workspace({ 'a.csv': 'x1\n0\n1\n', 'b.json': '[[0, 1], [1, -1]]' });
  const onTerminal = (NO_COLOR) =>
    shell(`script -qec "'${BIN}' verify a.csv b.json" /dev/null`, {
      env: { NO_COLOR, TERM: 'xterm' },
    }).out;
  expect([onTerminal(''), onTerminal('1')].map((out) => out.slice(0, 5))).toEqual([
    '\x1b[32m',
    'pass:',
  ]);
});
