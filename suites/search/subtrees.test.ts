import { expect, onTestFinished, test, vi } from 'vitest';
import { writeCdd } from '../../formats/cdd-writer.js';
import { generate } from '../../generators/recipe.js';
import { searchSubtrees } from './subtrees.js';
import { SearchWorker } from './worker.js';

const input = writeCdd(generate({ words: ['cube', '13'], kind: 'H' }));

/** Searches the cube while the clock moves on by `step` milliseconds at each look. */
async function searched(step) {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += step));
  onTestFinished(() => clock.mockRestore());
  const worker = new SearchWorker();
  const run = async (job) => {
    const found = worker.run(job);
    return { ...found, text: String(found.text) };
  };
  const results = [];
  const first = { task: 'hull', input, algorithm: 'avis-fukuda-lex' };
  await searchSubtrees({ slots: 2, run }, first, (found) => results.push(found) > 0);
  return {
    lines: results.flatMap(({ text }) => text.split('\n').slice(0, -1)).sort(),
    count: results.reduce((total, { rows }) => total + rows, 0),
    mostBases: Math.max(...results.map(({ counters }) => counters.bases)),
  };
}

test('slow pivots make for smaller jobs, and the same rows', async () => {
  const [fast, slow] = [await searched(0), await searched(1000)];
  expect([fast.count, fast.lines.length, new Set(fast.lines).size]).toEqual([8192, 8192, 8192]);
  expect(fast.mostBases).toBeGreaterThan(512);
  expect(slow).toEqual({ ...fast, mostBases: 512 });
});
