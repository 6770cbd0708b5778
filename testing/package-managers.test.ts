// The tarball, added to an empty project by each package manager with its default settings.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { testWith } from './peers.js';
import { startRedis, watched } from './redis.js';
import { INSTALL_TIMEOUT, npmInstall, pack, shellIn } from './tarball.js';
import { ROOT } from './workspace.js';

const folder = mkdtempSync(join(tmpdir(), 'hullcheck-managers-'));
const BIN = ['node_modules/.bin/hullcheck'];
let tarball = '';
let env = {};

beforeAll(() => {
  tarball = pack(folder);
  mkdirSync(join(folder, 'tools'));
  writeFileSync(join(folder, 'tools/package.json'), '{}');
  const tools = 'pnpm@12.30.1 yarn@1.22.22 @yarnpkg/cli-dist@4.18.1';
  npmInstall(join(folder, 'tools'), `--ignore-scripts ${tools}`);
  const registry = shellIn(ROOT, 'npm config get registry 2>/dev/null').trim();
  env = { YARN_REGISTRY: registry, YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: '0' };
}, INSTALL_TIMEOUT);

afterAll(() => rmSync(folder, { recursive: true, force: true }), INSTALL_TIMEOUT);

const tool = (path) => join(folder, 'tools/node_modules', path);
const YARN_4 = tool('@yarnpkg/cli-dist/bin/yarn.js');

describe.each([
  ['npm', 'npm install --prefer-offline --no-audit -D ', 'npx'],
  ['pnpm', `node "${tool('pnpm/bin/pnpm.mjs')}" add --prefer-offline -D `, 'npx'],
  ['Yarn 1', `node "${tool('yarn/bin/yarn.js')}" add --prefer-offline -D file:`, 'npx'],
  ['Yarn 4', `unset YARN_REGISTRY; node "${YARN_4}" add -D hullcheck@`, 'yarn'],
])('%s', (name, add, starter) => {
  const project = join(folder, name.replace(' ', '-'));
  const words = starter === 'yarn' ? ['node', YARN_4, 'hullcheck'] : BIN;
  const hullcheck = (args) => shellIn(project, `"${words.join('" "')}" ${args}`);
  let log = '';

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    // Yarn 1 would keep the tarball of an earlier test, which had the same name and version.
    const cache = { YARN_CACHE_FOLDER: join(folder, 'cache') };
    log = shellIn(project, add + tarball, { isOnline: true, env: { ...env, ...cache } });
  }, INSTALL_TIMEOUT);

  test('installs it with no script to run or to approve, and it checks an adapter', () => {
    expect(log).not.toMatch(/msgpackr|(?:build|install).scripts|must be built/i);
    expect(hullcheck('init')).toContain(`Run "${starter} hullcheck check"`);
    expect(hullcheck('check --runs 2 --threads 1')).toContain('Passed');
    // This runs in a thread, and loads a package there.
    writeFileSync(join(project, 'points.json'), '[[2], [5]]');
    expect(hullcheck('solve points.json')).toMatch(/^ *5 +-1$/m);
  });

  testWith('redis-server', 'python3')('a Python file is checked through Redis', async () => {
    const { url } = await startRedis({ folder: project });
    cpSync(join(ROOT, 'examples/monotone-chain.py'), join(project, 'chain.py'));
    const args = ['chain.py', '--redis', url, '--threads', '1'];
    const worker = watched(words[0], [...words.slice(1), 'worker', ...args], project);
    try {
      const check = watched(
        words[0],
        [...words.slice(1), 'check', ...args, '--runs', '1'],
        project,
      );
      expect(await Promise.race([check.done, worker.done])).toMatchObject({
        code: 0,
        out: expect.stringContaining('Passed'),
      });
    } finally {
      // Yarn passes this signal on to the program, as it could not SIGKILL.
      await worker.kill('SIGTERM');
    }
  });
});
