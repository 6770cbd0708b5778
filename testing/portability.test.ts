import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { markedProcesses } from '../runners/isolation/process-table.js';
import { rowsOf } from './parallel.js';
import { testWith } from './peers.js';
import { BIN, hullModule, ROOT, workspace } from './workspace.js';

const ONE_CASE = ['--runs', '0', '--corpus', 'cases', '--task', 'facets', '--threads', '1'];
const POINT = 'V-representation\nbegin\n1 2 integer\n1 0\nend\n';

describe.each(['darwin', 'win32'])('with only what %s has', (system) => {
  function pretending(files) {
    const space = workspace({ refused: '', 'cases/point.ext': POINT, ...files });
    const mark = `LEFT_${space.folder.slice(-6)}`;
    const env = {
      PRETENDED_SYSTEM: system,
      REFUSED_CALLS: space.path('refused'),
      NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, 'other-system.cjs'))}`,
      [mark]: '1',
    };
    const run = async (...args) => {
      const result = space.runWith({ env }, ...args);
      expect(space.read('refused')).toBe('');
      await vi.waitFor(() => expect(markedProcesses(`${mark}=`)).toEqual([]), { timeout: 20_000 });
      return result;
    };
    return { ...space, env, run };
  }

  test('a pool checks a module, and does a search', async () => {
    const { run, write } = pretending({ 'my hull.mjs': hullModule('facets: solve') });
    const check = await run('check', 'my hull.mjs', '--runs', '8', '--threads', '2');
    expect(check.code, check.err).toBe(0);
    write('cube', (await run('generate', 'cube', '4')).out);
    expect(
      rowsOf((await run('solve', 'cube', '--algorithm', 'avis-fukuda-lex', '--threads', '2')).out),
    ).toEqual(rowsOf((await run('solve', 'cube')).out));
  });

  testWith('python3')('a Python file and a command on either sort of input pass', async () => {
    const { run, env } = pretending();
    env.PYTHON = 'python3';
    const python = join(ROOT, 'examples/monotone-chain.py');
    expect((await run('check', python, '--runs', '2', '--threads', '1')).code).toBe(0);
    for (const input of ['{input}', '-'])
      expect((await run('check', '--cmd', `node "${BIN}" solve ${input}`, ...ONE_CASE)).code).toBe(
        0,
      );
    env.PYTHON = 'no-such-python';
    expect(await run('check', python)).toMatchObject({
      code: 2,
      err: expect.stringContaining('Set PYTHON'),
    });
  });

  testWith('ps')('a hang ends with all that it started, and memory is bounded', async () => {
    const { run } = pretending({
      'big.cjs': 'globalThis.kept = Buffer.alloc(3e8, 1); setInterval(() => {}, 1000);',
    });
    const hang = await run(
      'check',
      '--cmd',
      'sleep 99 | sleep 99',
      '--timeout',
      '0.2',
      ...ONE_CASE,
    );
    expect(hang).toMatchObject({ code: 1, out: expect.stringContaining('no answer within') });
    const limits = ['--memory', '200', '--timeout', '60'];
    const big = await run('check', '--cmd', 'node big.cjs | cat', ...limits, ...ONE_CASE);
    expect(big).toMatchObject({ code: 1, out: expect.stringContaining('more than 200 MB') });
  });
});

test('the scripts of the package need no POSIX shell', () => {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const steps = Object.values(scripts).flatMap((script) => script.split(/ (?:&&|\|\|) /));
  const portable = /^(?:node|npm|jiti|tsc|biome|vitest) [\w ./=:-]+$/;
  expect(steps.filter((step) => !portable.test(step))).toEqual([]);
});

test('Windows and macOS can hold every file of the project, and of a failed check', () => {
  const space = workspace({ 'm.mjs': hullModule("name: 'a:b/c*?', facets: () => []") });
  expect(space.run('check', 'm.mjs', '--runs', '1', '--threads', '1').code).toBe(1);
  const under = (folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !['node_modules', '.git'].includes(name))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        return [path, ...(entry.isDirectory() ? under(path) : [])];
      });
  for (const folder of [ROOT, space.folder]) {
    const names = under(folder).map((path) => relative(folder, path).toLowerCase());
    const forbidden = /[<>:"|?*\\\p{Cc}]|[. ]$|(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/u;
    expect(names.filter((name, i) => forbidden.test(name) || names.indexOf(name) < i)).toEqual([]);
  }
});
