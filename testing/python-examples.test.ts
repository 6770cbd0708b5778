import { join } from 'node:path';
import { expect } from 'vitest';
import { SCIENTIFIC_PYTHON, testWithScipy } from './python.js';
import { ROOT, workspace } from './workspace.js';

for (const [example, tasks] of [
  ['scipy-convex-hull', ['facets', 'boundary', 'ring', 'extreme', 'volume']],
  ['scipy-delaunay', ['delaunay', 'voronoi']],
  ['shapely-hull', ['ring', 'volume']],
]) {
  testWithScipy(`${example}.py passes on random clouds`, () => {
    const { runWith, json } = workspace();
    const { code, out, err } = runWith(
      { env: { PYTHON: SCIENTIFIC_PYTHON } },
      ...['check', join(ROOT, `examples/${example}.py`), '--class', 'random', '--runs', '5'],
      ...['--max-dimension', '3', '--threads', '1', '--timeout', '60'],
    );
    expect(code, out + err).toBe(0);
    const proven = json('hullcheck-out/run.json').suites.filter(
      ({ cases }) => cases.filter(({ status }) => status === 'pass').length >= 4,
    );
    expect(proven.map(({ task }) => task)).toEqual(tasks);
  });
}
