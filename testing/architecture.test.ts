import { expect, test } from 'vitest';
import { cycles, importsUnder, wrongImports } from '../scripts/layers.mjs';
import { ROOT } from './workspace.js';

const IMPORTS = importsUnder(ROOT);

test('each folder imports only from the layers below it, and there is no cycle', () => {
  expect(IMPORTS).toContainEqual(['cli/main.ts', 'cli/commands/check.ts']);
  expect([...wrongImports(IMPORTS), ...cycles(IMPORTS)]).toEqual([]);
});

test.each([
  ['oracles/edges.ts', 'algorithms/hull-tasks.ts'],
  ['runners/runners.ts', 'suites/settings.ts'],
  ['reports/merge.ts', 'suites/record-file.ts'],
])('%s may not import %s', (file, target) => {
  expect(wrongImports([...IMPORTS, [file, target]])).toEqual([`${file} may not import ${target}`]);
});

test.each([
  ['core/errors.ts', 'core/names.ts'],
  ['core/arithmetic/bits.ts', 'core/linear/lp.ts'],
  ['runners/isolation/process-table.ts', 'runners/workers/outcome.ts'],
])('an import in %s of %s closes a cycle of files or of folders', (file, target) => {
  expect(cycles([...IMPORTS, [file, target]])).not.toEqual([]);
});

test("no paper's algorithm calls another solver", () => {
  const folderOf = (path) => path.split('/').slice(0, 2).join('/');
  const papers = IMPORTS.filter(([file]) => /^algorithms\/(?!baselines)[^/]+\//.test(file));
  expect(
    papers.filter(
      ([file, target]) => !target.startsWith('core/') && folderOf(file) !== folderOf(target),
    ),
  ).toEqual([]);
});
