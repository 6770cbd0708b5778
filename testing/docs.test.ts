import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { FORMATS } from '../formats/read.js';
import { METHODS } from '../tasks/index.js';
import { testWith } from './peers.js';
import { BIN, ROOT, workspace } from './workspace.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

function blocksOf(page) {
  return Array.from(textOf(page).matchAll(/^```(\w+)(.*)\n([\s\S]*?)^```$/gm), (match) => ({
    language: match[1],
    info: match[2].trim(),
    text: match[3],
  }));
}

/** An empty project in which this checkout stands for the installed package. */
function project() {
  const space = workspace({ 'package.json': '{}' });
  mkdirSync(space.path('node_modules/.bin'), { recursive: true });
  const link = (target, name) => symlinkSync(target, space.path(`node_modules/${name}`));
  link(ROOT, 'hullcheck');
  link(BIN, '.bin/hullcheck');
  for (const name of ['@jscad', 'fast-check', 'vitest', '.bin/vitest'])
    link(join(ROOT, 'node_modules', name), name);
  return space;
}

for (const page of PAGES) {
  const blocks = blocksOf(page);
  const commands = blocks.filter(({ language }) => language === 'sh').map(({ text }) => text);
  if (commands.length === 0) continue;
  const programs = ['python', 'lrs'].filter((word) => commands.join().includes(word));
  testWith(...programs.map((word) => (word === 'python' ? 'python3' : word)))(
    `the examples in ${page} run as printed`,
    () => {
      const space = project();
      const env = { PATH: `${space.path('node_modules/.bin')}:${process.env.PATH}` };
      let printed = '';
      for (const { language, info, text } of blocks) {
        const title = /title="(.+)"/.exec(info)?.[1];
        if (title) space.write(title, text);
        if (info === 'output') expect(printed).toContain(text);
        if (language !== 'sh') continue;
        const { code, out, err } = space.shell(`set -e\n${text}`, { env });
        expect(code, `${text}\n${out}\n${err}`).toBe(Number(/exit=(\d)/.exec(info)?.[1] ?? 0));
        printed = out;
      }
    },
  );
}

test('the messages in the docs follow the schema', () => {
  const follows = new Ajv({ strictTypes: false }).compile(
    JSON.parse(textOf('docs/protocol.schema.json')),
  );
  const messages = blocksOf('docs/protocol.md').filter(({ info }) => info === 'message');
  expect(messages.map(({ text }) => follows(JSON.parse(text)))).toEqual([true, true, true, true]);
  expect(follows({ id: 1 })).toBe(false);
});

test.each([
  ['task', 'docs/testing.md', METHODS],
  ['format', 'docs/formats.md', FORMATS],
])('every %s has a row in a table of %s', (_, page, names) => {
  const heads = textOf(page)
    .match(/^\| `[^`]+`/gm)
    .join(' ');
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(heads))).toEqual([]);
});

test('every link in the docs leads to a file, and to a heading in it', () => {
  const anchorsOf = (page) =>
    Array.from(textOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    Array.from(textOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g))
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
