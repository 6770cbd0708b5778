import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { workspace } from '../testing/workspace.js';
import { removeLeftovers, temporaryPrefix } from './leftovers.js';

test('only the folders of ended processes of this machine are removed', () => {
  const { pid: ended } = spawnSync(process.execPath, ['-v']);
  const live = `${basename(temporaryPrefix())}abc`;
  const dead = live.replace(`-${process.pid}-`, `-${ended}-`);
  const kept = [live, `hullcheck-elsewhere-${ended}-abc`, 'hullcheck-out', `${dead}.txt`];
  const space = workspace(Object.fromEntries([dead, ...kept].map((name) => [`${name}/file`, ''])));
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, space.folder);
  onTestFinished(() => vi.unstubAllEnvs());
  removeLeftovers();
  expect(space.list('.')).toEqual(kept.sort());
});
