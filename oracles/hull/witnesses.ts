// The ways in which a hull can be wrong, each put so that a person can check it.

import { formatNumber, ZERO } from '../../core/arithmetic/numbers.js';
import { dot, integerRow, unit, type Vector } from '../../core/arithmetic/vectors.js';
import {
  opposite,
  type Representation,
  type Role,
  type Row,
  roleOf,
  toRow,
} from '../../core/polyhedra/representation.js';
import { rowText, type Spelling } from '../../core/polyhedra/row-text.js';
import { rowAt } from '../../core/polyhedra/stored-rows.js';
import type { CitedRow, Witness } from '../../core/verdict.js';
import { AS_GIVEN } from '../listing.js';

export interface Mention {
  role: Role;
  row: Row;
  text: string;
  cited: CitedRow;
}

function mentionOf(
  role: Role,
  row: Row,
  where: string,
  number?: number,
  spell?: Spelling,
): Mention {
  const cited = { role, values: row.map(formatNumber), ...(number && { number }) };
  return { role, row, text: `the ${role} ${rowText(role, row, spell)}${where}`, cited };
}

/** Row `index` of the input or the answer, or its implied row if there is no index. */
export function mention(
  source: Representation,
  side: 'input' | 'answer',
  index: number | undefined,
  spell?: Spelling,
  numbering = AS_GIVEN,
): Mention {
  if (index === undefined) {
    const row = toRow(source.kind, unit(source.dimension + 1, 0));
    const what = source.kind === 'V' ? `apex of the ${side}, which lists no point` : 'always true';
    return mentionOf(roleOf(source.kind, row, false), row, ` (${what})`);
  }
  const row = rowAt(source, index);
  const role = roleOf(source.kind, row, source.linearity.includes(index));
  const number = numbering(index) + 1;
  return mentionOf(role, row, ` (${side} row ${number})`, number, spell);
}

export function violation(input: Mention, answer: Mention): Witness {
  const constrains = answer.role === 'inequality' || answer.role === 'equation';
  const [generator, constraint] = constrains ? [input, answer] : [answer, input];
  const value = generator.row.reduce((total, x, i) => total.add(x.mul(constraint.row[i])), ZERO);
  const effect = generator.role === 'point' ? 'is' : 'changes at the rate';
  const message = `${generator.text} violates ${constraint.text}: the left side ${effect} ${formatNumber(value)}`;
  return { type: 'violation', message, row: answer.cited, against: input.cited };
}

function listed(numbers: number[]): string {
  const shown = numbers.slice(0, 20).join(', ');
  if (numbers.length === 0) return 'no input row';
  if (numbers.length === 1) return `input row ${shown}`;
  return `input rows ${shown}${numbers.length > 20 ? ` and ${numbers.length - 20} more` : ''}`;
}

export function tightRows(input: Representation, v: Vector): number[] {
  return input.rows.flatMap((row, i) => (dot(integerRow(row), v) === 0n ? [i + 1] : []));
}

/** A facet, vertex or extreme ray that the answer lacks, or with `linear`, an equation or line. */
export function missing(
  input: Representation,
  v: Vector,
  linear: boolean,
  numbering = AS_GIVEN,
): Witness {
  const kind = opposite(input.kind);
  const row = toRow(kind, v);
  const { role, cited } = mentionOf(roleOf(kind, row, linear), row, '');
  const name = { inequality: 'facet', point: 'vertex', ray: 'extreme ray' }[role as string] ?? role;
  const start = `the ${name} ${rowText(role, row)} is missing`;
  if (linear) {
    const truth = kind === 'H' ? 'it holds on the whole input' : 'no input row bounds it';
    const message = `${start}: ${truth}, but the rows of the answer do not imply it`;
    return { type: 'missing', message, row: cited };
  }
  const tight = tightRows(input, v).map((number) => numbering(number - 1) + 1);
  const message = `${start}: it is valid and tight on ${listed(tight)}, and no row of the answer is the same ${name}`;
  return { type: 'missing', message, row: cited, tight };
}

/** The answer claims the empty set for an input that has this vertex. */
export function notEmpty(input: Representation, point: Vector): Witness {
  const { text, cited } = mentionOf('point', toRow('V', point), '');
  const message = `the answer is the empty set, but ${text} satisfies every input row and is a missing vertex`;
  return { type: 'missing', message, row: cited, tight: tightRows(input, point) };
}

export function extraPoint(point: Vector): Witness {
  const { text, cited } = mentionOf('point', toRow('V', point), '');
  const message = `the input is empty, but ${text} satisfies every row of the answer`;
  return { type: 'extra', message, row: cited };
}

/** A witness that says something of one row. */
export function about(type: string, { text, cited }: Mention, why: string): Witness {
  return { type, message: `${text} ${why}`, row: cited };
}
