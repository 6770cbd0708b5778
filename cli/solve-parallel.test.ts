import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { thisRelease } from '../suites/environment.js';
import { rowsOf, withCube } from '../testing/parallel.js';
import { testWith } from '../testing/peers.js';
import { launch, refusal, startRedis, until } from '../testing/redis.js';
import { BIN, ROOT, workspace } from '../testing/workspace.js';

function withInput(words) {
  const space = workspace();
  space.write('in', space.run('generate', ...words.split(' ')).out);
  return space;
}

/** Those that do not depend on how the work is split. */
function countersOf(err) {
  const lines = err.split('\n').filter((line) => /: \d+$/.test(line));
  return lines.filter((line) => !/jobs|pivots/.test(line)).sort();
}

test.each([
  ['cube 7', '--task arrangement'],
  ['cross-polytope 4 --form H', '--task arrangement'],
  ['cyclic 8 3 --form H', '--task arrangement --output-format csv'],
  ['cyclic 11 4', '--algorithm yang'],
  ['cube 5 --form V', '--algorithm yang --stream'],
  ['cyclic 14 6', '--algorithm avis-fukuda-lex'],
])('two threads give the rows and counters of one: %s %s', (words, options) => {
  const space = withInput(words);
  const [one, two] = ['1', '2'].map((threads) =>
    space.run('solve', 'in', ...options.split(' '), '--threads', threads, '--stats'),
  );
  expect([one.code, two.code]).toEqual([0, 0]);
  expect(Number(/jobs: (\d+)/.exec(two.err)[1])).toBeGreaterThan(1);
  expect(rowsOf(two.out)).toEqual(rowsOf(one.out));
  expect(countersOf(two.err)).toEqual(countersOf(one.err));
  expect(space.list('.')).toEqual(['in']);
});

test('parallel hyperplanes have no vertex on two threads', () => {
  const space = workspace({ in: 'H-representation\nbegin\n2 3 integer\n0 1 0\n1 1 0\nend\n' });
  const solve = ['solve', 'in', '--task', 'arrangement'];
  expect(space.run(...solve, '--threads', '2')).toEqual(space.run(...solve));
});

testWith('redis-server', 'redis-cli')('Redis workers do arrangements and edge paths', async () => {
  const space = withInput('cross-polytope 3 --form H');
  const redis = await startRedis(space);
  await redis.worker();
  for (const option of ['--task=arrangement', '--algorithm=yang']) {
    const { out } = await launch(space, 'solve', 'in', option, '--redis', redis.url).done;
    expect(rowsOf(out)).toEqual(rowsOf(space.run('solve', 'in', option).out));
  }
});

/** Notes each result of a worker, which stays in its fourth job while there is a file named `hold`. */
const WATCH = `
const fs = require('node:fs');
const { writeFileSync } = fs;
let results = 0;
if (process.argv[1].includes('job-worker')) fs.writeFileSync = (file, text, ...rest) => {
  if (!String(text).startsWith('{"value"')) return writeFileSync(file, text, ...rest);
  if (++results > 3 && fs.existsSync(__dirname + '/hold')) {
    writeFileSync(__dirname + '/held', '');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  }
  writeFileSync(__dirname + '/results', '.', { flag: 'a' });
  writeFileSync(file, text);
};`;

const SPLIT = ['--algorithm', 'avis-fukuda-lex', '--threads', '2'];
const watching = (space) => ({ NODE_OPTIONS: `--require "${space.path('watch.cjs')}"` });
const jobsIn = (path) => readFileSync(path, 'utf8').split('{"id"').length - 1;

/** Starts `solve`, and waits until a worker is held. */
async function held(space, ...options) {
  space.write('watch.cjs', WATCH);
  space.write('hold', '');
  const env = { ...process.env, ...watching(space) };
  const child = spawn(BIN, ['solve', 'in', ...options], { cwd: space.folder, env });
  onTestFinished(() => void child.kill('SIGTERM'));
  const seen = { err: '' };
  child.stderr.on('data', (data) => (seen.err += data));
  child.stdout.resume();
  await until(() => existsSync(space.path('held')) || child.exitCode !== null);
  expect(child.exitCode).toBeNull();
  const stop = async (signal) => {
    child.kill(signal);
    await once(child, 'close');
    space.shell('rm hold held');
    space.write('results', '');
    return child.exitCode;
  };
  return { seen, stop };
}

test.each([
  ['cube 11', []],
  ['cube 11', ['--task', 'arrangement', '--stream']],
  ['cyclic 9 4', ['--algorithm', 'yang']],
])('a killed solve of %s %j resumes, and does no job twice', async (words, options) => {
  const space = withInput(words);
  const [named, file] = [
    [...options, '--resume', 'long'],
    space.path('hullcheck-out/solve-long.jobs'),
  ];
  const first = await held(space, ...named);
  await until(() => jobsIn(file) === 3);
  expect(space.run('solve', 'in', ...named)).toMatchObject(refusal('is at work on this run'));
  await first.stop('SIGKILL');

  const again = ['solve', 'in', ...named, '--threads', '2', '--stats'];
  const { code, out, err } = space.runWith({ env: watching(space) }, ...again);
  expect([code, err]).toEqual([0, expect.stringContaining('of which 3 jobs are done')]);
  expect(err).toContain(`jobs: ${3 + space.read('results').length}\n`);
  expect(rowsOf(out)).toEqual(rowsOf(space.run('solve', 'in', ...options).out));
  expect(existsSync(space.path('hullcheck-out'))).toBe(false);
});

test.each([
  ['SIGINT', 130],
  ['SIGKILL', null],
])('a run without a name says how to go on after %s', async (signal, code) => {
  const space = withCube(13);
  const first = await held(space, ...SPLIT);
  if (signal === 'SIGKILL') await until(() => first.seen.err.includes('its jobs are in'));
  expect(await first.stop(signal)).toBe(code);
  const [, name] = /--resume (\w+)/.exec(first.seen.err);
  const { out, err } = space.run('solve', 'in', '--resume', name);
  expect(err).toContain(`resuming ${name}`);
  expect(rowsOf(out)).toEqual(rowsOf(space.run('solve', 'in').out));
});

/** A worker is killed as it hands in a result, with half of it sent, whenever `isDue` holds. */
const dying = (isDue) => `
const fs = require('node:fs');
const { writeFileSync } = fs;
let results = 0;
if (process.argv[1].includes('job-worker')) fs.writeFileSync = (file, text) => {
  if (!String(text).startsWith('{"value"') || !(${isDue})) return writeFileSync(file, text);
  writeFileSync(__dirname + '/died', '');
  writeFileSync(file, text.subarray(0, text.length >> 1));
  process.kill(process.pid, 'SIGKILL');
};`;

test('the job of a killed worker is repeated with no row twice, but not without end', () => {
  const space = withCube(12);
  const solve = (isDue) => {
    space.write('watch.cjs', dying(isDue));
    return space.runWith({ env: watching(space) }, 'solve', 'in', ...SPLIT);
  };
  const { out } = solve("++results === 3 && !fs.existsSync(__dirname + '/died')");
  expect(space.list('.')).toContain('died');
  expect(rowsOf(out)).toEqual(rowsOf(space.run('solve', 'in').out));
  expect(solve('true')).toMatchObject({
    code: 4,
    out: '',
    err: expect.stringContaining('killed by SIGKILL'),
  });
});

const FILE = 'hullcheck-out/solve-long.jobs';
const RESUME = ['solve', 'in', '--resume', 'long'];

/** With all three jobs of the 6-cube, as version 1 stored them. */
function interrupted() {
  const stored = readFileSync(`${ROOT}testing/stored/search-v1/cube-6.jobs`, 'utf8');
  const space = withCube(6);
  space.write(FILE, stored.replace(/"release":"[^"]*"/, `"release":"${thisRelease()}"`));
  return space;
}

function expectToResume(space, done) {
  const { out, err } = space.run(...RESUME);
  expect(err).toContain(`of which ${done} jobs are done`);
  expect(rowsOf(out)).toEqual(rowsOf(space.run('solve', 'in').out));
}

test('a file of version 1 opens whole', () => expectToResume(interrupted(), 3));

test.runIf(existsSync('/dev/full')).each([
  ['cut off', 2, (text) => text.slice(0, -5)],
  ['with zeros at its end', 3, (text) => text + '\0'.repeat(200)],
  ['with a changed row', 2, (text) => text.replace(/1\n$/, '7\n')],
])('jobs outlast a full disk, and a file %s gives the right rows', (_, done, damage) => {
  const space = withCube(8);
  expect(space.shell(`${BIN} ${RESUME.join(' ')} > /dev/full`).err).toContain('no space left');
  space.write(FILE, damage(space.read(FILE)));
  expectToResume(space, done);
});

test('the jobs of another search are refused, and stay as they are', () => {
  const space = interrupted();
  const stored = space.read(FILE);
  const cases = [
    ['differs in its algorithm, which was avis-fukuda-lex', stored, '--algorithm', 'yang'],
    ['differs in its task', stored, '--task', 'arrangement'],
    ['differs in its input', stored.replace('"input":"', '"input":"0')],
    ['differs in its release', stored.replace('"release":"', '"release":"0')],
    ['needs a newer hullcheck', stored.replace('"version":1', '"version":2')],
    ['holds no jobs of a search', 'my notes'],
  ];
  for (const [message, content, ...options] of cases) {
    space.write(FILE, content);
    expect(space.run(...RESUME, ...options)).toMatchObject({ ...refusal(message), out: '' });
    expect([space.list('hullcheck-out'), space.read(FILE)]).toEqual([['solve-long.jobs'], content]);
  }
  expect(space.run('solve', 'in', '--resume', '../up')).toMatchObject(refusal('a name is up to'));
  expect(space.run(...RESUME, '--algorithm', 'auto').err).toContain('cannot be resumed');
});
