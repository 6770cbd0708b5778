// Changes that bring a drawn case into a domain, and keep what its class is about.
import { bitLength, gcd, ratio, ZERO } from '../../core/arithmetic/numbers.js';
import { integerRow } from '../../core/arithmetic/vectors.js';
import type { Restrictions } from '../../core/domain.js';
import { distinct, range } from '../../core/lists.js';
import { holdsExactly, isInexact } from '../../core/polyhedra/number-types.js';
import { type Representation, rowKey, toRow } from '../../core/polyhedra/representation.js';
import type { Dice } from '../../generators/dice.js';
import {
  append,
  enlarge,
  impliedRow,
  mapRows,
  translate,
} from '../../generators/transformations.js';
import { unmetRestriction } from './domain-filter.js';
import { Subject } from './subject.js';

/** A similar set, in integers. */
function inIntegers(input: Representation): Representation {
  if (input.kind === 'H') return mapRows(input, (row) => toRow('H', integerRow(row)));
  const common = input.rows
    .flat()
    .reduce((multiple, { d }) => (multiple / gcd(multiple, d)) * d, 1n);
  return mapRows(input, ([first, ...rest]) => [first, ...rest.map((x) => x.mul(common))]);
}

/** Points snapped to the grid of a signed word, as integer code gets them from measurements. */
function inWord(input: Representation, bits: number): Representation {
  const whole = inIntegers(input);
  const longest = whole.rows.flat().reduce((most, { n }) => Math.max(most, bitLength(n)), 0);
  if (input.kind === 'H' || longest < bits) return whole;
  const shift = BigInt(longest - bits + 1);
  return mapRows(whole, ([first, ...rest]) => [
    first,
    ...rest.map(({ s, n }) => ratio(s * (n >> shift))),
  ]);
}

/** The sum of the generators is an inner point. The set grows first, so that integers stay integers. */
function aroundOrigin(subject: Subject): Representation {
  const { input } = subject;
  const { rows } = input.kind === 'V' ? input : subject.truth;
  const [count, ...sum] = range(input.dimension + 1).map((j) =>
    rows.reduce((total, row) => total.add(row[j]), ZERO),
  );
  if (count.n === 0n) return input;
  const moved = translate(
    enlarge(input, count),
    sum.map((x) => x.neg()),
  );
  return input.kind === 'V' ? moved : inIntegers(moved);
}

/** With further rows that follow from these, all different as far as the draws allow. */
function filledUp(input: Representation, count: number, dice: Dice): Representation {
  const implied = range(8 * count).map(() => impliedRow(input, dice));
  const known = new Set(input.rows.map(rowKey));
  const fresh = distinct(implied, rowKey).filter((row) => !known.has(rowKey(row)));
  return append(input, [...fresh, ...implied].slice(0, count - input.rows.length));
}

/** With `keepsNumbers`, they are not scaled to fit. The result may still be outside the domain. */
export function intoDomain(
  drawn: Subject,
  domain: Restrictions,
  dice: Dice,
  keepsNumbers = false,
): Subject {
  const { minRows = 0, originInside, integerBits } = domain;
  let subject = drawn;
  const change = (input: Representation): void => {
    subject = new Subject({ ...subject.testCase, input });
  };
  // Where a few rows are lacking, another draw is better: these are all redundant.
  if (minRows > drawn.input.rows.length && minRows > 2 * (drawn.input.dimension + 1))
    change(filledUp(drawn.input, minRows, dice));
  if (originInside && unmetRestriction(subject, { originInside })) change(aroundOrigin(subject));
  if (keepsNumbers) return subject;
  if (integerBits && unmetRestriction(subject, { integerBits }))
    change(inWord(subject.input, integerBits));
  else if (isInexact(domain) && !holdsExactly(subject.input, { arithmetic: 'float' }))
    change(inIntegers(subject.input));
  return subject;
}
