// `verify` for any task, and for a task that has to be told from the answer.
import { InputError, messageOf } from '../core/errors.js';
import { despiteRedundancy, type Verdict } from '../core/verdict.js';
import { formatOf, meshOf, plainMeshOf } from '../formats/read.js';
import { type AnswerFile, answersIn } from '../tasks/answer-files.js';
import { judgeCloudMesh } from '../tasks/cloud-verdicts.js';
import { cloudOf } from '../tasks/facts/cloud.js';
import { Subject } from '../tasks/facts/subject.js';
import { ALL_TASKS } from '../tasks/index.js';
import { excusing, judgeAnswer, type Rules, taskRefusal } from '../tasks/judge-answer.js';
import { meshProofs } from '../tasks/mesh.js';
import { warn } from './output.js';
import { inexactProof, type Verified, verifyHull } from './verify-hull.js';

function verified(verdict: Verdict): Verified {
  return [verdict, inexactProof(verdict) ?? 'the answer is proven right'];
}

/** A mesh of a million points is not spelt out as an answer, if it can be judged as it is. */
function judgeMeshFile(
  subject: Subject,
  { source, options }: AnswerFile,
  rules: Rules,
): Verdict | undefined {
  const isLarge = subject.testCase.task === 'mesh' && subject.fact(cloudOf);
  const mesh = isLarge && plainMeshOf(source, options);
  return mesh ? judgeCloudMesh(subject, mesh, rules, meshProofs(rules)) : undefined;
}

/** 0 for a file that is no mesh. */
function faceCount({ input }: Subject, { source, options }: AnswerFile): number {
  try {
    return meshOf(source, { ...options, warn: undefined, answering: input })?.faces.length ?? 0;
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}

export function verifyTask(subject: Subject, file: AnswerFile, rules: Rules): Verified {
  const quick = judgeMeshFile(subject, file, rules);
  if (quick) return verified(rules.allowRedundant ? despiteRedundancy(quick) : quick);
  // Cells index the input, but the faces of a mesh its own points, as a bare `verify` takes them.
  if (subject.testCase.task === 'boundary' && faceCount(subject, file) > 0)
    return verifyHull(subject, file, rules);
  let first: Verdict | undefined;
  for (const answer of answersIn(file, subject)) {
    const verdict = excusing(
      subject,
      { verdict: judgeAnswer(subject, answer, rules), answer },
      rules,
    );
    if (verdict.status !== 'malformed') return verified(verdict);
    first ??= verdict;
  }
  return [first as Verdict, ''];
}

/** The subject as a question of each task that the file could answer. */
function fitting({ testCase }: Subject, { source, options }: AnswerFile): Subject[] {
  const silent = { source, options: { ...options, warn: undefined } };
  return ALL_TASKS.flatMap(({ name: task, fits, inCddFiles }) => {
    const subject = new Subject({ ...testCase, task });
    try {
      // Any list of points would pass for the rows of a V-representation.
      if (inCddFiles && testCase.input.kind === 'V' && formatOf(source, silent.options) !== 'cdd')
        return [];
      return fits &&
        !taskRefusal(subject) &&
        answersIn(silent, subject).some((answer) => fits(subject, answer))
        ? [subject]
        : [];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

function choices(subjects: readonly Subject[]): string {
  return subjects.map(({ testCase }) => `--task ${testCase.task}`).join(' or ');
}

/** A boundary in the plane has a face for each edge, so a single face is a whole polygon. */
function isOneRing(subject: Subject, file: AnswerFile): boolean {
  const { input } = subject;
  return !taskRefusal(new Subject({ task: 'ring', input })) && faceCount(subject, file) === 1;
}

/** A file that can be read as the hull is judged as that, whatever else it could be. */
export function verifyUntold(subject: Subject, file: AnswerFile, rules: Rules): Verified {
  const { name } = file.options;
  const inferred = (task: string): Verified => {
    warn(`${name} is taken for an answer to the task ${task}`);
    return verifyTask(new Subject({ ...subject.testCase, task }), file, rules);
  };
  if (isOneRing(subject, file)) return inferred('ring');
  const heard: string[] = [];
  const held = {
    ...file,
    options: { ...file.options, warn: (message: string) => heard.push(message) },
  };
  let asHull: Verified;
  try {
    asHull = verifyHull(subject, held, rules);
  } catch (error) {
    const others = error instanceof InputError ? fitting(subject, file) : [];
    if (others.length === 0) throw error;
    if (others.length > 1)
      throw new InputError(
        `${name}: this could answer more than one task. Give ${choices(others)}.\nIt is not the hull: ${messageOf(error)}`,
      );
    return inferred(others[0].testCase.task);
  }
  for (const message of heard) warn(message);
  const others = asHull[0].status === 'wrong' ? fitting(subject, file) : [];
  if (others.length > 0)
    warn(`${name} is judged as the hull. If it answers another task, give ${choices(others)}`);
  return asHull;
}
