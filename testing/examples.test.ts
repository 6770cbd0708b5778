// The adapters in examples/, against the published libraries themselves.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workspace } from './workspace.js';

function check(example, ...flags) {
  const space = workspace();
  const { code } = space.run('check', join(ROOT, 'examples', example), ...flags);
  const { suites } = space.json('hullcheck-out/run.json');
  const passed = suites.flatMap(({ cases }) => cases).filter(({ status }) => status === 'pass');
  return { code, passed: passed.length, findings: suites.flatMap(({ findings }) => findings) };
}

/** The coordinates in the text of a case. */
const pointsOf = ({ input }) =>
  Array.from(input.matchAll(/^1 (.*)$/gm), ([, row]) =>
    row.split(' ').map((word) =>
      word
        .split('/')
        .map(Number)
        .reduce((top, bottom) => top / bottom),
    ),
  );

test('three.js 0.187 is found to throw on collinear points in space', () => {
  const crash = check('three.mjs', '--runs', '28').findings.find(
    ({ verdict }) => verdict.status === 'crash',
  );
  const [origin, ...others] = pointsOf(crash);
  const steps = others.map((point) => point.map((x, j) => x - origin[j]));
  const isParallel = (u, v) =>
    [0, 1, 2].every((j) => u[j] * v[(j + 1) % 3] === v[j] * u[(j + 1) % 3]);
  expect(crash.verdict.reason).toMatch(/^TypeError/);
  expect(steps.every((u) => u.some(Boolean) && steps.every((v) => isParallel(u, v)))).toBe(true);
});

test('@jscad/modeling 2.13 is found to lose corners of a very small polygon', () => {
  const [finding] = check(
    'jscad-2d.mjs',
    '--distinct-points',
    '--class',
    'tiny',
    '--runs',
    '14',
  ).findings;
  expect(finding.verdict.witness.message).toContain('is a vertex, but');
  expect(Math.max(...pointsOf(finding).flat().map(Math.abs))).toBeLessThan(1e-4);
});

test.each([
  ['monotone-convex-hull-2d.mjs', ['--runs', '70']],
  ['d3-polygon.mjs', ['--runs', '40']],
  ['jscad.mjs', ['--task', 'mesh', '--class', 'random,scans', '--runs', '20']],
  ['delaunator.mjs', ['--class', 'random,lattice,tessellations', '--runs', '21']],
])('%s passes', (example, flags) => {
  const { code, passed } = check(example, ...flags);
  expect([code, passed > 20]).toEqual([0, true]);
});
