import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '../../core/errors.js';
import { writeAtomically } from '../../formats/files.js';
import { shippedFile } from '../../runners/adapters/node-command.js';
import { shellCommand } from '../../runners/shell.js';
import { type Command, choice, type Flags, toggle, valued } from '../command.js';
import { CONFIG_FILE, CONFIG_VERSION } from '../config.js';
import { EXIT } from '../exit-codes.js';
import { print } from '../output.js';
import { ownCommand } from '../replay-command.js';

interface Template {
  example: string;
  file: string;
  /** Further files of examples/, written as they are. */
  beside?: string[];
  /** For a language that is compiled: the command, and the program that it makes. */
  build?: { command: string; program: string };
}

const TEMPLATES = {
  ts: { example: 'monotone-chain.ts', file: 'hullcheck.adapter.ts' },
  js: { example: 'brute-force.mjs', file: 'hullcheck.adapter.mjs' },
  python: { example: 'monotone-chain.py', file: 'hullcheck_adapter.py' },
  cpp: {
    example: 'monotone-chain.cpp',
    file: 'hullcheck_adapter.cpp',
    beside: ['hullcheck.hpp'],
    build: {
      command: 'c++ -std=c++17 -O2 -o hullcheck_adapter hullcheck_adapter.cpp',
      program: './hullcheck_adapter',
    },
  },
} satisfies Record<string, Template>;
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
    ['init --language python --github', 'A plain Python file, checked on every push'],
    ['init --language cpp', 'A C++ header, and a main to fill in'],
  ],
  run,
};

function example(name: string): string {
  return readFileSync(shippedFile(`examples/${name}`), 'utf8');
}

/** By lock file. The action is in node_modules, which Yarn makes only on request. */
const INSTALLS = {
  'pnpm-lock.yaml': 'npx --yes pnpm install --frozen-lockfile',
  'yarn.lock': 'corepack enable && YARN_NODE_LINKER=node-modules yarn install --frozen-lockfile',
};

function workflow({ build }: Template): string {
  const [, install = 'npm ci'] = Object.entries(INSTALLS).find(([lock]) => existsSync(lock)) ?? [];
  const steps = [install, ...(build ? [build.command] : [])];
  return example('github-workflow.yml').replace(/^( *- run: )npm ci\n/m, (_, start) =>
    steps.map((step) => `${start}${step}\n`).join(''),
  );
}

function run(_: string[], flags: Flags): number {
  const language = choice('language', flags.language, LANGUAGES) ?? 'ts';
  const template: Template = TEMPLATES[language];
  const { example: source, file, beside = [], build } = template;
  const implementation = build ? { process: build.program } : `./${file}`;
  const files = {
    [file]: example(source).replaceAll(source, file),
    ...Object.fromEntries(beside.map((name) => [name, example(name)])),
    [CONFIG_FILE]: `${JSON.stringify({ version: CONFIG_VERSION, implementations: [implementation] }, null, 2)}\n`,
    ...(flags.github === true && {
      '.github/workflows/hullcheck.yml': workflow(template),
    }),
  };
  const taken = Object.keys(files).find((path) => existsSync(path));
  if (taken) throw new InputError(`${taken} already exists, so nothing was written`);
  for (const [path, content] of Object.entries(files)) writeAtomically(path, content);
  print(`Wrote ${Object.keys(files).join(', ')}.`);
  const steps = [...(build ? [build.command] : []), shellCommand([...ownCommand(), 'check'])];
  print(`Run "${steps.join(' && ')}", and then put your own code into ${file}.`);
  return EXIT.pass;
}
