import { expect, test } from 'vitest';
import { hunt } from './hunt.js';
import { ROUNDED_MUTANTS } from './rounded-mutants.js';

test('the default check catches each floating-point mutant, though most of its cases pass', {
  timeout: 400_000,
}, async () => {
  const results = await hunt(ROUNDED_MUTANTS, { passes: 251 });
  const missed = ROUNDED_MUTANTS.filter(
    (_, i) => !(results[i].cases > 10 && results[i].passed > 250),
  );
  expect(ROUNDED_MUTANTS.length).toBeGreaterThanOrEqual(10);
  expect(missed.map(({ name }) => name)).toEqual([]);
});
