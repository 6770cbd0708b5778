// The step of action.yml. It runs the project's own hullcheck, so that the lock file decides the
// release. A project without one, as in Python or C++, gets that of the action.
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const USAGE_ERROR = 2;
const OWN = fileURLToPath(new URL('..', import.meta.url));

function output(name, value) {
  appendFileSync(process.env.GITHUB_OUTPUT, `${name}=${value}\n`);
}

function end(code) {
  output('exit-code', code);
  process.exit(code);
}

function refuse(message) {
  console.error(`::error::hullcheck: ${message}`);
  end(USAGE_ERROR);
}

function npm(words, cwd = process.cwd()) {
  // On Windows only a shell starts npm.
  const { status } = spawnSync(`npm ${words}`, { cwd, shell: true, stdio: 'inherit' });
  if (status !== 0) refuse(`"npm ${words}" failed in ${cwd}`);
}

function wordsOf(text) {
  const word = /(?:[^\s'"]|'[^']*'|"[^"]*")+/g;
  if (text.replace(word, '').trim()) refuse('a quote in "args" is not closed');
  return (text.match(word) ?? []).map((one) => one.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}

function installed() {
  try {
    return dirname(createRequire(resolve('package.json')).resolve('hullcheck/package.json'));
  } catch {
    return undefined;
  }
}

function isListed() {
  if (!existsSync('package.json')) return false;
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  return 'hullcheck' in { ...dependencies, ...devDependencies };
}

function packageFolder() {
  if (existsSync('package-lock.json') && !existsSync('node_modules')) npm('ci --include=dev');
  const folder = installed();
  if (folder) return folder;
  if (isListed())
    refuse(
      'package.json lists hullcheck, but node_modules lacks it. Install in a step before this',
    );
  if (!existsSync(join(OWN, 'dist'))) {
    npm('ci --include=dev --ignore-scripts', OWN);
    npm('run build', OWN);
  }
  return OWN;
}

const args = wordsOf(process.env.HULLCHECK_ARGS ?? '');
const program = join(packageFolder(), 'cli/hullcheck.cjs');
// The upload refuses a path with `.` or `..` in it.
output('folder', process.cwd());
const { status } = spawnSync(process.execPath, [program, ...args], { stdio: 'inherit' });
end(status ?? 4);
