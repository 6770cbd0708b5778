import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { importSpecifier, withSlashes } from './paths.js';

test('only a separator becomes a slash', () => {
  expect(withSlashes('src\\hull.mjs', win32)).toBe('src/hull.mjs');
  expect(withSlashes('src\\hull.mjs', posix)).toBe('src\\hull.mjs');
});

test.each([
  ['C:\\p\\out\\regressions', 'C:\\p\\src\\hull.mjs', win32, '../../src/hull.mjs'],
  ['C:\\p', 'c:\\P\\src\\#1 100%.mjs', win32, './src/%231 100%25.mjs'],
  ['C:\\p', 'D:\\my code\\hull.mjs', win32, 'file:///D:/my%20code/hull.mjs'],
  ['C:\\p', '\\\\server\\share\\hull.mjs', win32, 'file://server/share/hull.mjs'],
  ['/p', '/p/a\\b?.mjs', posix, './a%5Cb%3F.mjs'],
  ['/p', '/p/..hull.mjs', posix, './..hull.mjs'],
])('a module in %s imports %s', (folder, file, rules, specifier) => {
  expect(importSpecifier(folder, file, rules)).toBe(specifier);
});
