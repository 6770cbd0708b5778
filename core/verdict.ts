import { compareVectors } from './arithmetic/vectors.js';
import type { Role } from './polyhedra/representation.js';

/** A row inside a witness. */
export interface CitedRow {
  role: Role;
  /** The row as a cdd file has it. */
  values: string[];
  /** Its place in the input or the answer, from 1. Absent for a row that stands in neither. */
  number?: number;
}

/** Plain data that shows what is amiss, and a sentence that says how to check it by hand. */
export interface Witness {
  /** The sort of fault, such as `violation`, `missing` or `duplicate`. */
  type: string;
  message: string;
  /** The row that is missing from the answer, or the offending row of the answer. */
  row?: CitedRow;
  /** The row of the input that it conflicts with. */
  against?: CitedRow;
  /** The rows of the input that it is tight on, from 1. */
  tight?: number[];
}

/** How far a rounded answer is from the right one: at most so far, or if it is wrong at least. */
export interface Accuracy {
  error: number;
  allowed: number;
  /** A distance is in the units of the input, and an angle is given by its sine. */
  measure: 'distance' | 'angle';
}

export type Verdict =
  | ({ status: 'pass' } & Partial<Accuracy>)
  | ({ status: 'wrong' | 'redundant'; witness: Witness } & Partial<Accuracy>)
  | {
      status: 'crash' | 'timeout' | 'malformed';
      reason: string;
      stderr: string;
      /** Set where the code itself declined the input, by an error or an exit status. */
      refused?: true;
    }
  | { status: 'unsupported' | 'inconclusive'; reason: string }
  /** A refusal or an empty answer at the edge of the domain, which would else be this failure. */
  | { status: 'excused'; reason: string; failure: 'wrong' | 'crash' };

export type Status = Verdict['status'];

export const PASS: Verdict = { status: 'pass' };

export function wrong(witness: Witness): Verdict {
  return { status: 'wrong', witness };
}

export function redundant(witness: Witness): Verdict {
  return { status: 'redundant', witness };
}

export const FAILURES: readonly Status[] = ['wrong', 'redundant', 'crash', 'timeout', 'malformed'];

export function isFailure(status: Status): boolean {
  return FAILURES.includes(status);
}

/** What a verdict says of the error, if it says anything. */
export function accuracyOf(source: object): Accuracy | undefined {
  const { error, allowed, measure = 'distance' } = source as Partial<Accuracy>;
  if (error === undefined || allowed === undefined) return undefined;
  // A record has null for a number beyond the range of doubles.
  return { error: error ?? Infinity, allowed: allowed ?? Infinity, measure };
}

/** A redundant answer as a pass. */
export function despiteRedundancy(verdict: Verdict): Verdict {
  return verdict.status === 'redundant' ? { status: 'pass', ...accuracyOf(verdict) } : verdict;
}

/** With three digits. */
export function roughly(x: number): string {
  const short = Number(x.toPrecision(3));
  return short !== 0 && (short < 1e-3 || short >= 1e6) ? short.toExponential() : String(short);
}

export function accuracyText({ error, allowed, measure }: Accuracy): string {
  return `${measure === 'angle' ? 'an angle of ' : ''}${roughly(error)}, where ${roughly(allowed)} is allowed`;
}

export function explain(verdict: Verdict): string {
  if (verdict.status === 'pass') {
    const accuracy = accuracyOf(verdict);
    return accuracy?.error
      ? `proven to be off by at most ${accuracyText(accuracy)}`
      : 'proven valid, minimal and complete';
  }
  return 'witness' in verdict ? verdict.witness.message : verdict.reason;
}

/** Whether the implementation ran into a limit on time, memory or output. */
export function hitLimit(verdict: Verdict): boolean {
  return (
    verdict.status === 'timeout' ||
    ('stderr' in verdict && /^(ran out of memory|printed more than)/.test(verdict.reason))
  );
}

/** Whether a process ended by a signal that it seldom brings upon itself, by the words for its end. */
export function isKilledFromOutside(reason: string): boolean {
  return /^(.*: )?killed by SIG(KILL|TERM|INT|HUP)$/.test(reason.split('\n')[0]);
}

/** Orders failures by their ranks: lists of whole numbers, written out. */
export function compareRanks(a: readonly string[], b: readonly string[]): number {
  return compareVectors(a.map(BigInt), b.map(BigInt));
}
