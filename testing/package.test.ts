// The tarball, installed into empty projects outside the checkout.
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
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { testWith } from './peers.js';
import { INSTALL_TIMEOUT, MANIFEST, npmInstall, pack, shellIn } from './tarball.js';
import { ROOT } from './workspace.js';

const folder = mkdtempSync(join(tmpdir(), 'hullcheck package-'));
const project = join(folder, 'project');

const shell = (command, { cwd = project, code } = {}) => shellIn(cwd, command, { code });
const install = (words) => npmInstall(project, words);
const asOurs = (name) =>
  `${name}@${JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8')).version}`;
const hullcheck = (words, options) => shell(`npx --no -- hullcheck ${words}`, options);
const write = (name, text) => writeFileSync(join(project, name), text);
const record = (out) => JSON.parse(readFileSync(join(project, out, 'run.json'), 'utf8'));
const statuses = (items) => [...new Set(items.map(({ status }) => status))];
const cases = (out) => record(out).suites.flatMap((suite) => suite.cases);

beforeAll(() => {
  mkdirSync(project);
  write('package.json', '{ "private": true, "type": "module" }');
  install(`--omit=optional ${pack(folder)}`);
}, INSTALL_TIMEOUT);

afterAll(() => rmSync(folder, { recursive: true, force: true }), INSTALL_TIMEOUT);

describe('with no optional package', () => {
  test('none is installed, and no test is shipped', () => {
    const installed = readdirSync(join(project, 'node_modules'));
    const optional = ['vitest', 'typescript', ...Object.keys(MANIFEST.optionalDependencies)];
    expect(optional.filter((name) => installed.includes(name))).toEqual([]);
    const shipped = readdirSync(join(project, 'node_modules/hullcheck'), { recursive: true });
    for (const file of ['docs/protocol.schema.json', 'action.yml', 'scripts/action.mjs'])
      expect(shipped).toContain(file);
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
    install(['typescript', 'vitest', '@types/node'].map(asOurs).join(' '));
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

// Each has its own type parameters or its own home for the interface of matchers.
describe.each(['3.2.0', '4.0.0', '5.1.1'])('with the types of vitest %s', (version) => {
  beforeAll(
    () => void install(`--ignore-scripts vitest@${version} @types/node@22 ${asOurs('typescript')}`),
    INSTALL_TIMEOUT,
  );

  test('the matcher accepts right calls and refuses a wrong one', () => {
    write(
      'matcher.ts',
      `import { fromPoints } from 'hullcheck';
import 'hullcheck/vitest';
import { expect } from 'vitest';

const input = fromPoints([[0], [1]]);
expect([[0, 1], [1, -1]]).toBeHullOf(input);
expect([]).not.toBeHullOf(input, { tolerance: 1e-9 });
expect(Promise.resolve([])).resolves.toBeHullOf(input).then(() => {});
expect([]).toBeHullOf('cube');`,
    );
    const tsc = 'npx --no -- tsc --noEmit --strict --module nodenext --types node matcher.ts';
    const errors = shell(`${tsc} || true`).match(/^(?:matcher|.*hullcheck\/).*error TS\d+/gm);
    expect(errors).toEqual(['matcher.ts(9,23): error TS2345']);
  });
});
