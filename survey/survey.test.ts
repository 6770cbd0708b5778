import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { upstream } from './install.js';
import { LIBRARIES } from './libraries/index.js';
import { isFault } from './library.js';
import { pageOf } from './page.js';
import { FAULTS, ROOT } from './programs.js';
import { filesOf, readResults } from './results.js';
import { scriptOf } from './script.js';

const results = readResults();
const textOf = (...path) => readFileSync(join(...path), 'utf8');

function sample(open = []) {
  const reading = (id, standing) => ({ id, title: `Title ${id}`, standing, text: `Text ${id}.` });
  const example = (id) => ({
    ...{ reading: id, task: 'ring', status: 'wrong', message: 'a | <b>', script: `${id}.mjs` },
    shown: { input: '[[0, 0]]', returned: '```' },
  });
  const tally = (label, proven, error) => ({
    ...{ label, proven, error, tasks: ['ring'], failed: 3, undecided: 1, stopped: [] },
  });
  const standings = { a: 'promised', b: 'silent', c: 'limit', d: 'inherited', unseen: 'promised' };
  const readings = Object.entries(standings).map(([id, standing]) => reading(id, standing));
  const result = {
    ...{ version: '1.0-2', machine: 'a machine', open },
    tallies: [tally('one', 700, 0.25), tally('two', 600, 0)],
    examples: ['a', 'b', 'c', 'd'].map(example),
  };
  const libraries = [
    { name: 'lib', promise: 'Hulls.', where: 'README', readings },
    { name: 'new' },
  ];
  return pageOf(libraries, { lib: result });
}

test('the page counts the faults that were found, and no limit or inherited fault', () => {
  const page = sample();
  expect(page).toContain('| [lib](#lib) | 1.0-2 | ring | 1,300 | 6 | 2 | 0.25 | 2 |');
  expect(page).toContain('In 1 published library, hullcheck proved 1,300 answers and found 2 ');
  expect(page.match(/^#### .*/gm)).toEqual(['#### Title a', '#### Title b']);
  expect(page).toContain('**The manual is silent here.** Text b.');
  expect(page).toContain('- **A limit, and no fault.** Title c.');
  expect(page).not.toContain('unseen');
});

test('the page shows what is open, and keeps what a library said as text', () => {
  const page = sample(['Not yet read: *this*']);
  expect(page).toContain('| 2, and 1 open |');
  expect(page).toContain('**Open.** Not yet read: \\*this\\*');
  expect(page).toContain('a \\| &lt;b&gt;');
  expect(page).toContain('````\nInput:');
});

test.each([
  ['wrong', 'a witness', 1, 'AssertionError [ERR_ASSERTION]: no', true],
  ['wrong', 'a witness', 0, '', false],
  ['wrong', 'a witness', 1, 'Error [ERR_MODULE_NOT_FOUND]: no package', false],
  ['crash', 'TypeError: no point', 1, 'at 3\nTypeError: no point\n', true],
  ['crash', 'TypeError: no point', 1, 'TypeError: hull is not a function', false],
  ['crash', 'killed by SIGFPE', 136, '', true],
  ['crash', 'killed by SIGFPE', 139, '', false],
  ['timeout', 'no answer', 124, '', true],
  ['timeout', 'no answer', 1, 'AssertionError', false],
])('a script for %s (%s) that ends with %s and "%s" shows it: %s', (...row) => {
  const [status, message, exit, stderr, shows] = row;
  const finding = { test: { language: 'javascript', body: '' } };
  const entry = { adapter: 'examples/d3-polygon.mjs' };
  const script = scriptOf({ entry, finding, status, message }, 'id', 'title');
  expect(script.shows({ status: exit, stdout: '', stderr })).toBe(shows);
});

test('the committed page is that of the committed results', () => {
  expect(textOf(ROOT, 'docs/survey.md')).toBe(pageOf(LIBRARIES, results));
});

test.each(LIBRARIES)('$name has a result for its pinned version', (library) => {
  const { version, tallies, examples, open } = results[library.name];
  expect(upstream(version)).toBe(library.version);
  expect(tallies.map(({ label }) => label)).toEqual(library.entries.map(({ label }) => label));
  expect(open).toEqual([]);
  for (const { reading, script } of examples)
    expect(script !== undefined).toBe(isFault(library.readings.find(({ id }) => id === reading)));
});

test('each file under faults/ belongs to a fault, and uses nothing of hullcheck', () => {
  const files = readdirSync(FAULTS);
  expect(files.sort()).toEqual(filesOf(results).sort());
  expect(files.filter((file) => /hullcheck/.test(textOf(FAULTS, file)))).toEqual([]);
});

test('the lock files hold the pinned versions, and name no registry', () => {
  const locks = ['package-lock.json', 'survey/package-lock.json'].map((file) => textOf(ROOT, file));
  const locked = Object.assign({}, ...locks.map((text) => JSON.parse(text).packages));
  for (const { from, version } of LIBRARIES.filter(({ from }) => from.npm))
    expect(locked[`node_modules/${from.npm}`].version).toBe(version);
  expect(locks[1]).not.toContain('"resolved"');
});
