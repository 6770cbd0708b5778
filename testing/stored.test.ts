// Files that version 1 of each format wrote. They are never regenerated: users still have theirs.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workspace } from './workspace.js';

function stored() {
  const space = workspace();
  cpSync(join(ROOT, 'testing/stored/v1'), space.folder, { recursive: true });
  return space;
}

test('the config and the known failures gate a check', () => {
  const space = stored();
  expect(space.run('check', '--runs', '0')).toMatchObject({
    code: 0,
    out: expect.stringContaining('3 known failures'),
  });
  expect(space.json('hullcheck-out/run.json').settings).toMatchObject({ seed: 3, timeout: 30 });
});

test('a saved failure replays', () => {
  const space = stored();
  const file = 'failures/facets-684b38f475d3.ext';
  expect(space.run('replay', file, '--cmd', 'cat answer.txt').code).toBe(1);
  expect(space.run('replay', file, 'rote').code).toBe(0);
});

test.each([
  ['check-run.json', 'the equation x1 = 0 is missing'],
  ['bench-run.json', '0.0298 ms'],
])('%s is rendered and compared', (file, text) => {
  const space = stored();
  space.run('report', file, '--out', 'out');
  expect(space.read('out/report.html')).toContain(text);
  expect(space.run('compare', file, file).code).toBe(0);
});
