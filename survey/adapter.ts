// From an entry to something that `hullcheck check` can run.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { shellCommand } from '../runners/shell.js';
import type { Entry } from './library.js';
import { BUILD, ROOT, succeed } from './programs.js';

export const COMPILER = ['g++', '-std=c++17', '-O1'];

/** The text of its adapter, with the constants filled in after the opening comment. */
export function sourceOf({ adapter, constants = {} }: Entry): string {
  const lines = Object.entries(constants).map(([name, value]) =>
    extname(adapter) === '.cpp' ? `#define ${name} ${value}\n` : `${name} = ${value}\n`,
  );
  const text = readFileSync(join(ROOT, adapter), 'utf8');
  return text.replace(/^((\/\/|#[ !]).*\n)*/, (comment) => comment + lines.join(''));
}

/** A program is kept for as long as its source, the library and the flags are the same. */
export async function compile(source: string, links: string[], version: string): Promise<string> {
  const header = readFileSync(join(ROOT, 'examples/hullcheck.hpp'), 'utf8');
  const inputs = [source, source.includes('hullcheck.hpp') && header, COMPILER, links, version];
  const hash = createHash('sha256').update(JSON.stringify(inputs)).digest('hex');
  const program = join(BUILD, hash.slice(0, 16));
  if (existsSync(program)) return program;
  const include = source.includes('hullcheck.hpp') ? ['-Iexamples'] : [];
  writeFileSync(`${program}.cpp`, source);
  await succeed([...COMPILER, ...include, `${program}.cpp`, '-o', `${program}.new`, ...links]);
  renameSync(`${program}.new`, program);
  return program;
}

/** The arguments that name it. */
export async function prepare(entry: Entry, id: string, version: string): Promise<string[]> {
  if (extname(entry.adapter) === '.cpp')
    return [
      '--process',
      shellCommand([await compile(sourceOf(entry), entry.links ?? [], version)]),
    ];
  if (!entry.constants && !entry.domain) return [entry.adapter];
  const file = join(BUILD, id + extname(entry.adapter));
  const wrapper = `import adapter from '../../${entry.adapter}';
export default { ...adapter, domain: ${JSON.stringify(entry.domain)} };`;
  writeFileSync(file, entry.domain ? wrapper : sourceOf(entry));
  return [file];
}
