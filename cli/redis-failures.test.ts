import { expect } from 'vitest';
import { rowsOf, withCube } from '../testing/parallel.js';
import { testWith } from '../testing/peers.js';
import { launch, refusal, startRedis, until } from '../testing/redis.js';

const test = testWith('redis-server', 'redis-cli');

test('a worker killed in the middle of a job loses no row and repeats none', async () => {
  const space = withCube(9);
  const redis = await startRedis(space);
  const solve = launch(space, 'solve', 'in', '--redis', redis.url);
  await (await redis.heldWorker()).kill();
  expect(redis.ask('llen', 'bull:hullcheck:active')).toBe('1');
  await redis.worker();
  const { code, out } = await solve.done;
  expect(code).toBe(0);
  expect(redis.events('stalled')).toBeGreaterThan(0);
  expect(rowsOf(out)).toEqual(rowsOf(space.run('solve', 'in').out));
  space.write('out', out);
  expect(space.run('verify', 'in', 'out').code).toBe(0);
});

test('a Redis that is full, frozen or stopped gives a clear error', async () => {
  const space = withCube(3);
  const [full, frozen] = await Promise.all([startRedis(space), startRedis(space)]);
  const solve = ({ url }) => launch(space, 'solve', 'in', '--redis', url);
  const underWay = solve(frozen);
  await until(() => frozen.jobs().length > 0);
  frozen.child.kill('SIGSTOP');
  const late = solve(frozen);

  full.ask('config', 'set', 'maxmemory', '1');
  expect(await solve(full).done).toMatchObject(refusal(`Redis at ${full.url} failed: OOM`));
  await full.kill();
  for (const command of [['solve', 'in'], ['check'], ['worker']]) {
    expect(await launch(space, ...command, '--redis', full.url).done).toMatchObject(
      refusal(`cannot reach Redis at ${full.url}: connect ECONNREFUSED`),
    );
  }
  expect(await late.done).toMatchObject(refusal('no answer within 4 s'));
  expect(await underWay.done).toMatchObject(
    refusal(`lost the connection to Redis at ${frozen.url}`),
  );
});

test('a run and its worker outlast a Redis that restarts empty', async () => {
  const space = withCube(9);
  const redis = await startRedis(space);
  const solve = launch(space, 'solve', 'in', '--redis', redis.url);
  const worker = await redis.heldWorker();
  await redis.kill();
  await startRedis(space, { port: redis.port });
  worker.release();
  const { code, out } = await solve.done;
  expect(code).toBe(0);
  expect(rowsOf(out)).toEqual(rowsOf(space.run('solve', 'in').out));
});
