// Judges a representation that should describe the same set as another of its kind, with no row to
// spare. Two sets that are not empty are equal when their rows generate the same cone. Each step is
// Farkas' lemma with a checked certificate, so no hull is needed, and the dimension may be high.
import { ZERO } from '../core/arithmetic/numbers.js';
import { isZero, type Vector } from '../core/arithmetic/vectors.js';
import { Span } from '../core/linear/linear-algebra.js';
import { locate } from '../core/linear/lp.js';
import { type Homogenised, homogenise } from '../core/polyhedra/cone.js';
import { linealitySpace } from '../core/polyhedra/lineality.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { PASS, redundant, type Verdict, type Witness, wrong } from '../core/verdict.js';
import { bothWays } from './float/metric.js';
import { judgeHullOfNothing } from './hull/empty-set.js';
import { about, type Mention, mention } from './hull/witnesses.js';
import { mentionVector, pointBeyond, solutionOf } from './solutions.js';

export function judgeIrredundant(input: Representation, answer: Representation): Verdict {
  const [given, claim] = [sideOf(input, 'input'), sideOf(answer, 'answer')];
  if (given.isEmpty && input.kind === 'H') return judgeHullOfNothing(answer);
  if (given.isEmpty && claim.isEmpty) return PASS;
  const difference = beyond(claim, given) ?? beyond(given, claim);
  if (difference) return wrong(difference);
  const witness = trivialRow(answer) ?? needlessRow(claim);
  return witness ? redundant(witness) : PASS;
}

interface Side extends Homogenised {
  name: 'input' | 'answer';
  source: Representation;
  /** For inequalities that have a solution: one of them. */
  solution?: Vector;
  isEmpty: boolean;
}

function sideOf(source: Representation, name: Side['name']): Side {
  const cone = homogenise(source);
  const solution = source.kind === 'H' ? solutionOf(cone) : undefined;
  const isEmpty = source.kind === 'H' ? !solution : source.rows.length === 0;
  return { ...cone, name, source, solution, isEmpty };
}

/** A row of one side that does not follow from the rows of the other. */
function beyond(side: Side, other: Side): Witness | undefined {
  const known = new Set([...other.rows, ...bothWays(other.linear)].map(String));
  const listed = [
    ...side.rows.map((row, i) => ({ row, at: side.rowAt[i] })),
    ...bothWays(side.linear).map((row, i) => ({ row, at: side.linearAt[i >> 1] })),
  ];
  for (const { row, at } of listed) {
    if (known.has(String(row))) continue;
    const found = locate(row, other.rows, other.linear);
    if (found.inside) continue;
    const own = mention(side.source, side.name, at);
    const witness = other.solution
      ? violatedAt(own, other, pointBeyond(row, found.separator, other.solution))
      : outside(own, other, found.separator);
    return side.name === 'input' ? { ...witness, type: 'missing' } : witness;
  }
  return undefined;
}

function violatedAt(own: Mention, other: Side, point: Vector): Witness {
  const { text, cited } = mentionVector('point', point);
  const message = `${text} satisfies every row of the ${other.name}, but violates ${own.text}`;
  return { type: 'violation', message, row: own.cited, against: cited };
}

function outside(own: Mention, other: Side, separator: Vector): Witness {
  if (other.isEmpty) return about('violation', own, `is not in the ${other.name}, which is empty`);
  const { text, cited } = mentionVector('inequality', separator);
  const why = `violates ${text}, which holds for every row of the ${other.name}`;
  return { ...about('violation', own, why), against: cited };
}

/** A row such as 1 >= 0. It may stand alone for the whole space, since some files need a row. */
export function trivialRow(answer: Representation): Witness | undefined {
  const { kind, rows, linearity } = answer;
  if (kind === 'V' || rows.length === 1) return undefined;
  const index = rows.findIndex(
    ([first, ...rest], i) =>
      first.gt(ZERO) && rest.every(({ n }) => n === 0n) && !linearity.includes(i),
  );
  return index < 0
    ? undefined
    : about('implied', mention(answer, 'answer', index), 'is always true');
}

/** For an answer that is not empty. */
function needlessRow(claim: Side): Witness | undefined {
  const { source, size, rows, linear, rowAt, linearAt } = claim;
  const isH = source.kind === 'H';
  const marked = isH ? 'equations' : 'lines';
  const cite = (type: string, at: number | undefined, why: string): Witness =>
    about(type, mention(source, 'answer', at), why);
  const span = new Span(size);
  const dependent = linear.findIndex((row) => !span.add(row));
  if (dependent >= 0)
    return cite('dependent', linearAt[dependent], `is a combination of the ${marked} before it`);
  const firsts = new Map<string, number | undefined>();
  for (const [i, row] of rows.entries()) {
    const first = firsts.get(String(row));
    if (first === undefined) firsts.set(String(row), rowAt[i]);
    else if (rowAt[i] !== undefined)
      return cite('duplicate', rowAt[i], `repeats ${mention(source, 'answer', first).text}`);
  }
  const space = linealitySpace(claim);
  const hidden = rows.findIndex((row) => space.contains(row) && !span.contains(row));
  if (hidden >= 0) {
    const how = isH ? 'holds with equality everywhere' : 'runs along a line';
    return cite('unmarked', rowAt[hidden], `${how}, so it belongs among the ${marked}`);
  }
  if (isH && source.rows.length === 1 && rows.every((row) => row[0] > 0n && isZero(row.slice(1))))
    return undefined;
  for (let i = rows.length - 1; i >= 0; i--) {
    if (rowAt[i] === undefined) continue;
    const found = locate(rows[i], rows.toSpliced(i, 1), linear);
    if (!found.inside) continue;
    if (isZero(rows[i])) return cite('implied', rowAt[i], 'is all zeros');
    const used = rowAt.toSpliced(i, 1).filter((at, k) => at !== undefined && found.weights[k] > 0n);
    const names = used.map((at) => Number(at) + 1).join(', ');
    const sources = [
      ...(used.length > 0 ? [`answer row${used.length > 1 ? 's' : ''} ${names}`] : []),
      ...(linear.length > 0 ? [`the ${marked}`] : []),
    ];
    return cite('implied', rowAt[i], `follows from ${sources.join(' and ')}`);
  }
  return undefined;
}
