import { InputError } from '../../core/errors.js';
import { type Representation, roles } from '../../core/representation.js';
import { PASS, type Verdict } from '../../core/verdict.js';
import { judgeHull } from '../../oracles/hull/index.js';
import { plural } from '../../reports/summary.js';
import { DEFAULT_SETTINGS } from '../../suites/check/settings.js';
import { readRepresentation } from '../../suites/input-files.js';
import { type Command, type Flags, toggle } from '../command.js';
import { exitCodeOf } from '../exit-codes.js';
import { print, warn } from '../output.js';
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
  },
  examples: [
    ['verify cube.ine cube.ext', 'Prove that cube.ext lists exactly the vertices of cube.ine'],
    [
      'verify cube.ine - --allow-redundant < lrs.out',
      'Take the answer from stdin, as lrs printed it',
    ],
  ],
  run,
};

async function run([inputPath, answerPath]: string[], flags: Flags): Promise<number> {
  if (inputPath === '-' && answerPath === '-')
    throw new InputError('only one file can be standard input');
  const { allowRedundant, budget, tolerance } = { ...DEFAULT_SETTINGS, ...settingsFrom(flags) };
  const input = readRepresentation(inputPath, { warn });
  const answer = readRepresentation(answerPath, { warn, answering: input });
  const isFloat = flags.float === true || flags.tolerance !== undefined;
  const judged = isFloat
    ? await judgeFloat(tolerance, input, answer)
    : judgeHull(input, answer, { budget });
  const accepted = judged.status === 'redundant' && allowRedundant;
  const verdict = accepted ? PASS : judged;
  const proof = isFloat
    ? `within ${tolerance} of the proven answer`
    : `proven valid${accepted ? '' : ', minimal'} and complete`;
  if (flags.json) print(JSON.stringify(verdict));
  else
    printVerdict(
      verdict,
      `${contents(answer)}, ${proof}${accepted ? ', with redundant rows' : ''}`,
    );
  return exitCodeOf(verdict.status);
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
  const all = roles(answer);
  const parts = [...new Set(all)].map((role) =>
    plural(
      all.filter((other) => other === role).length,
      role,
      role === 'inequality' ? 'inequalities' : undefined,
    ),
  );
  return parts.join(', ') || (answer.kind === 'V' ? 'the empty set' : 'the whole space');
}
