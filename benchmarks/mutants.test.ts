import { expect, test } from 'vitest';
import { hunt } from './hunt.js';
import { MUTANTS } from './mutants.js';

test('the default check catches each mutant once, on a polygon where one shows the fault', {
  timeout: 400_000,
}, async () => {
  const results = await hunt(MUTANTS, { passes: 100, shrinks: true });
  const isMissed = ({ small }, i) => {
    const { cases, findings, rows, dimension } = results[i];
    return cases === undefined || findings !== 1 || (small && (rows > 5 || dimension > 2));
  };
  expect(MUTANTS.length).toBeGreaterThanOrEqual(25);
  expect(MUTANTS.filter(isMissed).map(({ name }) => name)).toEqual([]);
});
