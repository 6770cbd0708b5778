import { InputError } from '../../core/errors.js';
import { nameOf } from '../../formats/files.js';
import { FORMATS, readSource } from '../../formats/read.js';
import { rulesFor, withDefaults } from '../../suites/settings.js';
import { Subject } from '../../tasks/facts/subject.js';
import { hullTaskFor, METHODS } from '../../tasks/index.js';
import { readInputFile } from '../../tasks/input-files.js';
import { type Rules, taskRefusal } from '../../tasks/judge-answer.js';
import { type Command, choice, type Flags, inGroup, toggle, valued } from '../command.js';
import { INPUT_OPTIONS, inputOptionsFrom } from '../input-options.js';
import { print } from '../output.js';
import { exitCodeOf, printVerdict } from '../print-verdict.js';
import {
  BUDGET_OPTION,
  domainFrom,
  JUDGING_OPTIONS,
  KEEP_OPTION,
  keepFrom,
  ORIENTATION_OPTION,
  ROUNDING_OPTIONS,
  settingsFrom,
} from '../shared-options.js';
import { verifyHull } from '../verify-hull.js';
import { verifyTask, verifyUntold } from '../verify-task.js';

export const command: Command = {
  usage: 'INPUT ANSWER [OPTIONS]',
  arity: [2, 2],
  options: {
    task: valued(`One of ${METHODS.join(', ')} [told from the answer]`),
    keep: KEEP_OPTION,
    orientation: { ...ORIENTATION_OPTION, group: 'Judging:' },
    'allow-redundant': JUDGING_OPTIONS['allow-redundant'],
    ...inGroup('Judging:', ROUNDING_OPTIONS),
    strict: JUDGING_OPTIONS.strict,
    tolerance: JUDGING_OPTIONS.tolerance,
    budget: { ...BUDGET_OPTION, group: 'Judging:' },
    json: toggle('Print the verdict as JSON'),
    'answer-format': valued('The format of the answer, where that is ambiguous'),
    'answer-rows': valued('What the rows of a bare table in the answer mean, as for --rows'),
    'index-base': valued(
      'The first index in the answer, 0 or 1 [0, unless the answer rules that out]',
    ),
    ...INPUT_OPTIONS,
  },
  examples: [
    ['verify cube.ine cube.ext', 'Prove that cube.ext lists exactly the vertices of cube.ine'],
    [
      'verify cube.ine - --allow-redundant < lrs.out',
      'Take the answer from stdin, as lrs printed it',
    ],
    ['verify points.csv hull.off', 'Prove that a mesh is the boundary of the hull'],
    ['verify points.csv hull.off --float', 'Prove how far a mesh from floating point is from that'],
    ['verify sites.csv cells.json --task delaunay --float', 'Any other task'],
  ],
  run,
};

function run([inputPath, answerPath]: string[], flags: Flags): number {
  if (inputPath === '-' && answerPath === '-')
    throw new InputError('only one file can be standard input');
  const rules = rulesFrom(flags);
  const { input, saved } = readInputFile(inputPath, inputOptionsFrom(flags));
  const hullTask = hullTaskFor(input.kind);
  const task =
    choice('task', flags.task, METHODS) ?? (flags.keep === undefined ? undefined : 'projection');
  const subject = new Subject({ ...saved, ...keepFrom(flags), task: task ?? hullTask, input });
  const refusal = taskRefusal(subject);
  if (refusal) throw new InputError(`${nameOf(inputPath)}: ${refusal}`);
  const options = {
    ...inputOptionsFrom({ ...flags, rows: flags.answerRows }),
    name: nameOf(answerPath),
    format: choice('format', flags.answerFormat, FORMATS),
  };
  const verify = task === undefined ? verifyUntold : task === hullTask ? verifyHull : verifyTask;
  const [verdict, proof] = verify(
    subject,
    { source: readSource(answerPath, options), options },
    rules,
  );
  if (flags.json) print(JSON.stringify(verdict));
  else printVerdict(verdict, proof);
  return exitCodeOf(verdict.status);
}

function rulesFrom(flags: Flags): Rules {
  const implied = flags.tolerance === undefined ? {} : ({ arithmetic: 'float' } as const);
  const base = choice('index base', flags.indexBase, ['0', '1']);
  return {
    ...rulesFor(withDefaults(settingsFrom(flags)), { ...implied, ...domainFrom(flags) }),
    indexBase: base === undefined ? 'any' : base === '1' ? 1 : 0,
  };
}
