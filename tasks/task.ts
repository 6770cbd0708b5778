import type { Case } from '../core/case.js';
import type { Restrictions } from '../core/domain.js';
import type { Kind } from '../core/polyhedra/representation.js';
import type { Verdict } from '../core/verdict.js';
import type { Dice } from '../generators/dice.js';
import type { InputClass } from '../generators/input-class.js';
import type { Precision } from '../oracles/float/index.js';
import type { BasisBound } from './facts/basis-bound.js';
import type { Subject } from './facts/subject.js';
import type { Schema } from './schema.js';

export interface Judging {
  /** Set for answers in floating point. */
  precision?: Precision;
  /** Allows no error in an answer that could have been exact, and excuses nothing. */
  strict: boolean;
  budget: number;
}

/** A family at growing sizes, as `--sweep` takes it, for the full and the quick benchmark. */
export interface Sweep {
  trait: string;
  full: string;
  quick?: string;
}

/** All that hullcheck knows about one sort of question. */
export interface Task<Question = unknown, Answer = unknown> {
  name: string;
  /** Its place in lists and reports. */
  order: number;
  summary: string;
  /** The task that this is a second way to answer. */
  serves?: string;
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
  question(subject: Subject): Question;
  /** Throws an InputError if the answer has not the shape of an answer. */
  judge(subject: Subject, answer: unknown, judging: Judging): Verdict;
  /** Whether a well-formed answer says nothing. Only tasks that can tell have excused cases. */
  isEmpty?(subject: Subject, answer: unknown): boolean;
  /** What `maxBases` and `maxFlags` count, if not the bases of a hull algorithm. */
  bases?(subject: Subject): BasisBound;
  /** The built-in that `solve` takes unasked, if not the first that offers the task. */
  solver?: string;
  sweeps?: readonly Sweep[];
  /** Its messages in the protocol. */
  schema: { input: Schema; answers: readonly Schema[] };
  /** How a question with doubles in it travels. Fractions need nothing. */
  wire?: { encode(question: Question): unknown; decode(data: unknown): Question };
  /** Whether a command reads and prints cdd files, and not JSON. */
  inCddFiles?: boolean;
  /** Never set: it carries the type that an implementation's function returns. */
  returns?: Answer;
}

export function allClassesOf({ classes, roundingClasses = [] }: Task): InputClass[] {
  return [...classes, ...roundingClasses];
}
