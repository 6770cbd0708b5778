import { expect, test } from 'vitest';
import { writeCdd } from '../../formats/cdd-writer.js';
import { H, V } from '../../testing/polyhedra.js';
import { drawFinding } from './drawing.js';
import { sceneOf } from './scene.js';

function finding(input, truth, role, row) {
  const witness = { type: 'any', message: '', row: { role, values: row.split(' ') } };
  return { input: writeCdd(input), truth: writeCdd(truth), verdict: { status: 'wrong', witness } };
}

const TRIANGLE = [V('1 0 0, 1 1 0, 1 0 1'), H('0 1 0, 0 0 1, 1 -1 -1')];
const QUADRANT = [H('0 1 0, 0 0 1'), V('1 0 0, 0 1 0, 0 0 1')];
const HUGE = 10n ** 400n;

test.each([
  ['a missing edge', finding(...TRIANGLE, 'inequality', '1 -1 -1'), [3, 3, 2]],
  ['a line that cuts a triangle', finding(...TRIANGLE, 'inequality', '1 -2 0'), [3, 3, 2]],
  ['a point outside', finding(...TRIANGLE.toReversed(), 'point', '1 2 2'), [4, 3, 0]],
  ['a ray that leaves a cone', finding(...QUADRANT, 'ray', '0 -1 1'), [1, 3, 0]],
  ['a single point', finding(V('1 5 5'), H('', '-5 1 0, -5 0 1'), 'equation', '-5 1 0'), [1, 0, 2]],
  ['a half-plane', finding(H('0 1 0'), V('1 0 0, 0 1 0', '0 0 1'), 'point', '1 -1 0'), [2, 3, 0]],
  [
    'a point of the empty set',
    finding(H('-1 1, 0 -1'), { ...V('1 0'), rows: [] }, 'point', '1 1'),
    [1, 0, 0],
  ],
  [
    'a segment too long for doubles',
    finding(V(`1 0, 1 ${HUGE}`), H(`0 1, ${HUGE} -1`), 'inequality', '0 1'),
    [2, 1, 1],
  ],
])('%s is drawn with its points, segments and marked corners', (_, found, counts) => {
  const { points, segments, patch } = sceneOf(found);
  expect([points.length, segments.length, patch.length]).toEqual(counts);
  const { text } = drawFinding(found);
  expect(text).toContain('witness in orange');
  expect(text).not.toMatch(/NaN|Infinity/);
});
