import { expect, test } from 'vitest';
import { SecondWorker } from './second-worker.js';

/** A run of `length` seconds, in which the judge works for the share `busy` of the time. */
function during({ length, busy, isModule }) {
  let seconds = 0;
  const closed = [];
  const place = (name) => ({
    capacity: 1,
    run: async () => name,
    close: async () => closed.push(name),
  });
  const worker = new SecondWorker({
    here: place('here'),
    elsewhere: () => place('elsewhere'),
    isModule: () => isModule,
    read: () => ({ seconds, busySeconds: busy * seconds, share: seconds / length }),
  });
  return {
    worker,
    closed,
    /** Where a job runs after eight seconds of offers, or false if the worker never joins. */
    async placeOfJob() {
      let last = false;
      for (; seconds <= 8; seconds += 0.25)
        if (last || worker.joins({}, 'topic')) last = await worker.run({});
      return last;
    },
  };
}

test.each([
  ['a module that keeps the judge busy', { isModule: true, busy: 0.9, length: 20 }, false],
  ['the same in a long run', { isModule: true, busy: 0.9, length: 100 }, 'elsewhere'],
  ['a slow module', { isModule: true, busy: 0.2, length: 100 }, 'here'],
  ['a slow program', { isModule: false, busy: 0.2, length: 100 }, 'here'],
  ['a quick program', { isModule: false, busy: 0.9, length: 10 }, 'here'],
  ['the same in a longer run', { isModule: false, busy: 0.9, length: 20 }, 'elsewhere'],
])('where it works on %s', async (_, run, expected) => {
  expect(await during(run).placeOfJob()).toBe(expected);
});

test('it leaves no implementation behind, on moving or on closing', async () => {
  const { worker, closed, placeOfJob } = during({ isModule: false, busy: 1, length: 100 });
  await placeOfJob();
  expect(closed).toEqual(['here']);
  await worker.close();
  expect(closed).toContain('elsewhere');
});
