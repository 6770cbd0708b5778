// Holds a stored record to its types. Each complaint names the field, as in `suites[0].task`.
import { at, InputError } from '../core/errors.js';
import { shown } from '../core/expect.js';
import { FAILURES } from '../core/verdict.js';

/**
 * A type's name, a list of one shape, an object's fields, or a function. A field with `?` may be
 * absent. A function throws an InputError, or returns a further shape that the value must have.
 */
export type Shape =
  | 'string'
  | 'number'
  | 'boolean'
  | [Shape]
  | { [field: string]: Shape }
  | ((value: unknown) => Shape | undefined);

export function expectShape(value: unknown, shape: Shape, field = ''): void {
  const expect = (holds: boolean, what: string): void => {
    if (!holds) throw new InputError(`${field} must be ${what}, but it is ${shown(value)}`);
  };
  if (typeof shape === 'function') {
    const further = at(field, () => shape(value));
    if (further) expectShape(value, further, field);
  } else if (typeof shape === 'string') {
    expect(typeof value === shape, `a ${shape}`);
    expect(shape !== 'number' || Number.isFinite(value), 'finite');
  } else if (Array.isArray(shape)) {
    expect(Array.isArray(value), 'a list');
    for (const [i, item] of (value as unknown[]).entries())
      expectShape(item, shape[0], `${field}[${i}]`);
  } else {
    expect(typeof value === 'object' && value !== null && !Array.isArray(value), 'an object');
    for (const [key, inner] of Object.entries(shape)) {
      const name = key.replace('?', '');
      const own = (value as Record<string, unknown>)[name];
      if (name === key || own !== undefined)
        expectShape(own, inner, field ? `${field}.${name}` : name);
    }
  }
}

export function satisfying(what: string, holds: (value: unknown) => boolean): Shape {
  return (value) => {
    if (!holds(value)) throw new InputError(`${what} is expected, but it is ${shown(value)}`);
    return undefined;
  };
}

export function oneOf(...choices: readonly unknown[]): Shape {
  return satisfying(`one of ${choices.join(', ')}`, (value) => choices.includes(value));
}

/** For an object whose other fields depend on one of them. */
export function byField(name: string, shapes: Record<string, Shape>): Shape {
  return (value) => {
    const tag = (value as Record<string, unknown> | null)?.[name];
    const isKnown = typeof tag === 'string' && Object.hasOwn(shapes, tag);
    return isKnown ? shapes[tag] : { [name]: oneOf(...Object.keys(shapes)) };
  };
}

export const COUNT: Shape = satisfying(
  'a whole number from 0 up',
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
);

export const STATUS: Shape = oneOf('pass', ...FAILURES, 'unsupported', 'inconclusive', 'excused');

/** JSON has null for a number beyond the range of doubles. */
const MEASURE: Shape = (value) => (value === null ? undefined : 'number');

export const ACCURACY: Record<string, Shape> = {
  'error?': MEASURE,
  'allowed?': MEASURE,
  'measure?': oneOf('distance', 'angle'),
};

const ROW: Shape = { role: 'string', values: ['string'], 'number?': COUNT };
const REFUTED: Shape = {
  witness: { type: 'string', message: 'string', 'row?': ROW, 'against?': ROW, 'tight?': [COUNT] },
  ...ACCURACY,
};
const FAULT: Shape = { reason: 'string', 'stderr?': 'string' };

export const VERDICT: Shape = byField('status', {
  pass: ACCURACY,
  wrong: REFUTED,
  redundant: REFUTED,
  crash: FAULT,
  timeout: FAULT,
  malformed: FAULT,
  unsupported: FAULT,
  inconclusive: FAULT,
  excused: FAULT,
});
