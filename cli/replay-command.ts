import { basename, delimiter, dirname, relative } from 'node:path';
import { isInexact } from '../core/polyhedra/number-types.js';
import { type Competitor, competitorArguments } from '../runners/competitor.js';
import { shellCommand } from '../runners/shell.js';
import type { CheckSettings, SuiteResult } from '../suites/record.js';
import { DEFAULT_SETTINGS } from '../suites/settings.js';
import { optionName } from './command.js';

/** How to start this same program again from this folder. */
export function ownCommand(): string[] {
  const [, script] = process.argv;
  const near = relative('.', script);
  const path = near.startsWith('..') ? script : `./${near}`;
  if (basename(script) !== 'hullcheck') return ['node', path];
  if (script.endsWith('/node_modules/.bin/hullcheck')) return ['npx', 'hullcheck'];
  return (process.env.PATH ?? '').split(delimiter).includes(dirname(script))
    ? ['hullcheck']
    : [path];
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
