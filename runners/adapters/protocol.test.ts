import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import { expect, onTestFinished, test } from 'vitest';
import { question } from '../../library/index.js';
import { BUILT_INS } from '../../tasks/built-ins.js';
import { parseDomain } from '../../tasks/implementation.js';
import { METHODS, taskNamed } from '../../tasks/index.js';
import { testWith } from '../../testing/peers.js';
import { family, V } from '../../testing/polyhedra.js';
import { hullModule, ROOT, workspace } from '../../testing/workspace.js';
import { start } from '../competitor.js';
import { answerRequest, handshakeOf } from './answer-request.js';
import { encodeInput } from './wire.js';

const LIMITS = { seconds: 60, memoryMegabytes: 500, outputMegabytes: 2 };
const HANDSHAKE = '{"protocol":1,"name":"sh","tasks":["facets"]}';
const schema = JSON.parse(readFileSync(join(ROOT, 'docs/protocol.schema.json'), 'utf8'));
const conforms = new Ajv({ strictTypes: false }).compile(schema);

test('the schema describes what is sent in both directions, for every task', async () => {
  const messages = BUILT_INS.map(handshakeOf);
  for (const task of METHODS) {
    const kind = taskNamed(task).kinds.at(-1);
    const simplex = family(task === 'mesh' ? 'simplex 3' : 'simplex 2', kind);
    const input = encodeInput(task, question(simplex, { task, keep: [1] }));
    messages.push({ id: 1, task, input });
    for (const builtIn of BUILT_INS.filter((candidate) => task in candidate))
      messages.push({ id: 1, ...(await answerRequest(builtIn, task, input)) });
  }
  expect(messages.filter((message) => !conforms(JSON.parse(JSON.stringify(message))))).toEqual([]);
  expect(
    [
      { id: 1 },
      { id: 1, answer: [[0.5]] },
      { ...JSON.parse(HANDSHAKE), domain: { bonded: true } },
    ].some((message) => conforms(message)),
  ).toBe(false);
});

test.each([
  ['echo starting up', /"starting up"\. If that is a debug print, send it to stderr/],
  ['echo {', /single line/],
  [`echo '{"protocol":2}'`, /"protocol": 1, not 2/],
  [`echo '{"protocol":1,"name":"x","tasks":["facet"]}'`, /Did you mean "facets"/],
  [
    `echo '{"protocol":1,"name":"x","tasks":["facets"],"domain":{"bonded":true}}'`,
    /Did you mean "bounded"/,
  ],
  ['echo no module >&2; exit 1', /status 1\nno module/],
])('a process that begins with %s is refused with the cause', async (command, message) => {
  await expect(start({ process: command }, LIMITS)).rejects.toThrow(message);
});

test.each([
  ['echo here', 'malformed', /debug print/],
  [`echo '{"id":7,"answer":[]}'`, 'malformed', /"id"/],
  [`echo '{"id":1}'`, 'malformed', /neither/],
  [`echo '{"id":1,"error":"no luck"}'`, 'crash', /no luck/],
  ['exit 9', 'crash', /status 9/],
])('after %s, the next case gets an answer', async (first, status, reason) => {
  const script = `echo '${HANDSHAKE}'; while read -r line; do case $line in '{"id":1,'*) ${first};; *) echo '{"id":2,"answer":[]}';; esac; done`;
  const runner = await start({ process: script }, LIMITS);
  onTestFinished(() => runner.close());
  expect(await runner.ask('facets', V('1 0'), LIMITS)).toMatchObject({
    status,
    reason: expect.stringMatching(reason),
  });
  expect(await runner.ask('facets', V('1 0'), LIMITS)).toMatchObject({
    status: 'answered',
    answer: [],
  });
});

test('a JSON number that may have been rounded is not judged', () => {
  const script = `echo '${HANDSHAKE}'; while read -r line; do echo '{"id":1,"answer":[[9007199254740993,1]]}'; done`;
  expect(
    workspace({ in: 'V-representation\nbegin\n1 2 integer\n1 0\nend' }).run(
      'replay',
      'in',
      '--process',
      script,
    ).out,
  ).toMatch(/^malformed\n.*send numbers as strings/);
});

test.each([
  { maxDimension: 0 },
  { bounded: 'yes' },
  { arithmetic: 'double' },
  { tasks: 'facets' },
  { byTask: { edge: {} } },
  [],
])('the domain %j is refused', (domain) => {
  expect(() => parseDomain(domain)).toThrow(/must be|unknown/);
});

test.each([
  [['--bounded'], 'input.rows.some((row) => row[0].n === 0n)'],
  [['--full-dimensional'], 'solve(input).linearity.length > 0'],
  [['--min-dimension', '3', '--max-dimension', '4'], 'input.dimension < 3 || input.dimension > 4'],
  [['--integer-bits', '8'], 'input.rows.flat().some((x) => x.d > 1n || x.lt(-128) || x.gt(127))'],
  [['--max-rows', '6'], 'input.rows.length > 6'],
  [['--pointed'], 'input.linearity.length > 0'],
  [['--general-position'], 'new Set(input.rows.map(String)).size < input.rows.length'],
  [
    ['--float', '--strict'],
    'input.rows.flat().some((x) => x.d % 3n === 0n || (x.n > 2n ** 53n && x.n % 2n === 1n))',
  ],
])('with %j no other input is asked about', (flags, outside) => {
  const { run, json } = workspace({
    'm.mjs': hullModule(
      `facets(input) { if (${outside}) throw new Error('outside'); return solve(input); }`,
    ),
  });
  expect(run('check', 'm.mjs', '--runs', '36', ...flags).code).toBe(0);
  expect(
    json('hullcheck-out/run.json').suites[0].cases.filter(({ status }) => status === 'pass').length,
  ).toBeGreaterThan(15);
});

test('a command serves the other tasks with JSON', () => {
  const { run } = workspace();
  const { out } = run(
    'check',
    '--cmd',
    'grep -q vertexCount && echo true',
    '--task',
    'completeness',
    '--runs',
    '6',
  );
  expect(out).toMatch(/completeness +[1-9]\d* passed, \d+ wrong/);
});

for (const [language, ...programs] of [['ts'], ['js'], ['python', 'python3']]) {
  testWith(...programs)(
    `init --language ${language} writes an adapter that a bare check passes`,
    () => {
      const { run } = workspace();
      expect(run('init', '--language', language).code).toBe(0);
      expect(run('check', '--runs', '30')).toMatchObject({
        code: 0,
        out: expect.stringMatching(/^Passed: \d\d passed/m),
      });
      expect(run('init', '--language', language)).toMatchObject({
        code: 2,
        err: expect.stringContaining('already exists'),
      });
    },
  );
}
