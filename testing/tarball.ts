import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { ONLINE, ROOT } from './workspace.js';

export const INSTALL_TIMEOUT = 600_000;
export const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** `npm test` puts the checkout's programs on the PATH, and vitest marks its own workers. */
const USERS_ENV = {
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
export function shellIn(cwd, command, { code = 0, isOnline = false, env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync('sh', ['-c', command], {
    cwd,
    env: { ...USERS_ENV, ...(isOnline && ONLINE), ...env },
    encoding: 'utf8',
  });
  expect(status, `${command}\n${stdout}${stderr}`).toBe(code);
  return stdout + stderr;
}

export function npmInstall(cwd, words) {
  return shellIn(cwd, `npm install --prefer-offline --no-audit --no-fund ${words}`, {
    isOnline: true,
  });
}

/**
 * Packs into `folder`, and returns the path from a project in there. From a copy without `prepare`:
 * npm 10 runs that script regardless, and other tests need `dist`.
 */
export function pack(folder) {
  const copy = join(folder, 'copy');
  const filter = (path) => !['node_modules', '.git', 'hullcheck-out'].includes(basename(path));
  cpSync(ROOT, copy, { recursive: true, filter });
  const scripts = { ...MANIFEST.scripts, prepare: undefined };
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...MANIFEST, scripts }));
  shellIn(copy, 'npm pack --ignore-scripts --pack-destination ..');
  rmSync(copy, { recursive: true });
  return `../${MANIFEST.name}-${MANIFEST.version}.tgz`;
}
