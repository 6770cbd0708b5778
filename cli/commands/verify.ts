import { at, InputError } from '../../core/errors.js';
import { FORMATS } from '../../core/formats/options.js';
import { formatOf, readMesh, readPolyhedron } from '../../core/formats/read.js';
import type { Representation } from '../../core/representation.js';
import { integerRows } from '../../core/stored-rows.js';
import { accuracyOf, despiteRedundancy, explain, PASS, type Verdict } from '../../core/verdict.js';
import { judgeHull } from '../../oracles/hull/index.js';
import { plural } from '../../reports/summary.js';
import { type Rules, rulesFor, withDefaults } from '../../suites/check/settings.js';
import { nameOf, readText } from '../../suites/files.js';
import { readInputFile } from '../../suites/input-files.js';
import { type Command, choice, type Flags, inGroup, toggle, valued } from '../command.js';
import { exitCodeOf } from '../exit-codes.js';
import { INPUT_OPTIONS, inputOptionsFrom } from '../input-options.js';
import { print } from '../output.js';
import { printVerdict } from '../print-verdict.js';
import {
  BUDGET_OPTION,
  domainFrom,
  JUDGING_OPTIONS,
  ROUNDING_OPTIONS,
  settingsFrom,
} from '../shared-options.js';

export const command: Command = {
  usage: 'INPUT ANSWER [OPTIONS]',
  arity: [2, 2],
  options: {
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

async function run([inputPath, answerPath]: string[], flags: Flags): Promise<number> {
  if (inputPath === '-' && answerPath === '-')
    throw new InputError('only one file can be standard input');
  const implied = flags.tolerance === undefined ? {} : ({ arithmetic: 'float' } as const);
  const rules = rulesFor(withDefaults(settingsFrom(flags)), { ...implied, ...domainFrom(flags) });
  const { input } = readInputFile(inputPath, inputOptionsFrom(flags));
  const [content, name] = [readText(answerPath), nameOf(answerPath)];
  const named = choice('format', flags.answerFormat, FORMATS);
  const format = formatOf(content, { name, format: named, answering: input });
  let [verdict, proof]: [Verdict, string] = [PASS, ''];
  if (format === 'off') {
    const mesh = readMesh(content, name);
    const { judgeMesh } = await import('../../suites/judge-mesh.js');
    verdict = at(name, () => judgeMesh(input, mesh, rules));
    proof = `${plural(mesh.faces.length, 'face')}, ${inexactProof(verdict) ?? 'proven to cover the boundary once'}`;
  } else {
    const answer = readPolyhedron(content, {
      ...inputOptionsFrom(flags),
      name,
      format,
      answering: input,
    });
    [verdict, proof] = await judgeRows(input, answer, rules);
  }
  if (flags.json) print(JSON.stringify(verdict));
  else printVerdict(verdict, proof);
  return exitCodeOf(verdict.status);
}

/** The verdict, and what a pass shows. */
async function judgeRows(
  input: Representation,
  answer: Representation,
  { allowRedundant, budget, precision }: Rules,
): Promise<[Verdict, string]> {
  let verdict = judgeHull(input, answer, { budget });
  if (precision) {
    const [{ judgeRoundedRows }, { Subject }] = await Promise.all([
      import('../../oracles/float/index.js'),
      import('../../suites/subject.js'),
    ]);
    const subject = new Subject({ task: input.kind === 'V' ? 'facets' : 'vertices', input });
    verdict = judgeRoundedRows(subject, precision, answer, verdict);
  }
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
