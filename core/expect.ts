// Reading data that may have any shape. Each complaint says what was expected where.
import { InputError } from './errors.js';
import type { IndexPair } from './lists.js';

export function shown(value: unknown): string {
  if (value === null || value === undefined) return 'nothing';
  return typeof value === 'object'
    ? Array.isArray(value)
      ? 'a list'
      : 'an object'
    : `the ${typeof value} ${String(value).slice(0, 40)}`;
}

export function expectList(value: unknown, what: string): unknown[] {
  if (!Array.isArray(value))
    throw new InputError(`${what} must be a list, but it is ${shown(value)}`);
  return value;
}

export function expectFields(answer: unknown, field: string): Record<string, unknown> {
  if (typeof answer === 'object' && answer !== null && field in answer)
    return answer as Record<string, unknown>;
  throw new InputError(`the answer must be an object with "${field}", but it is ${shown(answer)}`);
}

/** Languages that keep indices in floating point write them as 2.0. */
export function readInteger(value: unknown, what: string): number {
  const isSpelt = typeof value === 'string' && /^-?\d+(\.0+)?$/.test(value);
  const number = isSpelt ? Number(value) : value;
  if (!Number.isSafeInteger(number))
    throw new InputError(`${what} must be a whole number, but it is ${shown(value)}`);
  return number as number;
}

export function readIndices(value: unknown, count: number, what: string): number[] {
  return expectList(value, what).map((item) => {
    const index = readInteger(item, `each index in ${what}`);
    if (index >= 0 && index < count) return index;
    throw new InputError(`${what} has the index ${index}, but indices go from 0 to ${count - 1}`);
  });
}

export function readPairs(value: unknown, count: number, what: string): IndexPair[] {
  return expectList(value, `the ${what}s`).map((item, i) => {
    const pair = readIndices(item, count, `${what} ${i}`);
    if (pair.length !== 2)
      throw new InputError(`${what} ${i} must have 2 indices, not ${pair.length}`);
    return [pair[0], pair[1]];
  });
}

export function expectObject(value: unknown, what: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError(`${what} must be an object`);
  }
  return value as Record<string, unknown>;
}
