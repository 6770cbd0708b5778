import { InputError } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Verdict } from '../core/verdict.js';
import { decodeInput, encodeInput, plain } from '../runners/adapters/wire.js';
import { parseSettings } from '../suites/parse-settings.js';
import { rulesFor, withDefaults } from '../suites/settings.js';
import { Subject } from '../tasks/facts/subject.js';
import { type Domain, type Method, parseDomain } from '../tasks/implementation.js';
import { hullTaskFor, taskNamed } from '../tasks/index.js';
import { excusing, judgeAnswer, questionRefusal, taskRefusal } from '../tasks/judge-answer.js';
import { checked } from './representations.js';

export interface VerifyOptions {
  /** By default `facets` for a V-representation and `vertices` for an H-representation. */
  task?: Method;
  /** For `completeness`: the vertices and facets that the minor lacks. */
  omit?: { vertices?: readonly number[]; facets?: readonly number[] };
  /** For `projection`: the coordinates to keep, from 1. */
  keep?: readonly number[];
  /** For `ring` and `mesh`. */
  orientation?: Domain['orientation'];
  /**
   * Any of these three says that the answer is rounded. By default it must be exact. The tolerance
   * is the error that is allowed, as a share of the polyhedron's size.
   */
  tolerance?: number;
  arithmetic?: Domain['arithmetic'];
  digits?: number;
  allowRedundant?: boolean;
  /** Steps of the completeness proof after which the verdict is `inconclusive`. */
  budget?: number;
}

function subjectOf(
  given: Representation,
  { task, omit, keep }: VerifyOptions,
  refuses = taskRefusal,
): Subject {
  const input = checked(given);
  const { name } = taskNamed(task ?? hullTaskFor(input.kind));
  const subject = new Subject({
    task: name,
    input,
    omit: { vertices: [], facets: [], ...omit },
    keep,
  });
  const refusal = refuses(subject);
  if (refusal) throw new InputError(refusal);
  return subject;
}

/** What an implementation's function for the task is given for this input. */
export function question(
  input: Representation,
  options: Pick<VerifyOptions, 'task' | 'omit' | 'keep'> = {},
): unknown {
  const subject = subjectOf(input, options, questionRefusal);
  const { task } = subject.testCase;
  return decodeInput(task, encodeInput(task, taskNamed(task).question(subject)));
}

/** Proves or refutes one answer, in any shape that the task's function may return it. */
export function verify(
  input: Representation,
  answer: unknown,
  options: VerifyOptions = {},
): Verdict {
  const { tolerance, digits, arithmetic = tolerance === undefined ? undefined : 'float' } = options;
  const settings = withDefaults(parseSettings({ ...options }, String));
  const rules = rulesFor(
    settings,
    parseDomain({ arithmetic, digits, orientation: options.orientation }),
  );
  const [subject, data] = [subjectOf(input, options), plain(answer)];
  return excusing(subject, { verdict: judgeAnswer(subject, data, rules), answer: data }, rules);
}
