// What a check says, and how long it takes to say it.
import { XMLParser } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { testWith } from '../testing/peers.js';
import { hullModule, workspace } from '../testing/workspace.js';

const RUN = 'hullcheck-out/run.json';
const CHECK = ['check', 'm.mjs', '--threads', '1', '--runs'];
const module = (body) => ({ 'm.mjs': `export default { name: 'm', ${body} };` });

test('no call of a subject that hangs begins after --time and half a time-out', () => {
  const space = workspace({
    'm.mjs': `import { appendFileSync } from 'node:fs';
    function hang() {
      appendFileSync('calls', Date.now() + '\\n');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    }
    export default { name: 'm', facets: hang, vertices: hang };`,
    calls: '',
  });
  const { code } = space.run('check', 'm.mjs', '--time', '1.5', '--timeout', '1', '--threads', '1');
  // A busy machine makes fewer calls, perhaps none with the full time.
  expect([1, 3]).toContain(code);
  expect(space.read('calls').split('\n').length - 1).toBeLessThanOrEqual(8);
});

test.each([
  ['an address', "new Error('bad access at 0x7f' + Math.random().toString(16).slice(2))"],
  [
    'the input',
    "new Error('no hull of ' + JSON.stringify(input.rows.map((row) => row.map(Number))))",
  ],
  ['other words each time, and no stack', "Math.random().toString(36).replace(/[^a-z]/g, '')"],
])('a bug whose message holds %s is one finding, and is shrunk', (_, error) => {
  const space = workspace(module(`facets(input) { throw ${error}; }`));
  expect(space.run(...CHECK, '20').code).toBe(1);
  expect(space.json(RUN).suites[0].findings).toMatchObject([
    { cases: { length: 20 }, rows: 1, dimension: 1, reproduces: 'first' },
  ]);
});

test('the step summary stays within 1 MiB, with what other commands have put there', () => {
  const before = `${'x'.repeat(2 ** 20 - 400)}\n`;
  const space = workspace({ ...module('facets: () => []'), summary: before });
  const env = { GITHUB_STEP_SUMMARY: space.path('summary') };
  expect(space.runWith({ env }, ...CHECK, '1').err).toContain('the step summary has no room');
  const added = space.read('summary').slice(before.length);
  expect(before.length + added.length).toBeLessThanOrEqual(2 ** 20);
  expect(added).toMatch(/^## hullcheck\n\nFailed.*\n```\n\nLeft out for lack of room/s);
});

test('a misspelt function and a task that is lacking are named in every report', () => {
  const space = workspace({
    'm.mjs': hullModule(
      'facets: solve, verticies: solve, edges: undefined, domian: {}, cross() {}',
    ),
  });
  const { code, out } = space.run(...CHECK, '1', '--task', 'facets,faces');
  const remarks = [
    'mine: "verticies" is not tested, since it is no task. Did you mean "vertices"?',
    'mine: edges is not tested, since it is no function.',
    'mine: "domian" is ignored. Did you mean "domain"?',
    'mine: faces is not tested, since it does not offer that task.',
  ];
  expect({ code, remarks: space.json(RUN).remarks }).toEqual({ code: 0, remarks });
  expect(out).toContain(remarks.join('\n'));
  for (const file of ['report.md', 'report.html', 'junit.xml'])
    expect(space.read(`hullcheck-out/${file}`)).toContain(remarks[3]);
});

test('so is a task that a domain lists in vain', () => {
  const space = workspace({
    ...module("domain: { tasks: ['facets', 'edges'] }, facets: () => []"),
    'hullcheck.config.json': JSON.stringify({
      implementations: [{ use: './m.mjs', domain: { tasks: ['facets', 'faces'] } }],
    }),
  });
  expect(space.run('check', '--runs', '0').err).toMatch(
    /edges is not tested.*faces is not tested/s,
  );
});

testWith('python3')('so is a misspelt function in Python', () => {
  const space = workspace({
    'm.py': 'def ring(p): return []\ndef delauney(p): return []\ndef cross(a, b): pass\n',
  });
  space.run('check', 'm.py', '--runs', '0');
  expect(space.json(RUN).remarks).toEqual([
    'm: "delauney" is not tested, since it is no task. Did you mean "delaunay"?',
  ]);
});

test.each([
  ['check --class flat coplanar', '--class flat --class coplanar'],
  ['check --task=facets vertices', '--task facets --task vertices'],
  ['bench --task facets vertices', '--task facets --task vertices'],
])('%s says that the option must be repeated', (words, advice) => {
  expect(workspace().run(...words.split(' '))).toMatchObject({
    code: 2,
    err: expect.stringContaining(`Repeat the option: ${advice}`),
  });
});

test('JUnit has a time on suites and cases, and no count of skips on its root', () => {
  const space = workspace({
    'm.mjs': hullModule(`facets(input) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      return input.dimension > 3 ? [] : solve(input);
    }`),
  });
  space.run(...CHECK, '7');
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' });
  const { testsuite, ...root } = parser.parse(space.read('hullcheck-out/junit.xml')).testsuites;
  expect(Object.keys(root).sort()).toEqual(['errors', 'failures', 'name', 'tests', 'time']);
  const times = testsuite.testcase.map(({ time }) => time);
  for (const time of [root.time, testsuite.time, ...times]) {
    expect(time).toMatch(/^\d+\.\d{3}$/);
    expect(Number(time)).toBeGreaterThanOrEqual(0.004);
  }
  expect(times.reduce((total, time) => total + Number(time), 0)).toBeCloseTo(+testsuite.time, 1);
  expect(testsuite.failures).toBe('1');
});
