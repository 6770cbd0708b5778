import { at, InputError } from '../../core/errors.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import { integerRows } from '../../core/polyhedra/stored-rows.js';
import { accuracyOf, despiteRedundancy, explain, PASS, type Verdict } from '../../core/verdict.js';
import { nameOf, readText } from '../../formats/files.js';
import { parseExactJson } from '../../formats/json.js';
import { readMesh } from '../../formats/off.js';
import { FORMATS, formatOf, readPolyhedron } from '../../formats/read.js';
import { judgeRoundedRows } from '../../oracles/float/index.js';
import { judgeHull } from '../../oracles/hull/index.js';
import { plural } from '../../reports/summary.js';
import { rulesFor, withDefaults } from '../../suites/settings.js';
import { Subject } from '../../tasks/facts/subject.js';
import { hullTaskFor, METHODS } from '../../tasks/index.js';
import { readInputFile } from '../../tasks/input-files.js';
import { judgeAnswer, type Rules, taskRefusal } from '../../tasks/judge-answer.js';
import { judgeMesh } from '../../tasks/judge-mesh.js';
import { type Command, choice, type Flags, inGroup, toggle, valued } from '../command.js';
import { exitCodeOf } from '../exit-codes.js';
import { INPUT_OPTIONS, inputOptionsFrom } from '../input-options.js';
import { print } from '../output.js';
import { printVerdict } from '../print-verdict.js';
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

export const command: Command = {
  usage: 'INPUT ANSWER [OPTIONS]',
  arity: [2, 2],
  options: {
    task: valued(`One of ${METHODS.join(', ')} [facets or vertices]`),
    keep: KEEP_OPTION,
    orientation: { ...ORIENTATION_OPTION, group: 'Judging:' },
    'allow-redundant': JUDGING_OPTIONS['allow-redundant'],
    ...inGroup('Judging:', ROUNDING_OPTIONS),
    strict: JUDGING_OPTIONS.strict,
    tolerance: JUDGING_OPTIONS.tolerance,
    budget: { ...BUDGET_OPTION, group: 'Judging:' },
    json: toggle('Print the verdict as JSON'),
    'answer-format': valued('The format of the answer, where that is ambiguous'),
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
  ],
  run,
};

function run([inputPath, answerPath]: string[], flags: Flags): number {
  if (inputPath === '-' && answerPath === '-')
    throw new InputError('only one file can be standard input');
  const implied = flags.tolerance === undefined ? {} : ({ arithmetic: 'float' } as const);
  const rules = rulesFor(withDefaults(settingsFrom(flags)), { ...implied, ...domainFrom(flags) });
  const { input, saved } = readInputFile(inputPath, inputOptionsFrom(flags));
  const task = choice('task', flags.task, METHODS) ?? hullTaskFor(input.kind);
  const subject = new Subject({ ...saved, ...keepFrom(flags), task, input });
  const refusal = taskRefusal(subject);
  if (refusal) throw new InputError(`${nameOf(inputPath)}: ${refusal}`);
  const [content, name] = [readText(answerPath), nameOf(answerPath)];
  const named = choice('format', flags.answerFormat, FORMATS);
  const options = { ...inputOptionsFrom(flags), name, format: named, answering: input };
  let [verdict, proof]: [Verdict, string] = [PASS, ''];
  if (task !== hullTaskFor(input.kind)) {
    verdict = judgeAnswer(subject, parseExactJson(content, name), rules);
    proof = inexactProof(verdict) ?? 'the answer is proven right';
  } else if (formatOf(content, options) === 'off') {
    const mesh = readMesh(content, name);
    verdict = at(name, () => judgeMesh(input, mesh, rules));
    proof = `${plural(mesh.faces.length, 'face')}, ${inexactProof(verdict) ?? 'proven to cover the boundary once'}`;
  } else [verdict, proof] = judgeRows(subject, readPolyhedron(content, options), rules);
  if (flags.json) print(JSON.stringify(verdict));
  else printVerdict(verdict, proof);
  return exitCodeOf(verdict.status);
}

/** The verdict, and what a pass shows. */
function judgeRows(
  subject: Subject,
  answer: Representation,
  { allowRedundant, budget, precision }: Rules,
): [Verdict, string] {
  const exact = judgeHull(subject.input, answer, { budget });
  const verdict = precision ? judgeRoundedRows(subject, precision, answer, exact) : exact;
  const final = allowRedundant ? despiteRedundancy(verdict) : verdict;
  const accepted = final !== verdict;
  const proof = inexactProof(final) ?? `proven valid${accepted ? '' : ', minimal'} and complete`;
  return [final, `${contents(answer)}, ${proof}${accepted ? ', with redundant rows' : ''}`];
}

function inexactProof(verdict: Verdict): string | undefined {
  return accuracyOf(verdict)?.error ? explain(verdict) : undefined;
}

function contents(answer: Representation): string {
  const rows = integerRows(answer);
  const linear = answer.linearity.length;
  const points = answer.kind === 'V' ? rows.filter((row) => row[0] > 0).length : 0;
  const counts: [number, string, string?][] =
    answer.kind === 'V'
      ? [
          [points, 'point'],
          [rows.length - linear - points, 'ray'],
          [linear, 'line'],
        ]
      : [
          [linear, 'equation'],
          [rows.length - linear, 'inequality', 'inequalities'],
        ];
  const parts = counts.filter(([count]) => count > 0).map((part) => plural(...part));
  return parts.join(', ') || (answer.kind === 'V' ? 'the empty set' : 'the whole space');
}
