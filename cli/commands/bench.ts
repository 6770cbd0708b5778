import { InputError, quote } from '../../core/errors.js';
import { chooseByName } from '../../core/names.js';
import { render } from '../../reports/render.js';
import { runBench } from '../../suites/bench/bench.js';
import { fileInstances, sweepInstances } from '../../suites/bench/instances.js';
import { BENCH_SUITES, CUSTOM } from '../../suites/bench/suites.js';
import { POSITIVE, parseNumberSetting } from '../../suites/parse-settings.js';
import type { BenchRun, BenchSettings } from '../../suites/record.js';
import { readRun } from '../../suites/record-file.js';
import { DEFAULT_SETTINGS } from '../../suites/settings.js';
import { parseTasks, TASKS } from '../../tasks/index.js';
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
import { INPUT_OPTIONS, inputOptionsFrom } from '../input-options.js';
import { interruptible } from '../interrupt.js';
import { warn } from '../output.js';
import { Progress } from '../progress.js';
import {
  builtInsFor,
  COMPETITOR_OPTIONS,
  competitorsFrom,
  DOMAIN_OPTIONS,
  JUDGING_OPTIONS,
  settingsFrom,
} from '../shared-options.js';
import { DEFAULT_OUT, Delivery } from '../write-reports.js';

const { strict: _, ...JUDGING } = JUDGING_OPTIONS;
const SAVE_EVERY_MS = 1000;
const MAX_OUTPUT = 500;

export const command: Command = {
  usage: '[IMPL...] [OPTIONS]',
  arity: [0, Infinity],
  options: {
    suite: valued(
      'quick (some minutes), full, or papers to test the claims of the five papers [quick]',
    ),
    sweep: repeatable(
      "Time a family at growing sizes, such as 'cube 4..10 H' or 'sphere 100..6400*2 3'",
    ),
    files: valued('Time these input files: all words up to the next option'),
    task: repeatable(`Only these tasks, of ${TASKS.join(', ')}`),
    'built-ins': toggle('Add all built-ins to the implementations named'),
    seed: valued(`For the order of the rows [${DEFAULT_SETTINGS.seed}]`),
    'sample-time': valued(
      'Seconds of samples for each cell [0.08 in quick, 0.1 in papers, else 0.5]',
    ),
    'warm-up': valued('Seconds for each process to warm a module up [4 times the sample time]'),
    processes: valued(
      'Fresh processes for each cell, or a range to go on while times are unsteady [3 in quick, 5..8 in full, 4 in papers, else 5..15]',
    ),
    out: valued(`The folder for the reports [${DEFAULT_OUT}]`),
    resume: toggle('Finish the interrupted run in that folder'),
    ...COMPETITOR_OPTIONS,
    ...DOMAIN_OPTIONS,
    ...JUDGING,
    timeout: {
      ...JUDGING.timeout,
      describe: 'Seconds for one answer [1 in quick, 2 in papers, else 10]',
    },
    'max-output': {
      ...JUDGING['max-output'],
      describe: `Megabytes that it may print for one answer [${MAX_OUTPUT}]`,
    },
    ...INPUT_OPTIONS,
  },
  examples: [
    ['bench', 'All built-ins, on the quick suite'],
    ['bench lrs cdd normaliz --built-ins --suite full', 'With three peers, at larger sizes'],
    ["bench ./my-hull.ts auto --sweep 'sphere 100..6400*2 3'", 'How two implementations scale'],
    ['bench --suite papers', "Whether each paper's claims hold, in work and in time"],
    ['bench lrs cdd --files a.ine b.ext', 'On your own files'],
  ],
  run,
};

function processesFrom(word: string | undefined): BenchSettings['processes'] {
  if (word === undefined) return undefined;
  const [, from, to = from] = /^(\d{1,3})(?:\.\.(\d{1,3}))?$/.exec(word) ?? [];
  const [least, most] = [Number(from), Number(to)];
  if (least >= 2 && most >= least) return [least, most];
  throw new InputError(
    `--processes must be from 2 to 999, or a range such as 5..15, not ${quote(word)}`,
  );
}

async function run(positionals: string[], flags: Flags): Promise<number> {
  const tasks = parseTasks(names(flags.task));
  const [sweeps, files] = [texts(flags.sweep), texts(flags.files)];
  const custom = flags.suite === undefined && sweeps.length + files.length > 0;
  const suite = custom ? CUSTOM : chooseByName('suite', text(flags.suite) ?? 'quick', BENCH_SUITES);
  const { runs, time, strict, ...defaults } = DEFAULT_SETTINGS;
  const sampleTime = parseNumberSetting(
    flags.sampleTime ?? suite.sampleTime,
    '--sample-time',
    POSITIVE,
  );
  const settings: BenchSettings = {
    ...defaults,
    maxOutput: MAX_OUTPUT,
    timeout: suite.timeout,
    ...settingsFrom(flags),
    suite: suite.name,
    sampleTime,
    warmUp: parseNumberSetting(flags.warmUp ?? 4 * sampleTime, '--warm-up', POSITIVE),
    processes: processesFrom(text(flags.processes)) ?? suite.processes,
  };
  const instances = [
    ...suite.sweeps
      .flatMap((spec) => sweepInstances(spec, settings.seed))
      .filter(({ instance }) => tasks?.includes(instance.task) ?? true),
    ...sweeps.flatMap((sweep) => sweepInstances({ sweep }, settings.seed, tasks)),
    ...files.flatMap((file) => fileInstances(file, tasks, inputOptionsFrom(flags))),
  ];
  const named = competitorsFrom(positionals, flags);
  const builtIns = builtInsFor(
    instances.map(({ instance }) => instance.task),
    flags,
  ).filter(({ use }) => !positionals.includes(use ?? ''));
  const fields = instances.flatMap(({ spec }) => spec?.field ?? []);
  const takesAll = flags.builtIns || named.length + fields.length === 0;
  const fielded = takesAll ? [] : builtIns.filter(({ use }) => fields.includes(use ?? ''));
  const competitors = [...(takesAll ? builtIns : fielded), ...named];
  const out = text(flags.out) ?? DEFAULT_OUT;
  const earlier = flags.resume ? readRun(out) : undefined;
  if (earlier?.kind === 'check')
    throw new InputError(`${out} holds a check, not a benchmark to resume`);
  const delivery = new Delivery(out, earlier !== undefined);

  const progress = new Progress();
  let [latest, savedAt]: [BenchRun | undefined, number] = [earlier, 0];
  const signal = interruptible();
  signal.addEventListener('abort', () => {
    progress.clear();
    const trouble = latest && delivery.save(latest);
    warn(trouble ?? 'to go on, repeat the command with --resume');
    process.exit(signal.reason);
  });
  const result = await runBench({
    ...{ competitors, fielded, instances, tasks, settings, earlier, claims: suite.claims },
    onProgress(record, step, share) {
      latest = record;
      progress.update(step, share);
      if (performance.now() - savedAt < SAVE_EVERY_MS) return;
      delivery.save(record);
      savedAt = performance.now();
    },
  }).finally(() => progress.clear());
  await delivery.deliver(result, await render(result, 'terminal'));
  return delivery.conclude(result);
}
