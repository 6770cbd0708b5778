import { at, InputError } from '../../core/errors.js';
import { FORMATS } from '../../core/formats/options.js';
import { formatOf, readMesh, readPolyhedron } from '../../core/formats/read.js';
import type { Representation } from '../../core/representation.js';
import { integerRows } from '../../core/stored-rows.js';
import { PASS, type Verdict } from '../../core/verdict.js';
import { judgeHull } from '../../oracles/hull/index.js';
import { plural } from '../../reports/summary.js';
import { withDefaults } from '../../suites/check/settings.js';
import { nameOf, readText } from '../../suites/files.js';
import { readInputFile } from '../../suites/input-files.js';
import type { CheckSettings } from '../../suites/record.js';
import { type Command, choice, type Flags, toggle, valued } from '../command.js';
import { exitCodeOf } from '../exit-codes.js';
import { INPUT_OPTIONS, inputOptionsFrom } from '../input-options.js';
import { print } from '../output.js';
import { printVerdict } from '../print-verdict.js';
import { BUDGET_OPTION, JUDGING_OPTIONS, settingsFrom } from '../shared-options.js';

export const command: Command = {
  usage: 'INPUT ANSWER [OPTIONS]',
  arity: [2, 2],
  options: {
    'allow-redundant': JUDGING_OPTIONS['allow-redundant'],
    float: {
      ...toggle('The answer is in floating point: match its rows within the tolerance'),
      group: 'Judging:',
    },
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
  ],
  run,
};

async function run([inputPath, answerPath]: string[], flags: Flags): Promise<number> {
  if (inputPath === '-' && answerPath === '-')
    throw new InputError('only one file can be standard input');
  const settings = withDefaults(settingsFrom(flags));
  const { input } = readInputFile(inputPath, inputOptionsFrom(flags));
  const [content, name] = [readText(answerPath), nameOf(answerPath)];
  const named = choice('format', flags.answerFormat, FORMATS);
  const format = formatOf(content, { name, format: named, answering: input });
  let [verdict, proof]: [Verdict, string] = [PASS, ''];
  if (format === 'off') {
    const mesh = readMesh(content, name);
    const { judgeMesh } = await import('../../suites/judge-mesh.js');
    verdict = at(name, () => judgeMesh(input, mesh));
    proof = `${plural(mesh.faces.length, 'face')}, proven to cover the boundary once`;
  } else {
    const answer = readPolyhedron(content, {
      ...inputOptionsFrom(flags),
      name,
      format,
      answering: input,
    });
    [verdict, proof] = await judgeRows(
      input,
      answer,
      settings,
      flags.float === true || flags.tolerance !== undefined,
    );
  }
  if (flags.json) print(JSON.stringify(verdict));
  else printVerdict(verdict, proof);
  return exitCodeOf(verdict.status);
}

/** The verdict, and what a pass shows. */
async function judgeRows(
  input: Representation,
  answer: Representation,
  { allowRedundant, budget, tolerance }: CheckSettings,
  isFloat: boolean,
): Promise<[Verdict, string]> {
  const verdict = isFloat
    ? await judgeFloat(tolerance, input, answer)
    : judgeHull(input, answer, { budget });
  const accepted = verdict.status === 'redundant' && allowRedundant;
  const proof = isFloat
    ? `within ${tolerance} of the proven answer`
    : `proven valid${accepted ? '' : ', minimal'} and complete`;
  return [
    accepted ? PASS : verdict,
    `${contents(answer)}, ${proof}${accepted ? ', with redundant rows' : ''}`,
  ];
}

async function judgeFloat(
  tolerance: number,
  input: Representation,
  answer: Representation,
): Promise<Verdict> {
  const [{ matchWithin }, { provenHull }] = await Promise.all([
    import('../../oracles/float/match.js'),
    import('../../suites/subject.js'),
  ]);
  return matchWithin(tolerance, input, provenHull(input), answer);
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
