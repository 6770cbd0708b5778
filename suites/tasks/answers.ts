// Reading an answer that may have any shape. Each complaint says where in the answer it is.
import type Fraction from 'fraction.js';
import { at, InputError } from '../../core/errors.js';
import type { IndexPair } from '../../core/implementation.js';
import { exact } from '../../core/numbers.js';
import {
  expectAnswerTo,
  generatorRow,
  opposite,
  type Representation,
} from '../../core/representation.js';

function shown(value: unknown): string {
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

export function readInteger(value: unknown, what: string): number {
  const number = typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value;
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

/** A JSON number that is no small integer has already been rounded by the time we see it. */
function readWireNumber(value: unknown): Fraction {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) {
    throw new InputError(`JSON does not carry ${value} exactly; send numbers as strings`);
  }
  return exact(value);
}

export function readRows(
  answer: unknown,
  input: Pick<Representation, 'kind' | 'dimension'>,
  readNumber: (value: unknown) => Fraction = readWireNumber,
): Representation {
  const fields = Array.isArray(answer) ? { rows: answer } : expectFields(answer, 'rows');
  const { dimension } = input;
  const kind = opposite(input.kind);
  if (fields.kind === input.kind) expectAnswerTo(input, input);
  const list = expectList(fields.rows, 'the rows');
  const linear = new Set(readIndices(fields.linearity ?? [], list.length, '"linearity"'));
  const rows = list.map((item, i) =>
    at(`answer row ${i + 1}`, () => {
      const row = expectList(item, 'a row').map((value) => readNumber(value));
      if (row.length !== dimension + 1) {
        throw new InputError(
          `it has ${row.length} numbers, but dimension ${dimension} needs ${dimension + 1}`,
        );
      }
      return kind === 'V' ? generatorRow(row, linear.has(i)) : row;
    }),
  );
  return { kind, dimension, rows, linearity: [...linear].sort((a, b) => a - b) };
}
