import { setImmediate as settled } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Dropped, PoolBackend } from './pool.js';

/** A pool whose workers finish a job when they are told to. */
function pool(slots, traits = {}) {
  const workers = [];
  const backend = new PoolBackend(slots, () => {
    const held = [];
    const worker = {
      capacity: 1,
      ...traits,
      given: [],
      closed: false,
      run({ name }) {
        worker.given.push(name);
        return new Promise((resolve, reject) => held.push({ name, resolve, reject }));
      },
      async close() {
        worker.closed = true;
      },
      finish(error) {
        const { name, resolve, reject } = held.shift();
        if (error) reject(error);
        else resolve(name);
        return settled();
      },
    };
    workers.push(worker);
    return worker;
  });
  onTestFinished(() => backend.close());
  // The letter of a name is its implementation.
  const run = (name) => backend.run({ name, entry: { run: 'r', implementation: name[0] } });
  return { backend, workers, run, given: () => workers.map(({ given }) => given.join(' ')) };
}

test('a worker stays with its implementation, then takes a free one, then helps', async () => {
  const { workers, run, given } = pool(2);
  const results = ['a1', 'a2', 'a3', 'b1', 'c1', 'b2'].map(run);
  await settled();
  for (let i = 0; i < 3; i++) await workers[1].finish();
  expect(given()).toEqual(['a1', 'b1 b2 c1 a2']);
  for (const i of [0, 0, 1]) await workers[i].finish();
  expect(await Promise.all(results)).toEqual(['a1', 'a2', 'a3', 'b1', 'c1', 'b2']);
});

test('no more workers are hired than there are jobs', async () => {
  const { run, given } = pool(64);
  ['a1', 'a2'].map(run);
  await settled();
  expect(given()).toEqual(['a1', 'a2']);
});

test('a worker gets a job to hold only when all have one to do', async () => {
  const { run, given } = pool(2, { capacity: 2 });
  ['a1', 'a2', 'a3'].map(run);
  await settled();
  expect(given()).toEqual(['a1 a3', 'a2']);
});

test('a job that fails frees its worker', async () => {
  const { workers, run, given } = pool(1);
  const first = run('a1').catch(({ message }) => message);
  run('a2');
  await settled();
  await workers[0].finish(new Error('broken'));
  expect([await first, ...given()]).toEqual(['broken', 'a1 a2']);
});

test('a closed pool closes its workers and starts no more jobs', async () => {
  const { backend, workers, run, given } = pool(1);
  ['a1', 'a2'].map(run);
  await settled();
  await backend.close();
  await workers[0].finish();
  expect([workers[0].closed, ...given()]).toEqual([true, 'a1']);
});

test('the job of a killed worker is repeated before those that wait', async () => {
  const { workers, run, given } = pool(1);
  const results = ['a1', 'a2'].map(run);
  await settled();
  for (const error of [new Dropped('killed', true), undefined, undefined])
    await workers[0].finish(error);
  expect([...(await Promise.all(results)), ...given()]).toEqual(['a1', 'a2', 'a1 a1 a2']);
});

test('a job is given up at its third death, and one that was only held is not to blame', async () => {
  const { workers, run, given } = pool(1);
  const result = run('a1').catch(({ message }) => message);
  await settled();
  for (const [i, wasBegun] of [true, false, false, true, true].entries())
    await workers[0].finish(new Dropped(`death ${i}`, wasBegun));
  expect([await result, ...given()]).toEqual(['death 4', 'a1 a1 a1 a1 a1']);
});
