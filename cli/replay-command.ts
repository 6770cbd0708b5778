import path, { type PlatformPath } from 'node:path';
import { isInexact } from '../core/polyhedra/number-types.js';
import { type Competitor, competitorArguments } from '../runners/competitor.js';
import { withSlashes } from '../runners/paths.js';
import { shellCommand } from '../runners/shell.js';
import type { CheckSettings, SuiteResult } from '../suites/record.js';
import { DEFAULT_SETTINGS } from '../suites/settings.js';
import { optionName } from './command.js';

/** How to start this same program again from this folder. */
export function ownCommand(
  script: string = process.argv[1],
  rules: PlatformPath = path,
  folder: string = process.cwd(),
): string[] {
  const near = withSlashes(rules.relative(folder, script), rules);
  const whole = withSlashes(script, rules);
  // pnpm, and every package manager on Windows, starts the file itself and not a link to it.
  const own = /^(?:\.\.\/)*node_modules\/(?:\.pnpm\/[^/]+\/node_modules\/)?hullcheck\/cli\/[^/]+$/;
  if (whole.endsWith('/node_modules/.bin/hullcheck') || own.test(near)) return ['npx', 'hullcheck'];
  // Yarn's Plug'n'Play has no node_modules, so only Yarn can start the program.
  if (whole.includes('/.yarn/unplugged/')) return ['yarn', 'hullcheck'];
  const file = near.startsWith('..') || rules.isAbsolute(near) ? whole : `./${near}`;
  if (rules.basename(script) !== 'hullcheck') return ['node', file];
  const isOnPath = (process.env.PATH ?? '').split(rules.delimiter).includes(rules.dirname(script));
  return isOnPath ? ['hullcheck'] : [file];
}

/** A command to paste, with every setting that bears on the verdict. */
export function replayCommand(
  file: string,
  competitor: Competitor,
  { domain }: SuiteResult,
  settings: CheckSettings,
): string {
  const keys = ['allowRedundant', 'strict', 'tolerance', 'timeout', 'memory', 'maxOutput'] as const;
  const changed = keys
    .filter((key) => settings[key] !== DEFAULT_SETTINGS[key])
    .flatMap((key) =>
      settings[key] === true ? [optionName(key)] : [optionName(key), String(settings[key])],
    );
  const { arithmetic, digits, byTask } = competitor.domain ?? {};
  const declared = [
    ...((arithmetic || byTask) && domain.arithmetic ? [`--${domain.arithmetic}`] : []),
    ...((digits || byTask) && domain.digits && isInexact(domain)
      ? ['--digits', String(domain.digits)]
      : []),
  ];
  return shellCommand([
    ...ownCommand(),
    'replay',
    file,
    ...competitorArguments(competitor),
    ...declared,
    ...changed,
  ]);
}
