// GitHub cannot be run here. The step of the action is run as its runner would, and the rest is linted.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { isInstalled } from '../runners/presets/index.js';
import { hullModule, ROOT, workspace } from './workspace.js';

const WORKFLOW = '.github/workflows/hullcheck.yml';
const read = (file) => parse(readFileSync(join(ROOT, file), 'utf8'));

function runAction(space, args) {
  const { inputs, runs } = read('action.yml');
  const [{ run, env }] = runs.steps;
  const [[variable, value]] = Object.entries(env);
  expect(value).toMatch(/^\$\{\{ inputs\.args \}\}$/);
  space.write('outputs', '');
  const result = space.shell(run, {
    env: {
      [variable]: args ?? inputs.args.default,
      GITHUB_ACTION_PATH: ROOT,
      GITHUB_OUTPUT: space.path('outputs'),
      GITHUB_STEP_SUMMARY: space.path('summary'),
    },
  });
  return { ...result, outputs: space.read('outputs') };
}

test('the action is a gate for a project with no package.json', () => {
  const space = workspace({
    'right.mjs': hullModule('facets: solve'),
    'my $HOME.mjs': hullModule('facets: () => []'),
    'hullcheck.config.json': '{ "version": 1, "implementations": ["./right.mjs"], "runs": 2 }',
  });
  expect(runAction(space)).toMatchObject({
    code: 0,
    outputs: `folder=${space.folder}\nexit-code=0\n`,
  });
  expect(space.read('summary')).toContain('mine');
  expect(space.list(read('action.yml').inputs.reports.default)).toContain('junit.xml');
  expect(runAction(space, 'check "my $HOME.mjs"\n--threads 1')).toMatchObject({
    code: 1,
    outputs: expect.stringContaining('exit-code=1\n'),
  });
  expect(runAction(space, "check 'open")).toMatchObject({ code: 2, outputs: 'exit-code=2\n' });
});

test("the action installs and runs the project's own release, and never another in its place", () => {
  const space = workspace({
    'package.json': '{ "devDependencies": { "hullcheck": "file:pinned" } }',
    'pinned/package.json': '{ "name": "hullcheck", "version": "9.0.0" }',
    'pinned/cli/hullcheck.cjs': 'console.log("pinned", process.argv.slice(2).join("|"));',
  });
  expect(runAction(space)).toMatchObject({ code: 2, err: expect.stringContaining('lacks it') });
  expect(space.shell('npm install --package-lock-only --offline').code).toBe(0);
  space.write('.npmrc', 'offline=true');
  expect(runAction(space, `a --cmd='b "c"' ''`).out).toContain('pinned a|--cmd=b "c"|\n');
});

test('no action is of a version that runs on Node 20, which GitHub has deprecated', () => {
  const firstOnNode24 = { checkout: 5, 'setup-node': 5, 'upload-artifact': 6 };
  const { steps } = read('examples/github-workflow.yml').jobs.check;
  const isOld = ({ uses = '' }) => {
    const [, name, version] = /^actions\/(.*)@v(\d+)$/.exec(uses) ?? [];
    return name && !(version >= firstOnNode24[name]);
  };
  expect(steps.filter(isOld)).toEqual([]);
  expect(read('action.yml').runs.steps.filter(isOld)).toEqual([]);
});

test.each([
  ['package-lock.json', /^npm ci$/],
  ['pnpm-lock.yaml', /pnpm install/],
  ['yarn.lock', /yarn install/],
])('the workflow for a project with %s installs before the action', (lock, install) => {
  const space = workspace({ [lock]: '' });
  space.run('init', '--github');
  expect(parse(space.read(WORKFLOW)).jobs.check.steps.slice(-2)).toEqual([
    { run: expect.stringMatching(install) },
    { uses: './node_modules/hullcheck' },
  ]);
});

test.runIf(isInstalled('actionlint'))('actionlint accepts the workflow and the action', () => {
  const space = workspace({ '.git/HEAD': '' });
  mkdirSync(space.path('node_modules'));
  symlinkSync(ROOT, space.path('node_modules/hullcheck'));
  space.run('init', '--github', '--language', 'cpp');
  // It looks into the steps of workflows only, so those of the action are put into one.
  const { inputs, runs } = read('action.yml');
  for (const input of Object.values(inputs)) input.type = 'string';
  const job = { 'runs-on': 'ubuntu-latest', steps: runs.steps };
  const steps = { on: { workflow_call: { inputs } }, jobs: { job } };
  space.write('.github/workflows/steps.yml', stringify(steps));
  expect(space.shell('actionlint')).toMatchObject({ code: 0, out: '' });
  space.write(WORKFLOW, `${space.read(WORKFLOW)}        with: { arg: check }\n`);
  expect(space.shell('actionlint').out).toContain('input "arg" is not defined in action');
});
