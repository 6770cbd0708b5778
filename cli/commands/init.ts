import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { InputError } from '../../core/errors.js';
import { writeAtomically } from '../../formats/files.js';
import { shellCommand } from '../../runners/shell.js';
import { type Command, choice, type Flags, toggle, valued } from '../command.js';
import { CONFIG_FILE, CONFIG_VERSION } from '../config.js';
import { EXIT } from '../exit-codes.js';
import { print } from '../output.js';
import { ownCommand } from '../replay-command.js';

const TEMPLATES = {
  ts: { example: 'monotone-chain.ts', file: 'hullcheck.adapter.ts' },
  js: { example: 'brute-force.mjs', file: 'hullcheck.adapter.mjs' },
  python: { example: 'adapter.py', file: 'hullcheck_adapter.py' },
};
const LANGUAGES = Object.keys(TEMPLATES) as (keyof typeof TEMPLATES)[];

export const command: Command = {
  usage: '[OPTIONS]',
  arity: [0, 0],
  options: {
    language: valued(`One of ${LANGUAGES.join(', ')} [ts]`),
    github: toggle('Also write a GitHub workflow'),
  },
  examples: [
    ['init', 'A TypeScript adapter with a boundary function'],
    ['init --language js', 'A JavaScript adapter with exact rows'],
    ['init --language python --github', 'A Python process, checked on every push'],
  ],
  run,
};

function example(name: string): string {
  const root = dirname(createRequire(import.meta.url).resolve('#package'));
  return readFileSync(join(root, 'examples', name), 'utf8');
}

function run(_: string[], flags: Flags): number {
  const language = choice('language', flags.language, LANGUAGES) ?? 'ts';
  const { example: source, file } = TEMPLATES[language];
  const implementation = language === 'python' ? { process: `python3 ${file}` } : `./${file}`;
  const files = {
    [file]: example(source).replaceAll(source, file),
    [CONFIG_FILE]: `${JSON.stringify({ version: CONFIG_VERSION, implementations: [implementation] }, null, 2)}\n`,
    ...(flags.github === true && {
      '.github/workflows/hullcheck.yml': example('github-workflow.yml'),
    }),
  };
  const taken = Object.keys(files).find((path) => existsSync(path));
  if (taken) throw new InputError(`${taken} already exists, so nothing was written`);
  for (const [path, content] of Object.entries(files)) writeAtomically(path, content);
  print(`Wrote ${Object.keys(files).join(', ')}.`);
  print(
    `Run "${shellCommand([...ownCommand(), 'check'])}", and then put your own code into ${file}.`,
  );
  return EXIT.pass;
}
