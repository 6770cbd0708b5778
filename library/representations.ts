import { exact, type Numeric } from '../core/arithmetic/numbers.js';
import { at, InputError } from '../core/errors.js';
import { expectObject } from '../core/expect.js';
import { range } from '../core/lists.js';
import { type Kind, opposite, type Representation } from '../core/polyhedra/representation.js';
import { checkSize } from '../formats/point-rows.js';
import { readRows } from '../tasks/rows-answer.js';

type Matrix = readonly (readonly Numeric[])[];

/** Callers in plain JavaScript may pass anything, and a ragged matrix must not get a verdict. */
export function checked(value: Representation): Representation {
  const { kind, dimension } = expectObject(value, 'a representation');
  if (kind !== 'H' && kind !== 'V')
    throw new InputError(
      'a representation has the "kind" H or V; make one with fromPoints, fromInequalities or parse',
    );
  if (!Number.isInteger(dimension)) throw new InputError('"dimension" must be a whole number');
  checkSize(0, value.dimension);
  return at('input', () =>
    readRows(value, { kind: opposite(kind), dimension: value.dimension }, exact),
  );
}

function build(kind: Kind, plain: Matrix, linear: Matrix): Representation {
  const rows = [...plain, ...linear];
  if (rows.length === 0) throw new InputError('with no rows, the dimension is not known');
  const linearity = range(linear.length, plain.length);
  return checked({ kind, dimension: rows[0].length - 1, rows, linearity } as Representation);
}

/** The convex hull of the points, plus any rays and lines. */
export function fromPoints(
  points: Matrix,
  { rays = [], lines = [] }: { rays?: Matrix; lines?: Matrix } = {},
): Representation {
  const led = (first: number, vectors: Matrix): Matrix => vectors.map((v) => [first, ...v]);
  return build('V', [...led(1, points), ...led(0, rays)], led(0, lines));
}

/** A row `[b, ...a]` means `b + a.x >= 0`, and among the equations `b + a.x = 0`. */
export function fromInequalities(
  inequalities: Matrix,
  { equations = [] }: { equations?: Matrix } = {},
): Representation {
  return build('H', inequalities, equations);
}
