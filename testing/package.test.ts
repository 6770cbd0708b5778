// The tarball, installed into empty projects outside the checkout.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { testWith } from './peers.js';
import { ONLINE, ROOT } from './workspace.js';

const INSTALL_TIMEOUT = 600_000;
const folder = mkdtempSync(join(tmpdir(), 'hullcheck package-'));
const project = join(folder, 'project');
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

// `npm test` puts the checkout's programs on the PATH, and vitest marks its own workers.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^(?:VITEST|NODE_PATH$)/.test(key)),
  ),
  PATH: process.env.PATH.split(':')
    .filter((entry) => !entry.endsWith('node_modules/.bin'))
    .join(':'),
  GITHUB_STEP_SUMMARY: '',
  NO_COLOR: '1',
};

/** What the command prints, once it has ended with this exit code. */
function shell(command, { cwd = project, code = 0, isOnline = false } = {}) {
  const { status, stdout, stderr } = spawnSync('sh', ['-c', command], {
    cwd,
    env: { ...env, ...(isOnline && ONLINE) },
    encoding: 'utf8',
  });
  expect(status, `${command}\n${stdout}${stderr}`).toBe(code);
  return stdout + stderr;
}

const install = (words) =>
  shell(`npm install --prefer-offline --no-audit --no-fund ${words}`, { isOnline: true });
const hullcheck = (words, options) => shell(`npx --no -- hullcheck ${words}`, options);
const write = (name, text) => writeFileSync(join(project, name), text);
const record = (out) => JSON.parse(readFileSync(join(project, out, 'run.json'), 'utf8'));
const statuses = (items) => [...new Set(items.map(({ status }) => status))];
const cases = (out) => record(out).suites.flatMap((suite) => suite.cases);

/** From a copy without `prepare`: npm 10 runs that script regardless, and other tests need `dist`. */
function pack() {
  const copy = join(folder, 'copy');
  const filter = (path) => !['node_modules', '.git', 'hullcheck-out'].includes(basename(path));
  cpSync(ROOT, copy, { recursive: true, filter });
  const scripts = { ...manifest.scripts, prepare: undefined };
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts }));
  shell('npm pack --ignore-scripts --pack-destination ..', { cwd: copy });
  rmSync(copy, { recursive: true });
  return `../${manifest.name}-${manifest.version}.tgz`;
}

beforeAll(() => {
  mkdirSync(project);
  write('package.json', '{ "private": true, "type": "module" }');
  install(`--omit=optional ${pack()}`);
}, INSTALL_TIMEOUT);

afterAll(() => rmSync(folder, { recursive: true, force: true }), INSTALL_TIMEOUT);

describe('with no optional package', () => {
  test('none is installed, and no test is shipped', () => {
    const installed = readdirSync(join(project, 'node_modules'));
    const optional = ['vitest', 'typescript', ...Object.keys(manifest.optionalDependencies)];
    expect(optional.filter((name) => installed.includes(name))).toEqual([]);
    const shipped = readdirSync(join(project, 'node_modules/hullcheck'), { recursive: true });
    expect(shipped).toContain('docs/protocol.schema.json');
    expect(shipped.filter((name) => /\.test\.|^testing/.test(name))).toEqual([]);
  });

  test('check runs in a pool of processes', () => {
    hullcheck('check rote --runs 5 --threads 2 --out checked');
    expect(statuses(cases('checked'))).toContain('pass');
  });

  test('bench times a sweep and draws it', () => {
    hullcheck("bench auto --sweep 'cube 2..3 H' --sample-time 0.01 --timeout 60 --out timed");
    expect(statuses(record('timed').cells)).toEqual(['pass']);
    expect(readFileSync(join(project, 'timed/report.html'), 'utf8')).toContain('<svg');
  });

  test('init writes a TypeScript adapter that passes', () => {
    expect(hullcheck('init --github')).toContain('npx hullcheck check');
    hullcheck('check --runs 10 --threads 1 --out adapter');
    expect(record('adapter').suites[0].implementation).toBe('monotone-chain');
    expect(statuses(cases('adapter'))).toContain('pass');
  });

  test('a wrong TypeScript adapter that imports the library fails', () => {
    write(
      'wrong.ts',
      `import { defineImplementation, type Representation, solve } from 'hullcheck';
export default defineImplementation({
  name: 'one-short',
  facets: (input: Representation) => solve(input).rows.slice(1),
});`,
    );
    hullcheck('check ./wrong.ts --runs 3 --threads 1 --bounded --full-dimensional --out wrong', {
      code: 1,
    });
    expect(statuses(cases('wrong'))).toContain('wrong');
  });

  for (const [language, program, file, right, wrong] of [
    ['python', 'python3', 'hullcheck_adapter.py', 'kept[:-1]', 'kept[1:-1]'],
    ['cpp', 'c++', 'hullcheck_adapter.cpp', 'kept.begin(),', 'kept.begin() + 1,'],
  ]) {
    testWith(program)(`what init writes in ${language} passes, and fails once it is spoilt`, () => {
      const cwd = join(project, language);
      mkdirSync(cwd);
      const [, steps] = /Run "(.*)"/.exec(hullcheck(`init --language ${language}`, { cwd }));
      const check = `${steps.replace(' -O2', '')} --runs 4 --threads 1 --timeout 60`;
      shell(check, { cwd });
      expect(statuses(cases(`${language}/hullcheck-out`))).toContain('pass');
      write(`${language}/${file}`, readFileSync(join(cwd, file), 'utf8').replace(right, wrong));
      shell(check, { cwd, code: 1 });
      expect(statuses(cases(`${language}/hullcheck-out`))).toContain('wrong');
    });
  }

  test('the readers find the packages that they load on demand', () => {
    write('points.csv', '"x"\n"2"\n"5"\n');
    write('points.json', '[[2], [5]]');
    for (const file of ['points.csv', 'points.json'])
      expect(hullcheck(`solve ${file}`)).toMatch(/^ *5 +-1$/m);
  });
});

describe('with TypeScript and vitest', () => {
  beforeAll(() => {
    const versionOf = (name) =>
      JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8')).version;
    install(
      ['typescript', 'vitest', '@types/node'].map((name) => `${name}@${versionOf(name)}`).join(' '),
    );
    write(
      'hull.test.ts',
      `import { algorithm, fromPoints, type Representation, solve } from 'hullcheck';
import { testImplementation } from 'hullcheck/vitest';
import { expect, test } from 'vitest';

test('the matcher', () => {
  const input: Representation = fromPoints([[0, 0], [1, 0], [0, 1]]);
  expect(solve(input)).toBeHullOf(input);
  expect([]).not.toBeHullOf(input);
});

testImplementation(algorithm('kaibel-pfetsch'), { runs: 3 });
testImplementation('./node_modules/hullcheck/examples/monotone-chain.ts', { runs: 10 });`,
    );
  }, INSTALL_TIMEOUT);

  test('the declarations accept right code and refuse wrong code', () => {
    write('slip.ts', "import { solve } from 'hullcheck';\nsolve('cube');");
    cpSync(join(ROOT, 'examples/monotone-chain.ts'), join(project, 'chain.ts'));
    const tsc = 'npx --no -- tsc --noEmit --strict --module nodenext --types node';
    const errors = shell(`${tsc} hull.test.ts chain.ts slip.ts`, { code: 2 }).match(
      /^.*error TS\d+/gm,
    );
    expect(errors).toEqual(['slip.ts(2,7): error TS2345']);
  });

  test('a program that was written against the first release compiles and runs', () => {
    cpSync(join(ROOT, 'testing/release-program.ts'), join(project, 'program.ts'));
    shell('npx --no -- tsc --strict --module nodenext --types node program.ts');
    expect(shell('node program.js')).toContain('works');
  });

  testWith('python3')('vitest runs a Python file', () => {
    write(
      'python.test.ts',
      `import { testImplementation } from 'hullcheck/vitest';
testImplementation('./node_modules/hullcheck/examples/monotone-chain.py', { runs: 5 });`,
    );
    const output = shell('npx --no -- vitest run python.test.ts --reporter verbose');
    expect(output).toMatch(/✓ .*monotone-chain: ring/);
  });

  test('vitest runs the suites and the matcher', () => {
    const output = shell('npx --no -- vitest run hull.test.ts --reporter verbose');
    for (const name of ['the matcher', 'kaibel-pfetsch: faces', 'monotone-chain: facets'])
      expect(output).toMatch(new RegExp(`✓ .*${name}`));
  });
});
