import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { BIN } from './workspace.js';

/** Waits for a condition, with patience enough for a loaded machine. */
export function until(condition) {
  return vi.waitUntil(condition, { timeout: 90_000, interval: 20 });
}

/** A process whose output can be read while it runs. It ends with the test. */
function watched(program, args, cwd) {
  const child = spawn(program, args, { cwd, env: { ...process.env, GITHUB_STEP_SUMMARY: '' } });
  const seen = { out: '', err: '' };
  child.stdout.on('data', (data) => (seen.out += data));
  child.stderr.on('data', (data) => (seen.err += data));
  const done = once(child, 'close').then(([code]) => ({ code, ...seen }));
  const kill = (signal = 'SIGKILL') => {
    child.kill(signal);
    return done;
  };
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, seen, done, kill };
}

/** Starts the built command in a workspace. */
export function launch(space, ...args) {
  return watched(BIN, args, space.folder);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A real server of the test's own, on loopback, which saves nothing. */
export async function startRedis(space, { password, port: wanted } = {}) {
  const port = wanted ?? (await freePort());
  const options = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''];
  if (password) options.push('--requirepass', password);
  const server = watched('redis-server', options, space.folder);
  const isReady = () => server.seen.out.includes('Ready to accept connections');
  await until(() => isReady() || server.child.exitCode !== null);
  if (!isReady()) {
    // Another process can take the port between our look and the server's start.
    if (!wanted && server.seen.out.includes('in use')) return startRedis(space, { password });
    throw new Error(`redis-server did not start:\n${server.seen.out}`);
  }
  const url = `redis://${password ? `:${encodeURIComponent(password)}@` : ''}127.0.0.1:${port}`;
  return {
    ...server,
    port,
    url,
    ask: (...words) =>
      spawnSync('redis-cli', ['-p', `${port}`, ...(password ? ['-a', password] : []), ...words], {
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      }).stdout.trim(),
    /** Starts a worker with one thread, and waits until it is connected. */
    async worker(...args) {
      const worker = launch(space, 'worker', '--redis', url, '--threads', '1', ...args);
      await until(() => worker.seen.err.includes('working for') || worker.child.exitCode !== null);
      if (worker.child.exitCode !== null) throw new Error(worker.seen.err);
      return worker;
    },
  };
}
