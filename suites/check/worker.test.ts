import { expect, test } from 'vitest';
import { KilledError } from '../../core/errors.js';
import { range } from '../../core/lists.js';
import { DEFAULT_SETTINGS } from '../settings.js';
import { CheckWorker } from './worker.js';

test('a job whose worker is closed between two cases gives no result that could be kept', async () => {
  const entry = { implementation: 'auto', tasks: ['facets'], settings: DEFAULT_SETTINGS };
  const job = { type: 'cases', entry, stored: [], indices: range(7), known: {} };
  const worker = new CheckWorker([]);
  expect((await worker.run(job)).length).toBeGreaterThanOrEqual(7);
  const cut = expect(worker.run(job)).rejects.toThrow(KilledError);
  await worker.close();
  await cut;
});
