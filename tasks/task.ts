import type { Case } from '../core/case.js';
import type { Orientation, Restrictions } from '../core/domain.js';
import { distinct } from '../core/lists.js';
import type { Kind } from '../core/polyhedra/representation.js';
import type { Verdict } from '../core/verdict.js';
import { PRACTICE_CLASSES } from '../generators/classes/index.js';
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
  /** Absent where nothing was declared, so that the task's own default holds. */
  orientation?: Orientation;
  /** The first index, which is 0 by default. `any` is 0 unless the answer rules that out. */
  indexBase?: 0 | 1 | 'any';
}

/** A family at growing sizes, as `--sweep` takes it, for the full and the quick benchmark. */
export interface Sweep {
  trait: string;
  full: string;
  quick?: string;
}

/** An answer as it is drawn over its input, in the input's coordinates. */
export interface Sketch {
  points: number[][];
  /** Each is drawn from corner to corner, and back to its start. */
  loops: number[][][];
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
  /** The forms that `solve` and `verify` take, if those are more. */
  fileKinds?: readonly Kind[];
  classes: readonly InputClass[];
  /** Further classes, which floating-point code meets unasked. */
  roundingClasses?: readonly InputClass[];
  /** What the question itself asks of its input, unless an implementation says otherwise. */
  implied?: Restrictions;
  /** The same, whatever an implementation says. */
  requires?: Restrictions;
  /** Whether an implementation gets unbounded input only if it declares `unboundedEdges`. */
  isBoundedUnasked?: boolean;
  /** Adds to a drawn case what the input does not give. */
  complete?(subject: Subject, dice: Dice): Case;
  /** Why the subject cannot be asked about or judged, if it cannot. */
  refusal?(subject: Subject): string | undefined;
  /** Whether its question is the points as doubles. Files are solved and verified as they are. */
  takesDoubles?: boolean;
  /** Whether its determinants have a further column, of squared lengths. */
  isLifted?: boolean;
  /** What the implementation is given. */
  question(subject: Subject): Question;
  /** Throws an InputError if the answer has not the shape of an answer. */
  judge(subject: Subject, answer: unknown, judging: Judging): Verdict;
  /** Whether a well-formed answer says nothing. Only tasks that can tell have excused cases. */
  isEmpty?(subject: Subject, answer: unknown): boolean;
  /** A right answer to show beside `like`, in its shape. That may be absent, or no answer at all. */
  rightAnswer?(subject: Subject, like: unknown, judging: Judging): unknown;
  /** For dimensions up to 3. Throws an InputError as `judge` does. */
  sketch?(subject: Subject, answer: unknown): Sketch;
  /** Whether the content of a file looks like its answer, where `verify` is told no task. */
  fits?(subject: Subject, answer: unknown): boolean;
  /** What `solve` prints for the answer of a built-in, if not JSON. */
  text?(subject: Subject, answer: Answer): string;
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
  /** Of the rows in such an answer, if it is not the other form in the same dimension. */
  answerForm?(question: Question): { kind: Kind; dimension: number };
  /** Never set: it carries the type that an implementation's function returns. */
  returns?: Answer;
}

/** A task that floating-point code can answer also has the classes of that code's users. */
export function allClassesOf({ classes, roundingClasses, kinds }: Task): InputClass[] {
  const practice = PRACTICE_CLASSES.filter(
    ({ only }) => roundingClasses && (!only || kinds.includes(only)),
  );
  return distinct([...classes, ...(roundingClasses ?? []), ...practice], ({ name }) => name);
}
