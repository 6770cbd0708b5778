import type Fraction from 'fraction.js';
import { exact } from '../core/arithmetic/numbers.js';
import { at, InputError } from '../core/errors.js';
import { expectFields, expectList, readIndices } from '../core/expect.js';
import {
  expectAnswerTo,
  generatorRow,
  opposite,
  type Representation,
} from '../core/polyhedra/representation.js';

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
