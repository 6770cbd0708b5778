// Moves for floating-point code, whose inputs people type as short decimals.
import type Fraction from 'fraction.js';
import { range } from '../core/lists.js';
import type { Arithmetic } from '../core/polyhedra/number-types.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { mapRows } from './transformations.js';
import { decimalOf, typed } from './typing.js';

const DIGITS = [1, 2, 3, 4, 6, 8, 11, 14];

/** `x` with the decimal point moved so many places to the right, and no digit changed. */
function shifted(x: number, places: number): string {
  const [digits, exponent] = x.toExponential().split('e');
  return `${digits}e${Number(exponent) + places}`;
}

export function shorterDecimals(x: Fraction, declared: Arithmetic): Fraction[] {
  const value = decimalOf(x, declared);
  if (value === 0) return [];
  const decade = `${Math.sign(value)}e${value.toExponential().split('e')[1]}`;
  const inwards = Math.abs(value) < 1 ? 1 : -1;
  const texts = [
    decade,
    ...DIGITS.map((digits) => value.toPrecision(digits)),
    shifted(value, inwards),
  ];
  return [...new Set(texts.map(Number))]
    .filter((other) => other !== value)
    .flatMap((other) => typed(other, declared) ?? []);
}

/** All numbers rounded alike, or all moved by a power of ten, or just those of one coordinate. */
export function* wholeDecimals(
  input: Representation,
  declared: Arithmetic,
): Generator<() => Representation> {
  const first = input.kind === 'V' ? 1 : 0;
  const retyped = (change: (x: number) => string | number, only?: number) => (): Representation =>
    mapRows(input, (row) =>
      row.map((x, j) =>
        j < first || j !== (only ?? j) ? x : (typed(change(decimalOf(x, declared)), declared) ?? x),
      ),
    );
  const largest = Math.max(
    ...input.rows.flatMap((row) => row.slice(first).map((x) => Math.abs(decimalOf(x, declared)))),
  );
  const exponent = Number(largest.toExponential().split('e')[1]);
  const onGrid =
    (digits: number) =>
    (x: number): string =>
      `${Math.round(Number(shifted(x, digits - exponent - 1)))}e${exponent + 1 - digits}`;
  for (const places of [-exponent, 1 - exponent, 2 - exponent])
    yield retyped((x) => shifted(x, places));
  for (const digits of DIGITS) {
    yield retyped(onGrid(digits));
    yield retyped((x) => x.toPrecision(digits));
  }
  for (const only of [undefined, ...range(input.dimension + 1 - first, first)])
    for (const places of [8, -8, 3, -3, 1, -1]) yield retyped((x) => shifted(x, places), only);
}
