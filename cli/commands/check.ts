import { appendFileSync, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BUILT_INS } from '../../algorithms/index.js';
import { checkJunit } from '../../reports/check-junit.js';
import { checkMarkdown } from '../../reports/check-markdown.js';
import { checkTerminal, painter } from '../../reports/check-terminal.js';
import { checkHtml } from '../../reports/html/check.js';
import { plural, runOutcome } from '../../reports/summary.js';
import { readKnownFailures, writeKnownFailures } from '../../suites/check/known-failures.js';
import { parseTasks } from '../../suites/check/parse-settings.js';
import { runCheck } from '../../suites/check/run.js';
import { BUILT_IN_RUNS, DEFAULT_SETTINGS, withDefaults } from '../../suites/check/settings.js';
import { corpusCases, savedFailures, saveFailure } from '../../suites/check/stored.js';
import { ensureWritable, withFile, writeAtomically } from '../../suites/files.js';
import type { CheckRun } from '../../suites/record.js';
import {
  type Command,
  type Flags,
  names,
  repeatable,
  text,
  texts,
  toggle,
  valued,
} from '../command.js';
import { CONFIG_FILE, loadConfig } from '../config.js';
import { EXIT } from '../exit-codes.js';
import { interruptible } from '../interrupt.js';
import { print, usesColour, warn } from '../output.js';
import { Progress } from '../progress.js';
import { replayCommand } from '../replay-command.js';
import {
  COMPETITOR_OPTIONS,
  competitorsFrom,
  DOMAIN_OPTIONS,
  JUDGING_OPTIONS,
  settingsFrom,
} from '../shared-options.js';

const DEFAULT_OUT = 'hullcheck-out';
const DEFAULT_KNOWN = 'hullcheck.known-failures.json';

export const command: Command = {
  usage: '[IMPL...] [OPTIONS]',
  arity: [0, Infinity],
  options: {
    task: repeatable('Only these tasks'),
    seed: valued(`The same seed gives the same cases [${DEFAULT_SETTINGS.seed}]`),
    runs: valued(
      `Cases to generate for each task [${DEFAULT_SETTINGS.runs}; ${BUILT_IN_RUNS} when all built-ins run]`,
    ),
    time: valued('Generate cases for this many seconds'),
    corpus: repeatable('Also run the input files under this folder'),
    out: valued(`The folder for reports and saved failures [${DEFAULT_OUT}]`),
    config: valued(`The config file, or none with --no-config [${CONFIG_FILE}]`),
    'known-failures': valued(`The list of accepted failures [${DEFAULT_KNOWN}]`),
    'update-known-failures': toggle('Accept the failures of this run, and write the list'),
    ...COMPETITOR_OPTIONS,
    ...DOMAIN_OPTIONS,
    ...JUDGING_OPTIONS,
  },
  examples: [
    ['check', `What ${CONFIG_FILE} names, or else all built-ins`],
    ['check ./my-hull.ts', 'A JS or TS module'],
    ["check --cmd 'cddexec_gmp --rep'", 'Any program that reads and prints cdd files'],
    [
      "check --cmd './hull3d {input}' --task facets --float --bounded --max-dimension 3",
      'A program with a narrower domain',
    ],
    ['check lrs --allow-redundant --time 600', 'A preset, for ten minutes'],
  ],
  run,
};

async function run(positionals: string[], flags: Flags): Promise<number> {
  const config = loadConfig(text(flags.config));
  const tasks = parseTasks(names(flags.task)) ?? config.tasks;
  const named = competitorsFrom(positionals, flags, config.implementations);
  const builtIns = BUILT_INS.filter((builtIn) => tasks?.some((task) => task in builtIn) ?? true);
  const competitors =
    named.length > 0
      ? named
      : competitorsFrom(
          [],
          flags,
          builtIns.map(({ name }) => ({ use: name })),
        );
  const settings = withDefaults(
    { ...config.settings, ...settingsFrom(flags) },
    named.length > 0 ? undefined : BUILT_IN_RUNS,
  );
  const out = text(flags.out) ?? config.out ?? DEFAULT_OUT;
  const acceptFailures = flags.updateKnownFailures === true;
  const namedList = text(flags.knownFailures) ?? config.knownFailures;
  const list = namedList ?? DEFAULT_KNOWN;
  const known = existsSync(list) || (namedList && !acceptFailures) ? readKnownFailures(list) : [];
  const folders = flags.corpus === undefined ? config.corpus : texts(flags.corpus);
  const corpus = folders.flatMap((folder) => corpusCases(folder, tasks, { warn }));
  for (const folder of [out, ...(acceptFailures ? [dirname(list)] : [])]) ensureWritable(folder);

  const progress = new Progress();
  const signal = interruptible();
  const outcome = await runCheck({
    ...{ competitors, tasks, settings, known, acceptFailures, signal },
    stored: [...savedFailures(out, { warn }), ...corpus],
    onProgress: (step, share) => progress.update(step, share),
    onSuite(suite, competitor) {
      for (const finding of suite.findings) {
        finding.file = saveFailure(out, suite.task, finding);
        finding.replay = replayCommand(finding.file, competitor, suite, settings);
      }
    },
  }).finally(() => progress.clear());

  print(checkTerminal(outcome.run, painter(usesColour())));
  await writeReports(out, outcome.run);
  if (signal.aborted) return signal.reason;
  if (acceptFailures)
    print(`Wrote ${plural(writeKnownFailures(list, outcome.known), 'known failure')} to ${list}`);
  return EXIT[runOutcome(outcome.run)];
}

async function writeReports(out: string, record: CheckRun): Promise<void> {
  writeAtomically(join(out, 'run.json'), `${JSON.stringify(record)}\n`);
  writeAtomically(join(out, 'junit.xml'), checkJunit(record));
  writeAtomically(join(out, 'report.html'), await checkHtml(record));
  const summary = process.env.GITHUB_STEP_SUMMARY;
  if (summary)
    withFile(summary, 'write the step summary', () =>
      appendFileSync(summary, checkMarkdown(record)),
    );
  warn(`reports are in ${out}`);
}
