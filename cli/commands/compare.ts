import { InputError } from '../../core/errors.js';
import { indent } from '../../reports/check-terminal.js';
import { compareBenchmarks } from '../../reports/compare/benchmarks.js';
import { compareChecks } from '../../reports/compare/checks.js';
import type { Comparison } from '../../reports/compare/comparison.js';
import { oneLine } from '../../reports/escape.js';
import { plural } from '../../reports/summary.js';
import { parseNumberSetting } from '../../suites/parse-settings.js';
import { readRun } from '../../suites/record-file.js';
import { type Command, choice, type Flags, valued } from '../command.js';
import { EXIT } from '../exit-codes.js';
import { print } from '../output.js';

const FACTOR = [
  'a factor of at least 1, such as 1.25',
  (x: number): boolean => x >= 1 && Number.isFinite(x),
] as const;

export const command: Command = {
  usage: 'OLD NEW [OPTIONS]',
  arity: [2, 2],
  options: {
    gate: valued('What counts besides new failures: time, counters or both [time]'),
    threshold: valued(
      'The factor by which a time may grow, if that is also beyond the noise [1.25]',
    ),
    'counter-threshold': valued('The factor by which a work counter may grow [1]'),
  },
  examples: [
    ['compare before/run.json after/run.json', 'Exit with 1 if something newly fails or is slower'],
    ['compare before after --gate counters', 'Gate on work counters, which have no noise'],
  ],
  run,
};

function compare([oldPath, newPath]: string[], flags: Flags): Comparison {
  const gate = choice('gate', flags.gate, ['time', 'counters', 'both']) ?? 'time';
  const time = parseNumberSetting(flags.threshold ?? 1.25, '--threshold', FACTOR);
  const counters = parseNumberSetting(flags.counterThreshold ?? 1, '--counter-threshold', FACTOR);
  const [before, after] = [readRun(oldPath), readRun(newPath)];
  if (before.kind === 'check' && after.kind === 'check') return compareChecks(before, after);
  if (before.kind === 'check' || after.kind === 'check')
    throw new InputError('a check cannot be compared with a benchmark');
  return compareBenchmarks(before, after, {
    time: gate === 'counters' ? undefined : time,
    counters: gate === 'time' ? undefined : counters,
  });
}

function run(paths: string[], flags: Flags): number {
  const { shared, regressions, improvements, notes, doubts } = compare(paths, flags);
  if (shared === 0)
    doubts.push(
      'the runs share no case. They need the same names (see --name), seed and instances',
    );
  for (const [title, lines] of Object.entries({
    Notes: notes,
    Doubts: doubts,
    Improvements: improvements,
    Regressions: regressions,
  })) {
    if (lines.length > 0) print(`${title}:\n${indent(lines.map(oneLine).join('\n'))}\n\n`);
  }
  if (regressions.length === 0 && doubts.length > 0) {
    print(`Inconclusive: ${plural(doubts.length, 'doubt')} in ${plural(shared, 'shared result')}.`);
    return EXIT.inconclusive;
  }
  print(
    `${regressions.length > 0 ? 'Failed' : 'Passed'}: ${plural(regressions.length, 'regression')} in ${plural(shared, 'shared result')}.`,
  );
  return regressions.length > 0 ? EXIT.fail : EXIT.pass;
}
