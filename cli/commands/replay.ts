import { InputError } from '../../core/errors.js';
import { accuracyOf, explain, isFailure } from '../../core/verdict.js';
import { exhibitDetails } from '../../reports/check-terminal.js';
import { withRunners } from '../../runners/runners.js';
import { methodsFor } from '../../suites/check/stored.js';
import { Examiner } from '../../suites/examiner.js';
import { exhibit } from '../../suites/exhibit/index.js';
import { located } from '../../suites/exhibit/regression/saving.js';
import { withDefaults } from '../../suites/settings.js';
import { Subject } from '../../tasks/facts/subject.js';
import { hullTaskFor, parseTasks, taskOf } from '../../tasks/index.js';
import { readInputFile } from '../../tasks/input-files.js';
import { type Command, type Flags, names, valued } from '../command.js';
import { EXIT } from '../exit-codes.js';
import { INPUT_OPTIONS, inputOptionsFrom } from '../input-options.js';
import { exitOnInterrupt } from '../interrupt.js';
import { print } from '../output.js';
import { exitCodeOf, printVerdict } from '../print-verdict.js';
import {
  COMPETITOR_OPTIONS,
  competitorsFrom,
  DOMAIN_OPTIONS,
  JUDGING_OPTIONS,
  KEEP_OPTION,
  keepFrom,
  settingsFrom,
} from '../shared-options.js';

export const command: Command = {
  usage: 'FILE [IMPL] [OPTIONS]',
  arity: [1, 2],
  options: {
    task: valued('The task, for a file that does not say [facets or vertices]'),
    keep: KEEP_OPTION,
    ...COMPETITOR_OPTIONS,
    ...DOMAIN_OPTIONS,
    ...JUDGING_OPTIONS,
    ...INPUT_OPTIONS,
  },
  examples: [
    [
      'replay hullcheck-out/failures/facets-0123456789ab.ext ./my-hull.ts',
      'Is this failure fixed?',
    ],
    ["replay cube.ine --cmd 'lrs {input}'", 'Judge a program on any file'],
  ],
  run,
};

async function run([file, ...positionals]: string[], flags: Flags): Promise<number> {
  const competitors = competitorsFrom(positionals, flags);
  if (competitors.length !== 1)
    throw new InputError('name exactly one implementation: IMPL, --cmd or --process');
  const settings = withDefaults(settingsFrom(flags));
  const { input, saved } = readInputFile(file, inputOptionsFrom(flags));
  const tasks = parseTasks(names(flags.task)) ?? [
    saved ? taskOf(saved.task) : hullTaskFor(input.kind),
  ];
  const suitable = methodsFor(input, tasks);
  if (suitable.length === 0)
    throw new InputError(`${tasks.join(' or ')} takes no ${input.kind}-representation`);
  let code: number = EXIT.inconclusive;
  exitOnInterrupt();
  await withRunners({ competitors, tasks, settings }, async (runner) => {
    const offered = suitable.filter((method) => runner.methods.includes(method));
    const task = offered.find((method) => method === saved?.task) ?? offered[0] ?? suitable[0];
    const subject = new Subject({ ...saved, ...keepFrom(flags), task, input });
    const examiner = new Examiner(runner, settings);
    const trial = await examiner.replay(subject);
    const { verdict, call } = trial;
    printVerdict(
      verdict,
      accuracyOf(verdict)?.error ? explain(verdict) : 'the answer is proven right',
    );
    if (isFailure(verdict.status) && call === 'second')
      print('The first call passed. This is the second.');
    if (isFailure(verdict.status)) {
      const shown = await exhibit(examiner, subject, trial, call);
      const test = shown.test && located(shown.test, task, competitors[0]);
      print(exhibitDetails({ ...shown, test, input: subject.text }));
    }
    code = exitCodeOf(verdict.status);
  });
  return code;
}
