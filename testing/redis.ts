import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { expect, onTestFinished, vi } from 'vitest';
import { freePort } from '../benchmarks/free-port.js';
import { BIN } from './workspace.js';

/** Waits for a condition, with patience enough for a loaded machine. */
export function until(condition) {
  return vi.waitUntil(condition, { timeout: 90_000, interval: 20 });
}

/** A process whose output can be read while it runs. It ends with the test. */
export function watched(program, args, cwd, env = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, GITHUB_STEP_SUMMARY: '', ...env },
  });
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

export function launchWith(env, space, ...args) {
  return watched(BIN, args, space.folder, env);
}

/** What a command that was refused leaves behind. */
export function refusal(message) {
  return { code: 2, err: expect.stringContaining(message) };
}

/** Keeps a pool process from handing in its third job until there is a file named `go`. */
const HOLD = `
const fs = require('node:fs');
const { existsSync, writeFileSync } = fs;
let results = 0;
if (process.argv[1].includes('job-worker')) fs.writeFileSync = (file, text) => {
  if (String(text).startsWith('{"value"') && ++results === 3) {
    writeFileSync(__dirname + '/held', '');
    while (!existsSync(__dirname + '/go')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  }
  return writeFileSync(file, text);
};`;

/** A real server of the test's own, on loopback, which saves nothing. */
export async function startRedis(space, { password, port: wanted, settings = [] } = {}) {
  const port = wanted ?? (await freePort());
  const options = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', ...settings];
  if (password) options.push('--requirepass', password);
  const server = watched('redis-server', options, space.folder);
  const isReady = () => server.seen.out.includes('Ready to accept connections');
  await until(() => isReady() || server.child.exitCode !== null);
  if (!isReady()) {
    // Another process can take the port between our look and the server's start.
    if (!wanted && server.seen.out.includes('in use'))
      return startRedis(space, { password, settings });
    throw new Error(`redis-server did not start:\n${server.seen.out}`);
  }
  const url = `redis://${password ? `:${encodeURIComponent(password)}@` : ''}127.0.0.1:${port}`;
  const ask = (...words) =>
    spawnSync('redis-cli', ['-p', `${port}`, ...(password ? ['-a', password] : []), ...words], {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    }).stdout.trim();
  const startWorker = async (args, env) => {
    const worker = watched(
      BIN,
      ['worker', '--redis', url, '--threads', '1', ...args],
      space.folder,
      env,
    );
    await until(() => worker.seen.err.includes('working for') || worker.child.exitCode !== null);
    if (worker.child.exitCode !== null) throw new Error(worker.seen.err);
    return worker;
  };
  return {
    ...server,
    port,
    url,
    ask,
    jobs: () =>
      ask('keys', 'bull:hullcheck:job-*')
        .split('\n')
        .filter((key) => key !== '' && !key.endsWith(':lock')),
    finished: () => Number(ask('zcard', 'bull:hullcheck:completed')),
    events: (name) =>
      ask('xrange', 'bull:hullcheck:events', '-', '+').split(`event\n${name}\n`).length - 1,
    /** Starts a worker with one thread, and waits until it is connected. */
    worker: (...args) => startWorker(args),
    /** Starts a worker, and waits until it is in its third job. There it stays until `release`. */
    async heldWorker(...args) {
      space.write('hold.cjs', HOLD);
      const worker = await startWorker(args, {
        NODE_OPTIONS: `--require "${space.path('hold.cjs')}"`,
      });
      await until(() => existsSync(space.path('held')));
      return { ...worker, release: () => space.write('go', '') };
    },
  };
}
