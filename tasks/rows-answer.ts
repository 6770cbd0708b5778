import type Fraction from 'fraction.js';
import type { RowsAnswer } from '../core/answers.js';
import { exact, isDouble, toDouble, ZERO } from '../core/arithmetic/numbers.js';
import { at, InputError } from '../core/errors.js';
import { expectFields, expectList, readIndices } from '../core/expect.js';
import {
  expectAnswerTo,
  generatorRow,
  opposite,
  type Representation,
} from '../core/polyhedra/representation.js';
import { isEmptySet } from '../oracles/hull/empty-set.js';

/** A JSON number that is no small integer has already been rounded by the time we see it. */
function readWireNumber(value: unknown): Fraction {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) {
    throw new InputError(`JSON does not carry ${value} exactly; send numbers as strings`);
  }
  return exact(value);
}

type Form = Pick<Representation, 'kind' | 'dimension'>;
type NumberReader = (value: unknown) => Fraction;

function fieldsIn(answer: unknown): Record<string, unknown> {
  return Array.isArray(answer) ? { rows: answer } : expectFields(answer, 'rows');
}

/** The other representation of the input. */
export function readRows(
  answer: unknown,
  input: Form,
  readNumber: NumberReader = readWireNumber,
): Representation {
  const fields = fieldsIn(answer);
  if (fields.kind === input.kind) expectAnswerTo(input, input);
  return rowsIn(fields, { kind: opposite(input.kind), dimension: input.dimension }, readNumber);
}

/** An answer of this kind and dimension. A table of one row arrives as a flat list. */
export function readRowsAs(answer: unknown, form: Form): Representation {
  const isOneRow =
    Array.isArray(answer) && answer.length === form.dimension + 1 && !answer.some(Array.isArray);
  const fields = fieldsIn(isOneRow ? [answer] : answer);
  if (fields.kind === opposite(form.kind))
    throw new InputError(
      `the answer must be in ${form.kind} form, but it is in ${fields.kind} form`,
    );
  return rowsIn(fields, form, readWireNumber);
}

/** Whether it can be read so. */
export function hasForm(answer: unknown, form: Form): boolean {
  try {
    return readRowsAs(answer, form) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Whether an answer has no rows, or no point. */
export function saysNothing(rows: Representation): boolean {
  return rows.rows.length === 0 || isEmptySet(rows);
}

/** Bare rows where `like` is a list and none is marked. Rounded rows have 1 as their largest coefficient. */
export function writeRows(source: Representation, like: unknown, isRounded: boolean): RowsAnswer {
  const { kind, linearity } = source;
  const rows = source.rows.map((row) => {
    if (!isRounded) return row;
    const isPoint = kind === 'V' && row[0].n !== 0n;
    const largest = row.slice(1).reduce((most, x) => (x.abs().gt(most) ? x.abs() : most), ZERO);
    const scaled =
      isPoint || largest.n === 0n || row.every(isDouble) ? row : row.map((x) => x.div(largest));
    return scaled.map(toDouble);
  });
  return Array.isArray(like) && linearity.length === 0 ? rows : { rows, linearity };
}

function rowsIn(
  fields: Record<string, unknown>,
  { kind, dimension }: Form,
  readNumber: NumberReader,
): Representation {
  const list = expectList(fields.rows, 'the rows');
  const linear = new Set(readIndices(fields.linearity ?? [], list.length, '"linearity"'));
  const rows = list.map((item, i) =>
    at(`row ${i + 1}`, () => {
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
