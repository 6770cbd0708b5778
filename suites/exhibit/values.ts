// Questions and answers as the function itself holds them, and no longer as they travelled.
import type Fraction from 'fraction.js';
import { exact, isDouble, isFraction, toDouble } from '../../core/arithmetic/numbers.js';
import { InputError } from '../../core/errors.js';

/** A Fraction is a number that a double would not show rightly. */
export type Value =
  number | string | boolean | null | Fraction | Value[] | { [field: string]: Value };

/**
 * `rounded` takes the nearest double, `doubles` a double where that loses nothing, and
 * `fractions` only where it is a small integer.
 */
export type Numbers = 'rounded' | 'doubles' | 'fractions';

/** Stands in for what lies too deep, or comes after too many items. */
export const CUT = '...';

const MOST_ITEMS = 50_000;
const DEEPEST = 10;
/** Their strings may look like numbers. */
const SIGN_VECTORS = ['cocircuits', 'covectors'];

export function toValue(data: unknown, numbers: Numbers): Value {
  let items = 0;
  function walk(item: unknown, depth: number, isText: boolean): Value {
    items++;
    if (item === undefined || item === null) return null;
    if (typeof item === 'number' || typeof item === 'boolean') return item;
    if (typeof item === 'string' && isText) return item;
    if (typeof item !== 'object' || isFraction(item)) return readNumber(item, numbers);
    if (depth > DEEPEST) return CUT;
    if (!Array.isArray(item)) {
      const fields = Object.entries(item).slice(0, MOST_ITEMS);
      return Object.fromEntries(
        fields.map(([key, inner]) => [key, walk(inner, depth + 1, SIGN_VECTORS.includes(key))]),
      );
    }
    const list: Value[] = [];
    for (const inner of item) {
      if (items > MOST_ITEMS) return [...list, CUT];
      list.push(walk(inner, depth + 1, isText));
    }
    return list;
  }
  return walk(data, 0, false);
}

function readNumber(item: unknown, numbers: Numbers): Value {
  if (/^(nan|[-+]?inf(inity)?)$/i.test(String(item)))
    return /nan/i.test(String(item)) ? Number.NaN : String(item)[0] === '-' ? -Infinity : Infinity;
  try {
    const x = exact(item);
    const near = toDouble(x);
    if (x.d === 1n && Number.isSafeInteger(near)) return near;
    if (numbers === 'rounded') return Number.isFinite(near) ? near : x;
    return numbers === 'doubles' && isDouble(x) ? near : x;
  } catch (error) {
    if (error instanceof InputError) return String(item);
    throw error;
  }
}

export function isRecord(value: unknown): value is { [field: string]: Value } {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isFraction(value);
}

/** Whether the value, or anything in it, passes the test. */
export function holds(value: Value, test: (part: Value) => boolean): boolean {
  const parts = Array.isArray(value) ? value : isRecord(value) ? Object.values(value) : [];
  return test(value) || parts.some((part) => holds(part, test));
}
