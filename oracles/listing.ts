import { redundant, type Verdict, wrong } from '../core/verdict.js';

export interface Wording<T> {
  /** Such as `the edge [0, 3]`. */
  name(item: T): string;
  /** Why a listed item does not belong, and why an absent one does. */
  whyNot(item: T): string;
  why(item: T): string;
}

/** Holds a list against the true set. Undefined if it has each item once. Items compare as text. */
export function compareListing<T>(
  listed: readonly T[],
  truth: readonly T[],
  wording: Wording<T>,
): Verdict | undefined {
  const { name, why, whyNot } = wording;
  const [present, real] = [new Set(listed.map(String)), new Set(truth.map(String))];
  const extra = listed.find((item) => !real.has(String(item)));
  if (extra !== undefined)
    return wrong({ type: 'extra', message: `${name(extra)} is listed, but ${whyNot(extra)}` });
  const absent = truth.find((item) => !present.has(String(item)));
  if (absent !== undefined)
    return wrong({ type: 'missing', message: `${name(absent)} is missing: ${why(absent)}` });
  const repeated = listed.find((item) => !present.delete(String(item)));
  return repeated === undefined
    ? undefined
    : redundant({ type: 'duplicate', message: `${name(repeated)} is listed twice` });
}

export function indexList(indices: readonly number[]): string {
  return `[${indices.slice(0, 20).join(', ')}${indices.length > 20 ? ', ...' : ''}]`;
}

/** A wrong answer is worse than a redundant one. */
export function worst(...verdicts: (Verdict | undefined)[]): Verdict {
  return (
    verdicts.find((verdict) => verdict?.status === 'wrong') ??
    verdicts.find(Boolean) ?? { status: 'pass' }
  );
}

/** Where points that do not matter have been set aside: the index that each of the others had. */
export type Numbering = (point: number) => number;

export const AS_GIVEN: Numbering = (point) => point;
