// Hull code with one fault each, of the kinds that published libraries have had. Each is right
// except on a narrow sort of input, and knows nothing of how cases are generated.
import type Fraction from 'fraction.js';
import type { RowsAnswer } from '../core/answers.js';
import { fromDouble, numerator, ratio, toDouble, ZERO } from '../core/arithmetic/numbers.js';
import { compareVectors, integerRow, isZero, negate, unit } from '../core/arithmetic/vectors.js';
import { rank } from '../core/linear/linear-algebra.js';
import { distinct, range } from '../core/lists.js';
import {
  type Representation,
  type Role,
  type Row,
  roles,
  selectRows,
  toRow,
} from '../core/polyhedra/representation.js';
import { append, mapRows } from '../generators/transformations.js';
import { solve } from '../library/index.js';
import { tightSets } from '../tasks/facts/described-polytope.js';
import type { Implementation } from '../tasks/implementation.js';

export interface Mutant extends Implementation {
  /** Set where the fault shows on five rows in the plane. */
  small: boolean;
}

type Fault = (input: Representation) => RowsAnswer;

function mutant(name: string, task: 'facets' | 'vertices', small: boolean, fault: Fault): Mutant {
  return { name, small, [task]: fault };
}

function keep(source: Representation, test: (row: Row, i: number) => boolean): Representation {
  return selectRows(
    source,
    range(source.rows.length).filter((i) => test(source.rows[i], i)),
  );
}

function withNumbers(source: Representation, change: (x: Fraction) => Fraction): Representation {
  return mapRows(source, (row) => row.map(change));
}

function count(source: Representation, role: Role): number {
  return roles(source).filter((other) => other === role).length;
}

/** Spoils the right answer. */
function after(spoil: (answer: Representation, input: Representation) => RowsAnswer): Fault {
  return (input) => spoil(solve(input), input);
}

function wraps(bits: number): Fault {
  // Only numbers that just miss the type wrap: larger ones take a path for big integers.
  const justOver = (x: Fraction): boolean => x.d === 1n && x.n < (1n << BigInt(bits - 1)) + 100n;
  return (input) =>
    solve(withNumbers(input, (x) => (justOver(x) ? ratio(BigInt.asIntN(bits, numerator(x))) : x)));
}

function maskOf(bits: number): Fault {
  return (input) => solve(input.rows.length < 2 * bits ? keep(input, (_, i) => i < bits) : input);
}

const firstCrowded = (answer: Representation, input: Representation): number =>
  answer.linearity.length > 0
    ? -1
    : tightSets(answer.rows, input.rows).findIndex(({ length }) => length > input.dimension);

const keyOf = (row: Row): string => String(integerRow(row));

let lastInput = '';

export const MUTANTS: readonly Mutant[] = [
  mutant('absolute epsilon', 'facets', true, (input) =>
    solve(withNumbers(input, (x) => (Math.abs(toDouble(x)) < 1e-9 ? ZERO : x))),
  ),
  mutant('merges close points', 'facets', true, (input) => {
    const key = (i: number): string => String(input.rows[i].map((x) => toDouble(x).toPrecision(9)));
    return solve(selectRows(input, distinct(range(input.rows.length), key)));
  }),
  mutant('snaps to 30 bits', 'facets', true, (input) =>
    solve(
      withNumbers(input, (x) =>
        x
          .sub(x.round())
          .abs()
          .lt(ratio(1n, 1n << 30n)) && x.round().n > 0n
          ? x.round()
          : x,
      ),
    ),
  ),
  mutant('integers through doubles', 'facets', true, (input) =>
    solve(withNumbers(input, (x) => (x.d === 1n && x.n < 1n << 54n ? fromDouble(toDouble(x)) : x))),
  ),
  mutant('wraps at 2^31', 'facets', true, wraps(32)),
  mutant('wraps at 2^63', 'vertices', true, wraps(64)),
  mutant('wraps at 2^127', 'facets', true, wraps(128)),
  mutant(
    '32-bit products',
    'facets',
    true,
    after((answer, { rows }) =>
      rows.flat().every((x) => x.d === 1n && x.n < 1n << 18n) && answer.dimension <= 3
        ? withNumbers(answer, (x) => ratio(BigInt.asIntN(32, numerator(x))))
        : answer,
    ),
  ),
  mutant('64-bit odd denominators', 'facets', true, (input) =>
    solve(
      withNumbers(input, (x) =>
        x.d % 2n === 1n ? ratio(numerator(x), BigInt.asUintN(64, x.d)) : x,
      ),
    ),
  ),
  mutant(
    'one equation at most',
    'facets',
    true,
    after((answer) => keep(answer, (_, i) => i === 0 || !answer.linearity.includes(i))),
  ),
  mutant('dependent equations clash', 'vertices', true, (input) =>
    rank(input.linearity.map((i) => integerRow(input.rows[i]))) < input.linearity.length
      ? []
      : solve(input),
  ),
  mutant('opposite rows clash', 'vertices', true, (input) => {
    const plain = input.rows.filter((_, i) => !input.linearity.includes(i)).map(integerRow);
    const keys = new Set(plain.map(String));
    return plain.some((row) => !isZero(row) && keys.has(String(negate(row)))) ? [] : solve(input);
  }),
  mutant(
    'loses a crowded facet',
    'facets',
    true,
    after((answer, input) => {
      const lost = firstCrowded(answer, input);
      return keep(answer, (_, i) => i !== lost);
    }),
  ),
  mutant(
    'splits an edge in the plane',
    'facets',
    true,
    after((answer, input) => {
      const split =
        input.dimension === 2 && distinct(input.rows, keyOf).length === input.rows.length
          ? firstCrowded(answer, input)
          : -1;
      return split < 0 ? answer : append(answer, [answer.rows[split]]);
    }),
  ),
  mutant(
    'repeats a degenerate vertex',
    'vertices',
    true,
    after((answer, input) => {
      const crowded = firstCrowded(answer, input);
      return crowded < 0 ? answer : append(answer, [answer.rows[crowded]]);
    }),
  ),
  mutant(
    'first row taken as binding',
    'vertices',
    true,
    after((answer, input) =>
      tightSets(input.rows.slice(0, 1), answer.rows)[0].length === 0
        ? solve({ ...input, linearity: [...new Set([0, ...input.linearity])] })
        : answer,
    ),
  ),
  mutant(
    'loses the third ray',
    'vertices',
    false,
    after((answer) =>
      count(answer, 'ray') > 2 && count(answer, 'point') > 1
        ? keep(answer, (_, i) => i !== roles(answer).lastIndexOf('ray'))
        : answer,
    ),
  ),
  mutant('first row taken as a point', 'facets', true, (input) =>
    solve(
      roles(input)[0] === 'ray' && count(input, 'point') > 0
        ? { ...input, rows: input.rows.with(0, input.rows[0].with(0, ratio(1n))) }
        : input,
    ),
  ),
  mutant('sorted input loses its end', 'facets', true, (input) => {
    const rows = input.rows.map(integerRow);
    const sorted =
      rows.length >= 5 && rows.every((row, i) => i === 0 || compareVectors(rows[i - 1], row) < 0);
    return solve(keep(input, (_, i) => !sorted || i < rows.length - 1));
  }),
  mutant(
    'rays of an empty set',
    'vertices',
    true,
    after((answer, input) => {
      const recession = solve(mapRows(input, (row) => row.with(0, ZERO)));
      return answer.rows.length === 0 ? keep(recession, (row) => row[0].n === 0n) : answer;
    }),
  ),
  mutant(
    'feasible within 1e-3',
    'vertices',
    true,
    after((answer, input) =>
      answer.rows.length > 0
        ? answer
        : solve(
            mapRows({ ...input, linearity: [] }, (row) =>
              row.with(0, row[0].add(ratio(1n, 1000n))),
            ),
          ),
    ),
  ),
  mutant(
    'a point is empty',
    'vertices',
    true,
    after((answer) => (answer.rows.length === 1 ? [] : answer)),
  ),
  mutant(
    'half-lines point right',
    'vertices',
    true,
    after((answer) =>
      answer.dimension === 1
        ? mapRows(answer, (row) => (row[0].n === 0n ? toRow('V', unit(2, 1)) : row))
        : answer,
    ),
  ),
  mutant('rays alone are empty', 'facets', true, (input) =>
    solve(count(input, 'point') === 0 ? keep(input, () => false) : input),
  ),
  mutant('drops both duplicates', 'facets', true, (input) => {
    const keys = input.rows.map(keyOf);
    return solve(keep(input, (_, i) => keys[i] !== keys[i - 1] && keys[i] !== keys[i + 1]));
  }),
  mutant('second line is a ray', 'facets', true, (input) =>
    solve({ ...input, linearity: input.linearity.slice(0, 1) }),
  ),
  mutant('divides by a zero row', 'vertices', true, (input) =>
    solve(
      mapRows(input, (row) => row.map((x) => x.div(row.find(({ n }) => n > 0n)?.abs() ?? ZERO))),
    ),
  ),
  mutant(
    'needs a simplex first',
    'facets',
    true,
    after((answer, { dimension, rows }) =>
      answer.linearity.length === 0 &&
      dimension > 1 &&
      rank(rows.slice(0, dimension + 1).map(integerRow)) <= dimension
        ? []
        : answer,
    ),
  ),
  mutant(
    'wrong in dimension 7',
    'facets',
    false,
    after((answer) => keep(answer, (_, i) => answer.dimension !== 7 || i > 0)),
  ),
  mutant(
    'wrong in dimension 8',
    'vertices',
    false,
    after((answer) => keep(answer, (_, i) => answer.dimension !== 8 || i > 0)),
  ),
  mutant('32-bit row mask', 'facets', false, maskOf(32)),
  mutant('64-bit row mask', 'vertices', false, maskOf(64)),
  mutant(
    'room for 256 rows',
    'facets',
    false,
    after((answer) => keep(answer, (_, i) => i < 256)),
  ),
  mutant('sorts its input', 'facets', true, (input) => {
    if (input.linearity.length === 0) (input.rows as Row[]).sort((a, b) => a[1].compare(b[1]));
    return solve(input);
  }),
  mutant('spent cache', 'facets', true, (input) => {
    const [before, now] = [lastInput, String(input.rows)];
    lastInput = now;
    return before === now && input.rows.length > 2 ? [] : solve(input);
  }),
];
