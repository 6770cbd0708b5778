import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, quote } from '../../core/errors.js';
import { chooseByName } from '../../core/names.js';
import { ensureWritable } from '../../formats/files.js';
import { checkTerminal, painter } from '../../reports/check-terminal.js';
import { plural } from '../../reports/summary.js';
import { expectNamed } from '../../runners/competitor.js';
import type { Shard } from '../../suites/check/blocks.js';
import { readKnownFailures, writeKnownFailures } from '../../suites/check/known-failures.js';
import { type CheckRequest, runCheck } from '../../suites/check/run.js';
import { readCorpus, savedFailures, saveFailure } from '../../suites/check/stored.js';
import { located, saveTest } from '../../suites/exhibit/regression/saving.js';
import { BUILT_IN_RUNS, DEFAULT_SETTINGS, withDefaults } from '../../suites/settings.js';
import { ALL_TASKS, parseTasks, TASKS } from '../../tasks/index.js';
import { allClassesOf } from '../../tasks/task.js';
import { staffCheck } from '../check-staff.js';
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
import { interruptible } from '../interrupt.js';
import { print, usesColour, warn } from '../output.js';
import { PARALLEL_GROUP, parallelOptions } from '../parallel-options.js';
import { Progress } from '../progress.js';
import { replayCommand } from '../replay-command.js';
import {
  builtInsFor,
  COMPETITOR_OPTIONS,
  competitorsFrom,
  DOMAIN_OPTIONS,
  JUDGING_OPTIONS,
  settingsFrom,
} from '../shared-options.js';
import { DEFAULT_OUT, Delivery } from '../write-reports.js';

const DEFAULT_KNOWN = 'hullcheck.known-failures.json';

export const command: Command = {
  usage: '[IMPL...] [OPTIONS]',
  arity: [0, Infinity],
  options: {
    task: repeatable(`Only these tasks, of ${TASKS.join(', ')}`),
    class: repeatable('Only these input classes, from "hullcheck list classes"'),
    seed: valued(`The same seed gives the same cases [${DEFAULT_SETTINGS.seed}]`),
    runs: valued(
      `Cases to generate for each task [${DEFAULT_SETTINGS.runs}; ${BUILT_IN_RUNS} when all built-ins run]`,
    ),
    time: valued(
      'Seconds for the whole run, shrinking included. The last case may add its --timeout',
    ),
    corpus: repeatable('Also run the input files under this folder'),
    out: valued(`The folder for reports and saved failures [${DEFAULT_OUT}]`),
    config: valued(`The config file, or none with --no-config [${CONFIG_FILE}]`),
    'known-failures': valued(`The list of accepted failures [${DEFAULT_KNOWN}]`),
    'update-known-failures': toggle('Accept the failures of this run, and write the list'),
    shard: {
      ...valued('Run one part of the cases, such as 2/4. "report" merges the parts'),
      group: PARALLEL_GROUP,
    },
    ...parallelOptions('all cores'),
    ...COMPETITOR_OPTIONS,
    ...DOMAIN_OPTIONS,
    ...JUDGING_OPTIONS,
  },
  examples: [
    ['check', `What ${CONFIG_FILE} names, or else all built-ins`],
    ['check ./my-hull.ts', 'A JS or TS module'],
    ['check hull.py', 'A Python file that defines ring(points), or any other task'],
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
  const startedAt = Date.now();
  const config = loadConfig(text(flags.config));
  const tasks = parseTasks(names(flags.task)) ?? config.tasks;
  const named = competitorsFrom(positionals, flags, config.implementations);
  const competitors = named.length > 0 ? named : builtInsFor(tasks, flags);
  const settings = withDefaults(
    { ...config.settings, ...settingsFrom(flags), ...classesFrom(flags) },
    named.length > 0 ? undefined : BUILT_IN_RUNS,
  );
  const out = text(flags.out) ?? config.out ?? DEFAULT_OUT;
  const acceptFailures = flags.updateKnownFailures === true;
  const shard = shardFrom(flags);
  if (shard && acceptFailures)
    throw new InputError('--update-known-failures needs a whole run, not a shard');
  const namedList = text(flags.knownFailures) ?? config.knownFailures;
  const list = namedList ?? DEFAULT_KNOWN;
  const known = existsSync(list) || (namedList && !acceptFailures) ? readKnownFailures(list) : [];
  const folders = flags.corpus === undefined ? config.corpus : texts(flags.corpus);
  const corpus = folders.length > 0 ? readCorpus(folders, tasks, { warn }) : undefined;
  if (flags.redis === undefined) competitors.forEach(expectNamed);
  const delivery = new Delivery(out);
  if (acceptFailures) ensureWritable(dirname(list));

  const stored = savedFailures(out, { warn });
  const request: CheckRequest = {
    competitors,
    tasks,
    settings,
    known,
    acceptFailures,
    stored,
    corpus,
    shard,
  };
  const staff = await staffCheck(request, flags, out);
  const progress = new Progress();
  const signal = interruptible();
  const { run: record, known: accepted } = await runCheck({
    ...{ ...request, ...staff.request, signal, startedAt, onRemark: warn },
    onProgress: (step, share) => progress.update(step, share),
    onSuite(suite, competitor) {
      for (const finding of suite.findings) {
        const { test } = finding;
        finding.test &&= located(finding.test, suite.task, competitor);
        delivery.attempt(() => {
          finding.file = saveFailure(out, suite.task, finding);
          finding.replay = replayCommand(finding.file, competitor, suite, settings);
          if (test) finding.test = saveTest(out, test, suite.task, competitor);
        });
      }
    },
  }).finally(() => progress.clear());

  record.remarks?.push(...staff.remarks());
  await delivery.deliver(record, checkTerminal(record, painter(usesColour())));
  if (acceptFailures && record.finished)
    delivery.attempt(() =>
      print(`Wrote ${plural(writeKnownFailures(list, accepted), 'known failure')} to ${list}`),
    );
  const code = delivery.conclude(record);
  staff.dismiss(record.finished);
  return signal.aborted ? signal.reason : code;
}

function classesFrom(flags: Flags): { classes?: string[] } {
  const all = ALL_TASKS.flatMap(allClassesOf);
  const classes = names(flags.class).map((name) => chooseByName('input class', name, all).name);
  return classes.length > 0 ? { classes } : {};
}

function shardFrom(flags: Flags): Shard | undefined {
  const given = text(flags.shard);
  if (given === undefined) return undefined;
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(given)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count)
    throw new InputError(`--shard must be K/N with K from 1 to N, not ${quote(given)}`);
  return { index, count };
}
