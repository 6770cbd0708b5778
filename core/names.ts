import { createRequire } from 'node:module';
import { InputError, quote } from './errors.js';

/** Loaded when it is needed, which is seldom. */
function levenshtein(): typeof import('fastest-levenshtein') {
  return createRequire(import.meta.url)('fastest-levenshtein');
}

export function distance(a: string, b: string): number {
  return levenshtein().distance(a, b);
}

/** An error for a name that is not among `known`, with the likely one if it is a slip. */
export function unknownName(what: string, name: string, known: readonly string[]): InputError {
  const { closest } = levenshtein();
  const typed = name.toLowerCase();
  const near =
    known.find((other) => typed !== '' && other.startsWith(typed)) ?? closest(typed, [...known]);
  const isSlip = near.startsWith(typed) || distance(typed, near) <= Math.max(2, near.length / 3);
  const advice = isSlip ? `Did you mean "${near}"?` : `Choose from: ${known.join(', ')}.`;
  return new InputError(`unknown ${what} ${quote(name)}. ${advice}`);
}

export function chooseByName<T extends { name: string }>(
  what: string,
  name: string,
  items: readonly T[],
): T {
  const item = items.find((candidate) => candidate.name === name);
  if (item) return item;
  throw unknownName(
    what,
    name,
    items.map((candidate) => candidate.name),
  );
}
