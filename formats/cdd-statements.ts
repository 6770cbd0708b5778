// What stands before `begin` and after `end` in a cdd/lrs file, and says what its rows are.

import { InputError, quote } from '../core/errors.js';
import { distance } from '../core/names.js';
import type { Kind } from '../core/polyhedra/representation.js';

const KIND = /^(?:([HV])[\s_-]+rep[a-z]*(?:[\s:]|$)|hull$)/i;
const LINEARITY = /^(?:linearity(?:\s|$)|(?:equality|partial_enum)\s+(?=\d))/i;

export interface Statements {
  kind?: Kind;
  linearity?: { line: number; numbers: number[] };
  nonnegative?: number;
  /** A line of free text that may be meant to say "V-representation". */
  doubtfulKind?: number;
}

export function readStatement(block: Statements, line: string, number: number): void {
  const kind = KIND.exec(line);
  const { linearity } = block;
  if (kind) {
    expectFreeText(line.slice(kind[0].length).trim());
    block.kind = kind[1]?.toUpperCase() === 'H' ? 'H' : 'V';
  } else if (/^nonnegative$/i.test(line)) {
    block.nonnegative = number;
  } else if (LINEARITY.test(line)) {
    if (linearity) throw new InputError(`"linearity" was already given on line ${linearity.line}`);
    block.linearity = { line: number, numbers: wholeNumbers(line.replace(LINEARITY, '')) };
  } else if (linearity && /^\d/.test(line) && !(linearity.numbers.length > linearity.numbers[0])) {
    for (const index of wholeNumbers(line)) linearity.numbers.push(index);
  } else {
    expectFreeText(line);
    const words = line
      .toLowerCase()
      .replace(/\bv\W+/g, 'v')
      .match(/\bv[a-z]{11,17}/g);
    if (words?.some((word) => distance(word, 'vrepresentation') <= 3)) block.doubtfulKind = number;
  }
}

/** Taken for free text, a misspelt keyword would drop equations or bounds. */
function expectFreeText(line: string): void {
  const word = /^\W?([a-z]{7,11})[\s:=]*\d+[\s,]+\d/i.exec(line)?.[1].toLowerCase();
  if (word && distance(word, 'linearity') <= 3) {
    throw new InputError(`write "linearity COUNT ROW..." on a line of its own, not ${quote(line)}`);
  }
  if (
    line.length <= 16 &&
    distance(line.toLowerCase().replace(/[^a-z]/g, ''), 'nonnegative') <= 2
  ) {
    throw new InputError(`write "nonnegative" on a line of its own, not ${quote(line)}`);
  }
}

function wholeNumbers(text: string): number[] {
  const words = text.split(/\s+/).filter((word) => word !== '');
  const other = words.find((word) => !/^\d+$/.test(word));
  if (other) throw new InputError(`"linearity" takes whole numbers, not ${quote(other)}`);
  return words.map(Number);
}

/** The statements before a matrix, with those that come after it. */
export function withTrailing(block: Statements, trailing: Statements, name: string): Statements {
  if (trailing.nonnegative) {
    throw new InputError(`${name}:${trailing.nonnegative}: "nonnegative" must come before "begin"`);
  }
  const [before, after] = [block.linearity, trailing.linearity];
  if (before && after && String(before.numbers) !== String(after.numbers)) {
    throw new InputError(`${name}:${after.line}: "linearity" differs from line ${before.line}`);
  }
  return { ...block, kind: block.kind ?? trailing.kind, linearity: before ?? after };
}

export function linearRows([count, ...numbers]: number[], rows: number): number[] {
  if (count !== numbers.length) {
    throw new InputError(`"linearity" declares ${count ?? 'no'} rows, but lists ${numbers.length}`);
  }
  const outside = numbers.find((number) => number < 1 || number > rows);
  if (outside !== undefined) {
    throw new InputError(`"linearity" names row ${outside}, but the rows are 1 to ${rows}`);
  }
  return [...new Set(numbers)].map((number) => number - 1).sort((a, b) => a - b);
}
