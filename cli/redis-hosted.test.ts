// What a Redis that someone else runs is like: shared, behind TLS, and set up as a cache.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { freePort } from '../benchmarks/free-port.js';
import { rowsOf, withCube } from '../testing/parallel.js';
import { testWith } from '../testing/peers.js';
import { launch, launchWith, refusal, startRedis, until } from '../testing/redis.js';

const test = testWith('redis-server', 'redis-cli', 'openssl');

test('a coordinator says that no worker has come to its database, and where they are', async () => {
  const space = withCube(3);
  const redis = await startRedis(space);
  await redis.worker();
  await until(() => redis.ask('client', 'list').includes('name=bull:'));
  const solve = launch(space, 'solve', 'in', '--redis', `${redis.url}/2`);
  await until(() => redis.ask('-n', '2', 'llen', 'bull:hullcheck:wait') === '1');
  await expect
    .poll(() => solve.seen.err, { timeout: 20_000 })
    .toContain('no worker has come to database 2, where those on database 0 do not look');
  const worker = launch(space, 'worker', '--redis', `${redis.url}/2`, '--threads', '1');
  expect((await solve.done).code).toBe(0);
  expect(worker.seen.err).toContain(`working for ${redis.url}/2`);
  expect(await launch(space, 'solve', 'in', '--redis', `${redis.url}/99`).done).toMatchObject(
    refusal('DB index is out of range'),
  );
});

test('it knows whether there is a worker even if the server does not list them', async () => {
  const space = withCube(3);
  const redis = await startRedis(space);
  expect(redis.ask('acl', 'setuser', 'default', '-client|list')).toBe('OK');
  const solve = () => launch(space, 'solve', 'in', '--redis', redis.url);
  const first = solve();
  await expect.poll(() => first.seen.err, { timeout: 20_000 }).toContain('no worker has come');
  await redis.worker();
  expect((await first.done).code).toBe(0);
  expect(await solve().done).toMatchObject({
    code: 0,
    err: expect.not.stringContaining('waiting'),
  });
});

/** Passes on only the connections whose first TLS record names the host, as a provider's front does. */
async function front(name, port) {
  const server = createServer((client) => {
    client.on('error', () => {});
    client.once('data', (hello) => {
      if (!hello.includes(name)) return client.destroy();
      const redis = connect(port, '127.0.0.1').on('error', () => client.destroy());
      redis.write(hello);
      client.pipe(redis).pipe(client);
    });
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return server.address().port;
}

test('rediss:// names the server, and checks its certificate', async () => {
  const space = withCube(3);
  const made = space.shell(
    'openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test ' +
      '-addext subjectAltName=DNS:localhost -keyout key.pem -out cert.pem',
  );
  expect(made.code, made.err).toBe(0);
  const port = await freePort();
  const tls = `--tls-port ${port} --tls-cert-file cert.pem --tls-key-file key.pem --tls-auth-clients no`;
  await startRedis(space, { settings: tls.split(' ') });
  const url = `rediss://localhost:${await front('localhost', port)}`;
  const trusting = (...args) => launchWith({ NODE_EXTRA_CA_CERTS: 'cert.pem' }, space, ...args);

  trusting('worker', '--redis', url, '--threads', '1');
  const { code, out, err } = await trusting('solve', 'in', '--redis', url).done;
  expect(code, err).toBe(0);
  expect(rowsOf(out)).toEqual(rowsOf(space.run('solve', 'in').out));
  expect(await launch(space, 'solve', 'in', '--redis', url).done).toMatchObject(
    refusal('set NODE_EXTRA_CA_CERTS'),
  );
  const byAddress = await trusting('solve', 'in', '--redis', `rediss://127.0.0.1:${port}`).done;
  expect(byAddress).toMatchObject(refusal("does not match certificate's altnames"));
  expect(byAddress.err).not.toContain('Deprecation');
});

test('a server that evicts keys is named once by each side, with the cure', async () => {
  const space = withCube(3);
  const redis = await startRedis(space, { settings: ['--maxmemory-policy', 'allkeys-lru'] });
  const worker = await redis.worker();
  const solve = () => launch(space, 'solve', 'in', '--redis', redis.url).done;
  const { code, err } = await solve();
  expect(code).toBe(0);
  for (const log of [err, worker.seen.err]) {
    expect(log.match(/.*allkeys-lru.*/g)).toEqual([
      expect.stringMatching(/^hullcheck: .*config set maxmemory-policy noeviction$/),
    ]);
  }
  redis.ask('config', 'set', 'maxmemory-policy', 'noeviction');
  expect((await solve()).err).not.toContain('evict');
});
