import type { Case } from '../../core/case.js';
import type { Restrictions } from '../../core/domain.js';
import type { Kind } from '../../core/representation.js';
import type { Method } from '../../core/tasks.js';
import type { Verdict } from '../../core/verdict.js';
import type { Dice } from '../../generators/dice.js';
import type { InputClass } from '../../generators/input-class.js';
import type { Precision } from '../../oracles/float/index.js';
import type { Subject } from '../subject.js';

export interface Judging {
  /** Set for answers in floating point. */
  precision?: Precision;
  /** Allows no error in an answer that could have been exact, and excuses nothing. */
  strict: boolean;
  budget: number;
}

/** All that a check needs to know about one sort of question. */
export interface Task {
  name: Method;
  summary: string;
  /** The forms that its cases come in. */
  kinds: readonly Kind[];
  classes: readonly InputClass[];
  /** Further classes, which floating-point code meets unasked. */
  roundingClasses?: readonly InputClass[];
  /** What the question itself asks of its input, unless an implementation says otherwise. */
  implied?: Restrictions;
  /** The same, whatever an implementation says. */
  requires?: Restrictions;
  /** Adds to a drawn case what the input does not give. */
  complete?(subject: Subject, dice: Dice): Case;
  /** Why the subject cannot be asked about or judged, if it cannot. */
  refusal?(subject: Subject): string | undefined;
  /** What the implementation is given. */
  question(subject: Subject): unknown;
  /** Throws an InputError if the answer has not the shape of an answer. */
  judge(subject: Subject, answer: unknown, judging: Judging): Verdict;
  /** Whether a well-formed answer says nothing. Only tasks that can tell have excused cases. */
  isEmpty?(subject: Subject, answer: unknown): boolean;
}

export function allClassesOf({ classes, roundingClasses = [] }: Task): InputClass[] {
  return [...classes, ...roundingClasses];
}
