import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const BIN = join(ROOT, 'cli/hullcheck.cjs');
/** The environment for a command that reaches a package registry. */
export const ONLINE = { NODE_EXTRA_CA_CERTS: process.env.SPARED_CA_CERTS ?? '' };

/** A temporary folder with these files, in which the built command can be run. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'hullcheck-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const env = { ...process.env, GITHUB_STEP_SUMMARY: '' };
  const exec = (program, args, options = {}) => {
    const result = spawnSync(program, args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      ...options,
      env: { ...env, ...options.env },
    });
    return { code: result.status, out: result.stdout, err: result.stderr };
  };
  return {
    folder,
    path,
    write,
    read: (name) => readFileSync(path(name), 'utf8'),
    json: (name) => JSON.parse(readFileSync(path(name), 'utf8')),
    list: (name) => readdirSync(path(name)).sort(),
    run: (...args) => exec(BIN, args),
    runWith: (options, ...args) => exec(BIN, args, options),
    shell: (command, options) => exec('sh', ['-c', command], options),
    start(...args) {
      const child = spawn(BIN, args, { cwd: folder, env, stdio: 'ignore' });
      onTestFinished(() => void child.kill('SIGKILL'));
      return { child, exit: once(child, 'exit').then(([code]) => code) };
    },
  };
}

/** Source text that imports from the build, for a module written into a workspace. */
export function importFromBuild(names, file) {
  return `import { ${names} } from ${JSON.stringify(join(ROOT, 'dist', file))};\n`;
}

/** A module whose functions call `solve(input)`, the right answer, and may spoil it. */
export function hullModule(body) {
  return `${importFromBuild('BUILT_INS', 'tasks/built-ins.js')}${importFromBuild('collect', 'core/polyhedra/reduction.js')}
const { facets } = BUILT_INS.find(({ name }) => name === 'double-description');
const solve = (input) => {
  const { rows, linearity } = collect(facets(input, { count() {}, peak() {} }));
  return { rows, linearity };
};
export default { name: 'mine', ${body} };`;
}
