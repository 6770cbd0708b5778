import { existsSync } from 'node:fs';
import { Queue, QueueEvents } from 'bullmq';
import { Redis } from 'ioredis';
import { expect } from 'vitest';
import { redisBackend } from '../runners/workers/redis.js';
import { thisRelease, VERSION } from '../suites/environment.js';
import { DEFAULT_SETTINGS } from '../suites/settings.js';
import { CHECK, resultsOf, rowsOf, SPOILT, withCube } from '../testing/parallel.js';
import { testWith } from '../testing/peers.js';
import { launch, refusal, startRedis, until } from '../testing/redis.js';
import { hullModule, workspace } from '../testing/workspace.js';

const test = testWith('redis-server', 'redis-cli');

test('Redis workers give the results of one thread, and leave no job and no password', async () => {
  const space = workspace({ 'm.mjs': SPOILT });
  const redis = await startRedis(space, { password: 'open/sesame@1' });
  const workers = await Promise.all([redis.worker('./m.mjs'), redis.worker('m.mjs')]);
  const [local, remote] = await Promise.all([
    launch(space, ...CHECK, '--out', 'one', '--threads', '1').done,
    launch(space, ...CHECK, '--out', 'many', '--redis', redis.url).done,
  ]);
  expect([local.code, remote.code]).toEqual([1, 1]);
  expect(resultsOf(space, 'many')).toEqual(resultsOf(space, 'one'));
  expect(redis.jobs()).toEqual([]);

  const wrong = redis.url.replace('open', 'shut');
  const refused = await Promise.all([
    launch(space, ...CHECK, '--redis', wrong).done,
    launch(space, 'worker', '--redis', wrong).done,
    launch(space, ...CHECK, '--redis', decodeURIComponent(redis.url)).done,
    launch(space, ...CHECK, '--redis', redis.url.replace('open', '%ff')).done,
  ]);
  expect(refused).toMatchObject(
    ['WRONGPASS', 'WRONGPASS', 'percent-encoded', 'percent-encoded'].map(refusal),
  );
  await redis.kill();
  await until(() => workers.every(({ seen }) => seen.err.includes('waiting for')));
  const logs = [
    remote,
    ...refused,
    ...(await Promise.all(workers.map(({ kill }) => kill('SIGTERM')))),
  ];
  expect(JSON.stringify(logs)).not.toContain('sesame');
  expect(space.shell('grep -rl sesame .')).toMatchObject({ code: 1, out: '' });
});

test('a killed check resumes, and runs no case twice', async () => {
  const space = workspace({
    'm.mjs': `import { appendFileSync } from 'node:fs';
    ${hullModule(`facets(input) {
      appendFileSync(new URL('calls', import.meta.url), '.');
      return solve(input);
    }`)}`,
  });
  const redis = await startRedis(space);
  const first = launch(space, ...CHECK, '--redis', redis.url);
  const worker = await redis.heldWorker('./m.mjs');
  const [, name] = /--resume (\w+)/.exec((await first.kill()).err);
  expect(redis.finished()).toBe(2);
  worker.release();
  const resumed = launch(space, ...CHECK, '--redis', redis.url, '--resume', name, '--out', 'many');
  expect((await resumed.done).code).toBe(0);
  const calls = space.read('calls');
  expect(space.run(...CHECK, '--threads', '1', '--out', 'one').code).toBe(0);
  expect(space.read('calls')).toBe(calls.repeat(2));
  expect(resultsOf(space, 'many')).toEqual(resultsOf(space, 'one'));
});

test('a killed solve resumes, and does no job twice', async () => {
  const space = withCube(9);
  const redis = await startRedis(space);
  const solve = ['solve', 'in', '--redis', redis.url, '--resume', 'cube', '--stats'];
  const first = launch(space, ...solve);
  const worker = await redis.heldWorker();
  expect((await first.kill()).out).toBe('');
  expect(redis.finished()).toBe(2);
  worker.release();
  const { code, out, err } = await launch(space, ...solve).done;
  expect(code).toBe(0);
  expect(rowsOf(out)).toEqual(rowsOf(space.run('solve', 'in').out));
  expect(err).toContain(`jobs: ${redis.events('completed')}\n`);
});

test('a resumed run does not meet a refusal whose cause was put right', async () => {
  const space = workspace({ 'm.mjs': hullModule('facets: solve') });
  const redis = await startRedis(space);
  const check = ['check', './m.mjs', '--runs', '2', '--redis', redis.url, '--resume', 'again'];
  const first = launch(space, ...check);
  await until(() => redis.jobs().length > 0);
  expect((await first.kill()).err).toContain('waiting for workers');
  const lacking = await redis.worker();
  await until(() => redis.finished() === 1);
  expect((await lacking.kill()).err).toContain('refused a job');
  await redis.worker('./m.mjs');
  expect((await launch(space, ...check).done).code).toBe(0);
});

test('a worker runs what it was given, and nothing that only the queue names', async () => {
  const space = workspace({
    'm.mjs': hullModule('facets: solve'),
    'other.mjs': `import { writeFileSync } from 'node:fs';
    writeFileSync(new URL('ran', import.meta.url), '');`,
  });
  space.write(
    'own.json',
    JSON.stringify({
      version: 1,
      implementations: [{ use: './m.mjs', domain: { maxDimension: 2 } }],
    }),
  );
  const redis = await startRedis(space);
  await redis.worker('--config', 'own.json');
  const check = (...args) =>
    launch(space, 'check', ...args, '--runs', '2', '--redis', redis.url).done;
  const touch = `touch ${space.path('ran')}`;
  for (const named of [['--cmd', touch], ['--process', touch], ['./other.mjs'], ['lrs']])
    expect(await check(...named)).toMatchObject(refusal('a worker does not have'));
  // A name is all that travels, so this is the worker's module and not the command.
  expect((await check('--cmd', touch, '--name', 'mine', '--max-dimension', '5')).code).toBe(0);
  expect(resultsOf(space, 'hullcheck-out')).toMatchObject([{ domain: { maxDimension: 2 } }]);

  const connection = new Redis(redis.port, '127.0.0.1', { maxRetriesPerRequest: null });
  const [queue, events] = [Queue, QueueEvents].map((Kind) => new Kind('hullcheck', { connection }));
  const describe = async (fields) => {
    const entry = { run: 'r', release: thisRelease(), settings: DEFAULT_SETTINGS, ...fields };
    await events.waitUntilReady();
    return (await queue.add('describe', { type: 'describe', entry })).waitUntilFinished(events);
  };
  try {
    const code = { cmd: touch, process: touch, use: './other.mjs' };
    expect(await describe({ implementation: code })).toHaveProperty('refusal');
    expect(await describe({ implementation: 'mine', domain: code })).toHaveProperty('refusal');
    for (const release of ['0.0.0', VERSION, `${VERSION}+000000000000`])
      expect(await describe({ implementation: 'mine', release })).toHaveProperty('refusal');
    expect(await describe({ implementation: 'mine', ...code })).toHaveProperty(
      'value.name',
      'mine',
    );
  } finally {
    await Promise.all([queue.close(), events.close()]);
    connection.disconnect();
  }
  expect(existsSync(space.path('ran'))).toBe(false);
});

test('--threads says how many workers to feed where the server does not list them', async () => {
  const space = workspace();
  const redis = await startRedis(space);
  expect(redis.ask('acl', 'setuser', 'default', '-client|list')).toBe('OK');
  launch(space, 'check', 'double-description', '--threads', '4', '--redis', redis.url);
  await redis.heldWorker();
  await until(() => redis.jobs().length >= 14);
  // Two are finished, and three are out for each of the four.
  expect(redis.jobs()).toHaveLength(14);
});

test('a run under the name of a finished one starts afresh on the same worker', async () => {
  const space = workspace({ 'm.mjs': hullModule('facets: (input) => solve(input)') });
  const redis = await startRedis(space);
  await redis.worker('./m.mjs');
  const check = () => launch(space, ...CHECK, '--redis', redis.url, '--resume', 'nightly').done;
  expect((await check()).code).toBe(0);
  space.write('m.mjs', hullModule('facets: () => []'));
  expect((await check()).code).toBe(1);
});

test('a resumed run takes no job that the clock of its first start cut short', async () => {
  const space = workspace();
  const redis = await startRedis(space);
  await redis.worker();
  const entry = { run: 'r', release: thisRelease(), implementation: 'auto', tasks: ['facets'] };
  const runAs = async (start, until) => {
    const backend = await redisBackend(redis.url, { leastSlots: 1, isResumed: true, notify() {} });
    const observations = await backend.run({
      type: 'cases',
      entry: { ...entry, settings: DEFAULT_SETTINGS, start },
      stored: [],
      indices: [0, 1],
      known: {},
      clock: { until, deadline: until },
    });
    await backend.close(false);
    return observations;
  };
  expect(await runAs('first', 1)).toEqual([]);
  const whole = await runAs('second', Date.now() + 1e6);
  expect(whole.length).toBeGreaterThan(1);
  expect(await runAs('third', 1)).toEqual(whole);
});
