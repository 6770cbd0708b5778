// Checks whose processes are killed. The module under test does the killing, at a set call.
import { existsSync, mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { resultsOf } from '../testing/parallel.js';
import { hullModule, workspace } from '../testing/workspace.js';

const CHECK = ['check', 'm.mjs', '--runs', '21', '--threads', '1'];
const testOnLinux = test.runIf(existsSync('/proc/self/stat'));

/** It is wrong from dimension 4 on. The file `plan` says whom to kill at which calls, or at the first chance. */
const KILLER = `import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
function above(pid, script) {
  const parent = Number(/^PPid:\\s*(\\d+)/m.exec(readFileSync('/proc/' + pid + '/status', 'utf8'))[1]);
  if (parent === 0) return undefined;
  const [, ...words] = readFileSync('/proc/' + parent + '/cmdline', 'utf8').split('\\0');
  return words.some((word) => word.endsWith(script) && !word.includes(' ')) ? parent : above(parent, script);
}
${hullModule(`facets(input) {
  appendFileSync('calls', '.');
  const { calls = [], script, signal = 'SIGKILL', isOnce } = JSON.parse(readFileSync('plan', 'utf8'));
  if (isOnce ? above(process.pid, script) : calls.includes(readFileSync('calls').length)) {
    if (isOnce) writeFileSync('plan', '{}');
    process.kill(script ? above(process.pid, script) : process.pid, signal);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  }
  return input.dimension > 3 ? [] : solve(input);
}`)}`;

function killing(plan) {
  const space = workspace({ 'm.mjs': KILLER, plan: JSON.stringify(plan), calls: '' });
  mkdirSync(space.path('tmp'));
  const check = (...more) =>
    space.runWith({ env: { TMPDIR: space.path('tmp') } }, ...CHECK, ...more);
  return { ...space, check, calls: () => space.read('calls').length };
}

const calm = {};
function undisturbed() {
  if (!calm.results) {
    const space = killing({});
    space.check();
    Object.assign(calm, { results: resultsOf(space, 'hullcheck-out'), calls: space.calls() });
  }
  return calm;
}

const WORKER = { script: 'job-worker.cjs' };
// With a time, even the first worker has a process of its own.
const TIME = ['--time', '1000'];

testOnLinux('the job of a killed worker is repeated', () => {
  const space = killing({ ...WORKER, isOnce: true });
  expect([space.check('--threads', '3').code, space.read('plan')]).toEqual([1, '{}']);
  expect(resultsOf(space, 'hullcheck-out')).toEqual(undisturbed().results);
  expect(space.calls()).toBeGreaterThan(undisturbed().calls);
});

testOnLinux('a job that always loses its worker leaves an inconclusive record', () => {
  const space = killing({ ...WORKER, calls: [1, 2, 3] });
  const told = expect.stringMatching(/could not go on: a worker ended \(killed by SIGKILL/);
  expect(space.check(...TIME)).toMatchObject({ code: 3, out: told });
  expect(space.run('report', 'hullcheck-out')).toMatchObject({ code: 3, out: told });
});

test('a subject that is killed from outside is asked again, and the user is told', () => {
  const space = killing({ calls: [2, 3, 9] });
  expect(space.check().out).toContain('killed from outside in 2 of its cases');
  expect(resultsOf(space, 'hullcheck-out')).toEqual(undisturbed().results);
});

test('one that is killed again and again on one input has crashed', () => {
  const space = killing({ calls: [1, 2, 3] });
  expect(space.check('--max-dimension', '3', '--runs', '2')).toMatchObject({
    code: 1,
    out: expect.stringContaining('Cause: killed by SIGKILL'),
  });
});

test('one that is killed on many inputs is no pass', () => {
  const space = killing({ calls: [1, 3, 5, 7, 9, 11] });
  expect(space.check('--max-dimension', '3').code).toBe(3);
});

testOnLinux('an interrupted check resumes, with the results of an undisturbed one', () => {
  const space = killing({ script: 'hullcheck.cjs', signal: 'SIGINT', calls: [22] });
  const { code, err } = space.check();
  const [, name] = /to go on, repeat the command with --resume (\w+)/.exec(err) ?? [];
  expect([code, name]).toEqual([130, expect.any(String)]);
  expect(space.check('--resume', name)).toMatchObject({
    code: 1,
    out: expect.stringContaining('Resumed: the results of'),
  });
  expect(resultsOf(space, 'hullcheck-out')).toEqual(undisturbed().results);
  expect(space.calls() - 22).toBeLessThan(undisturbed().calls - 7);
  expect(space.list('hullcheck-out').join()).not.toContain('.jobs');
});

testOnLinux('a killed check resumes unless its code has changed, and its leftovers go', () => {
  const space = killing({ script: 'hullcheck.cjs', calls: [22] });
  const resume = (...more) => space.check('--resume', 'nightly', ...more);
  expect(resume().code).toBe(null);
  expect(space.list('tmp')).toHaveLength(1);
  expect(resume('--seed', '2').err).toContain('cannot resume, since the command has changed');
  space.write('m.mjs', `${KILLER} `);
  expect(resume().err).toContain('cannot resume, since the code under test has changed');
  space.write('m.mjs', KILLER);
  const jobs = 'hullcheck-out/check-nightly.jobs';
  space.write(jobs, space.read(jobs).replace('"status":"wrong"', '"status":"pass"'));
  expect(resume().err).toContain('the jobs on damaged lines (1) are run again');
  expect(resultsOf(space, 'hullcheck-out')).toEqual(undisturbed().results);
  expect(space.list('tmp')).toEqual([]);
});
