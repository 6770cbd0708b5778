import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './workspace.js';

const MAY_IMPORT = {
  core: [],
  algorithms: ['core/'],
  generators: ['core/'],
  oracles: ['core/', 'algorithms/joswig-ziegler/'],
  suites: ['core/', 'algorithms/', 'generators/', 'oracles/'],
  reports: ['core/', 'suites/record.js'],
  cli: ['core/', 'algorithms/', 'generators/', 'oracles/', 'suites/', 'reports/'],
  library: ['core/', 'algorithms/', 'generators/', 'oracles/', 'suites/', 'reports/'],
};

function importsOf(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'))
    .map((name) => join(ROOT, folder, name))
    .flatMap((file) =>
      Array.from(
        readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g),
        (match) => ({
          file: relative(ROOT, file),
          target: relative(ROOT, join(dirname(file), match[1])),
        }),
      ),
    );
}

test.each(Object.entries(MAY_IMPORT))(
  '%s imports only from the layers below it',
  (folder, allowed) => {
    const imports = importsOf(folder);
    const permitted = ({ target }) =>
      [`${folder}/`, ...allowed].some((start) => target.startsWith(start));
    expect(imports.length).toBeGreaterThan(0);
    expect(imports.filter((entry) => !permitted(entry))).toEqual([]);
  },
);

test("no paper's algorithm calls another solver", () => {
  const folderOf = (path) => path.split('/').slice(0, 2).join('/');
  const papers = importsOf('algorithms').filter(({ file }) =>
    /^algorithms\/(?!baselines)[^/]+\//.test(file),
  );
  expect(
    papers.filter(
      ({ file, target }) => !target.startsWith('core/') && folderOf(file) !== folderOf(target),
    ),
  ).toEqual([]);
});
