// `solve` for the tasks other than facets and vertices.

import { completenessFromCoordinates } from '../algorithms/joswig-ziegler/geometric.js';
import type { CompletenessAnswer } from '../core/answers.js';
import { formatNumber } from '../core/arithmetic/numbers.js';
import { at, InputError } from '../core/errors.js';
import type { Incidences } from '../core/polyhedra/incidences.js';
import { isRay } from '../core/polyhedra/infinity.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Work } from '../core/work.js';
import { looksLikeCocircuits, readCocircuits } from '../formats/cocircuit-list.js';
import { looksLikeIncidences, readIncidenceList } from '../formats/incidence-list.js';
import { callOf } from '../runners/adapters/answer-request.js';
import { plain } from '../runners/adapters/wire.js';
import { COUNT, parseNumberSetting } from '../suites/parse-settings.js';
import type { BuiltIn } from '../tasks/built-ins.js';
import { cocircuitsOf } from '../tasks/covectors.js';
import { manyPoints } from '../tasks/facts/cloud.js';
import { describedPolytope } from '../tasks/facts/described-polytope.js';
import { Subject } from '../tasks/facts/subject.js';
import { taskNamed } from '../tasks/index.js';
import { type InputFile, readInput, readInputFile } from '../tasks/input-files.js';
import { taskRefusal } from '../tasks/judge-answer.js';
import { coordinatesOf } from '../tasks/points/point-task.js';
import { type Flags, text } from './command.js';
import { inputOptionsFrom } from './input-options.js';
import { print, warn } from './output.js';
import { readIncidencesAt } from './read-incidences.js';
import { keepFrom } from './shared-options.js';

interface Posed {
  question: unknown;
  subject?: Subject;
  /** What the vertex numbers of the answer stand for. */
  key?: { points: string[][]; rays?: number[] } | { labels: number[] };
}

function pointsOf({ rows }: Representation): Posed['key'] {
  const points = rows.map((row) => row.slice(1).map(formatNumber));
  const rays = [...rows.keys()].filter((i) => isRay(rows[i]));
  return rays.length > 0 ? { points, rays } : { points };
}

export function pose(task: string, file: InputFile, flags: Flags): Posed {
  const { source: content, name } = file;
  const isText = typeof content === 'string';
  if (task === 'faces') {
    const { incidences, labels, vertices } = readIncidencesAt(name, flags, content);
    return { question: incidences, key: labels ? { labels } : vertices && pointsOf(vertices) };
  }
  if (task === 'covectors' && isText && looksLikeCocircuits(content))
    return { question: readCocircuits(content, name) };
  const format = text(flags.inputFormat ?? flags.format);
  if (
    task === 'completeness' &&
    isText &&
    (format ? format === 'incidences' : looksLikeIncidences(content, name) !== 'no')
  ) {
    const { labels, facets, dimension: declared } = readIncidenceList(content, name);
    if ((flags.dimension ?? declared) === undefined)
      throw new InputError(`${name}: completeness depends on the dimension; give --dimension`);
    const dimension = parseNumberSetting(flags.dimension ?? declared, '--dimension', COUNT);
    return { question: { dimension, vertexCount: labels.length, facets }, key: { labels } };
  }
  const { input, saved } = readInput(file, inputOptionsFrom(flags));
  if (task === 'covectors') return { question: cocircuitsOf(input) };
  if (task === 'arrangement') {
    if (input.kind === 'V')
      throw new InputError(`${name}: an arrangement is given as an H-representation`);
    return { question: input };
  }
  const subject = new Subject({
    ...saved,
    ...keepFrom(flags),
    task,
    input,
  });
  const refusal = taskRefusal(subject);
  if (refusal) throw new InputError(`${name}: ${refusal}`);
  const key = task === 'edges' ? pointsOf(subject.fact(describedPolytope).vertices) : undefined;
  const { takesDoubles, question } = taskNamed(task);
  const points = takesDoubles && (subject.fact(manyPoints) ?? coordinatesOf(subject));
  return { question: points || question(subject), subject, key };
}

function printCompleteness(algorithm: BuiltIn, file: InputFile, flags: Flags, work: Work): void {
  const { input } = readInput(file, inputOptionsFrom(flags));
  const other = readInputFile(text(flags.against) as string, { warn }).input;
  const decide = (minor: Incidences): CompletenessAnswer =>
    algorithm.completeness?.(minor, work) as CompletenessAnswer;
  print(JSON.stringify(at(file.name, () => completenessFromCoordinates(input, other, decide))));
}

export async function solveTask(
  task: string,
  algorithm: BuiltIn,
  file: InputFile,
  flags: Flags,
  work: Work,
): Promise<void> {
  if (task === 'completeness' && flags.against !== undefined)
    return printCompleteness(algorithm, file, flags, work);
  const { question, subject, key } = pose(task, file, flags);
  const answer = await callOf(algorithm, task)(question, work).catch((error) =>
    at(file.name, () => {
      throw error;
    }),
  );
  const written = subject && taskNamed(task).text?.(subject, answer);
  if (written !== undefined) return print(written.trimEnd());
  const fields = Array.isArray(answer)
    ? { [task]: answer }
    : typeof answer === 'boolean'
      ? { complete: answer }
      : answer;
  print(JSON.stringify(plain({ ...(fields as object), ...key })));
}
