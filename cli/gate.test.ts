import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { hullModule, workspace } from '../testing/workspace.js';

const LIST = 'hullcheck.known-failures.json';
const RIGHT = hullModule('facets: solve');
const failsIf = (condition) => hullModule(`facets: (input) => (${condition} ? [] : solve(input))`);
const FLAT = 'solve(input).linearity.length > 0';
const config = (fields) =>
  JSON.stringify({ version: 1, implementations: ['./m.mjs'], runs: 8, ...fields });

test('a bare check follows the config file, and flags override it', () => {
  const space = workspace({
    'ci/m.mjs': failsIf(FLAT),
    'ci/config.json': config({
      implementations: [{ use: './m.mjs', name: 'named', domain: { fullDimensional: true } }],
      seed: 5,
      out: 'reports',
    }),
  });
  expect(space.run('check', '--config', 'ci/config.json', '--runs', '4').code).toBe(0);
  expect(space.json('ci/reports/run.json')).toMatchObject({
    version: 1,
    settings: { seed: 5, runs: 4 },
    suites: [{ implementation: 'named' }],
  });
});

test.each([
  [config({ rnus: 3 }), /hullcheck.config.json: unknown key "rnus". Did you mean "runs"/],
  [config({ version: 2 }), /needs a newer hullcheck/],
  [config({ strict: 'yes' }), /"strict" must be true or false/],
  [config({ implementations: [{ cmd: 'a', use: 'b' }] }), /implementation 1: give exactly one/],
  [config({ knownFailures: 'absent.json' }), /absent.json: cannot read/],
  ['{\n"runs": 1,\n}', /json:3: not valid JSON/],
])('a faulty config is a usage error: %#', (text, message) => {
  expect(workspace({ 'm.mjs': RIGHT, 'hullcheck.config.json': text }).run('check')).toMatchObject({
    code: 2,
    err: expect.stringMatching(message),
  });
});

test('saved failures run first on the next check, and are never removed', () => {
  const space = workspace({ 'm.mjs': failsIf(FLAT), 'hullcheck.config.json': config() });
  expect(space.run('check').code).toBe(1);
  const saved = space.list('hullcheck-out/failures');
  expect(space.run('check', '--runs', '0').code).toBe(1);
  space.write('m.mjs', RIGHT);
  expect(space.run('check').code).toBe(0);
  expect(space.json('hullcheck-out/run.json').suites[0].cases[0]).toMatchObject({
    origin: 'saved',
    status: 'pass',
  });
  expect(space.list('hullcheck-out/failures')).toEqual(saved);
});

test('known failures pass the gate; a new one does not, nor one that is fixed', () => {
  const space = workspace({ 'm.mjs': failsIf(FLAT), 'hullcheck.config.json': config() });
  expect(space.run('check', '--update-known-failures').code).toBe(0);
  expect(space.run('check')).toMatchObject({
    code: 0,
    out: expect.stringContaining('known failure'),
  });

  const list = space.json(LIST);
  list.failures[0].note = 'flat input is planned';
  space.write(LIST, JSON.stringify(list));
  space.run('check', '--update-known-failures');
  expect(space.json(LIST)).toEqual(list);

  space.write('m.mjs', failsIf(`${FLAT} || input.rows.some((row) => row[0].n === 0n)`));
  expect(space.run('check', '--out', 'second').code).toBe(1);

  space.write('m.mjs', RIGHT);
  expect(space.run('check', '--seed', '99')).toMatchObject({
    code: 1,
    out: expect.stringContaining('but now gives: pass'),
  });
  expect(space.run('check', '--update-known-failures').code).toBe(0);
  expect(space.json(LIST).failures).toEqual([]);
});

test('JUnit and the step summary carry the failure, and names stay text', () => {
  const space = workspace();
  const name = '</script><b>a_b|c&d\x1b[2J';
  const args = [
    'check',
    '--cmd',
    'echo "]]><x>" >&2; exit 1',
    '--name',
    name,
    '--task',
    'facets',
    '--runs',
    '1',
  ];
  const { out } = space.runWith(
    { env: { GITHUB_STEP_SUMMARY: space.path('summary.md') } },
    ...args,
  );
  expect(out).not.toContain('\x1b');
  const xml = space.read('hullcheck-out/junit.xml');
  expect(XMLValidator.validate(xml)).toBe(true);
  const { testsuites } = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    htmlEntities: true,
  }).parse(xml);
  expect(testsuites).toMatchObject({
    failures: '1',
    testsuite: {
      name: '</script><b>a_b|c&d\\u001b[2J: facets',
      testcase: { failure: { type: 'crash', '#text': expect.stringContaining(']]><x>') } },
    },
  });
  expect(space.read('summary.md')).toContain('| &lt;/script&gt;&lt;b&gt;a\\_b\\|c&amp;d');
});
