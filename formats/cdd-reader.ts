// The file format of cddlib and lrs, and the output of those programs as they print it.

import { widened } from '../core/arithmetic/integer-row.js';
import { ONE } from '../core/arithmetic/numbers.js';
import { unit } from '../core/arithmetic/vectors.js';
import { at, InputError, quote } from '../core/errors.js';
import { range } from '../core/lists.js';
import { distance } from '../core/names.js';
import {
  emptySet,
  expectAnswerTo,
  generatorRow,
  type Kind,
  opposite,
  type Representation,
  toRow,
} from '../core/polyhedra/representation.js';
import { isFractional, withStoredRows } from '../core/polyhedra/stored-rows.js';
import { MatrixReader, withoutComment } from './cdd-matrix.js';
import type { Format, ReadOptions } from './format.js';
import { plainLines } from './text.js';

const BEGIN = /^begin(?:$|\s+(?=[\d*#%]))/i;
const KIND = /^(?:([HV])[\s_-]+rep[a-z]*(?:[\s:]|$)|hull$)/i;
const LINEARITY = /^(?:linearity(?:\s|$)|(?:equality|partial_enum)\s+(?=\d))/i;
const INFEASIBLE = /^\*?\s*no feasible solution\b/i;
/** Options with which lrs or cddlib would answer another question. */
const OTHER_QUESTION =
  /^(maximize|minimize|lponly|project|eliminate|extract|redund|redund_list|voronoi|bound|truncate|maxdepth|mindepth|maxoutput|maxcobases|estimates|restart)\b/i;

/** A matrix with the statements before and after it. */
interface Block {
  kind?: Kind;
  matrix?: MatrixReader;
  ended?: boolean;
  linearity?: { line: number; numbers: number[] };
  nonnegative?: number;
  /** A line of free text that may be meant to say "V-representation". */
  doubtfulKind?: number;
}

export const cdd: Format = {
  extensions: ['ine', 'ext'],
  // Nearly every cdd file is told by the first test, with no need to split it into lines twice.
  isMarked: (text) =>
    /^begin\s*$/im.test(text.slice(0, 10_000)) ||
    looksLikeCdd(plainLines(text)) ||
    text.trim() === '',
  read: readCdd,
};

function looksLikeCdd(lines: readonly string[]): boolean {
  return lines.some(
    (line) => BEGIN.test(line) || /^[HV]-representation$/i.test(line) || INFEASIBLE.test(line),
  );
}

export function readCdd(text: string, options: ReadOptions = {}): Representation {
  const { name = 'input', answering, warn } = options;
  const lines = plainLines(text);
  const block = lastBlock(lines, name, answering ? undefined : warn);
  if (!block.matrix?.rows.length && answering && lines.some((line) => INFEASIBLE.test(line))) {
    return emptySet(opposite(answering.kind), answering.dimension);
  }
  if (!block.matrix || !block.ended) {
    const last = lines.findLastIndex((line) => line !== '') + 1;
    if (last === 0) throw new InputError(`${name}:1: there is nothing to read: the text is empty`);
    const missing = block.matrix ? 'end' : 'begin';
    throw new InputError(`${name}:${last}: the text stops here with no "${missing}" line`);
  }
  const result = assemble(block, block.matrix, options);
  if (answering) {
    const place = `${name}:${lines.findLastIndex((line) => BEGIN.test(line)) + 1}`;
    at(place, () => expectAnswerTo(answering, result));
  }
  return result;
}

/** lrs starts again after an overflow, even in the middle of a matrix. The last block counts. */
function lastBlock(lines: string[], name: string, warn: ReadOptions['warn']): Block {
  let block: Block = {};
  /** Statements after `end` belong to that matrix unless a further one follows. */
  let next: Block = block;
  let [restarted, traced] = [false, false];
  lines.forEach((raw, index) => {
    const number = index + 1;
    if (!block.ended && block.matrix?.readIntegers(raw, number)) return;
    at(`${name}:${number}`, () => {
      const line = withoutComment(raw);
      const begin = BEGIN.exec(raw);
      const inMatrix = block.matrix && !block.ended;
      if (inMatrix && /^\*lrs:/.test(raw)) restarted = true;
      traced ||= raw.startsWith('*debug from B#');
      if (inMatrix && /^end$/i.test(line)) {
        block.matrix?.finish();
        block.ended = true;
        next = {};
      } else if (begin) {
        if (inMatrix && !restarted) throw new InputError('"begin" again before "end"');
        if (block.ended) warn?.(`${name}:${number}: this matrix replaces the one before it`);
        block = { ...next, matrix: new MatrixReader() };
        block.matrix?.read(raw.slice(begin[0].length), number);
        [next, restarted] = [{}, false];
      } else if (inMatrix && !(restarted && /^[a-z](?!#)/i.test(line))) {
        // With its `debug` option, lrs prints a trace between the rows.
        const isTrace = traced && !raw.startsWith('*') && /[^\d\s/-]/.test(raw);
        if (!isTrace) block.matrix?.read(raw, number);
      } else {
        readStatement(next, line, number);
        const option = OTHER_QUESTION.exec(line);
        if (option) warn?.(`${name}:${number}: the option "${option[1]}" is ignored`);
      }
    });
  });
  return block.matrix ? withTrailing(block, next, name) : block;
}

function readStatement(block: Block, line: string, number: number): void {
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

function withTrailing(block: Block, trailing: Block, name: string): Block {
  if (trailing.nonnegative) {
    throw new InputError(`${name}:${trailing.nonnegative}: "nonnegative" must come before "begin"`);
  }
  const [before, after] = [block.linearity, trailing.linearity];
  if (before && after && String(before.numbers) !== String(after.numbers)) {
    throw new InputError(`${name}:${after.line}: "linearity" differs from line ${before.line}`);
  }
  return { ...block, kind: block.kind ?? trailing.kind, linearity: before ?? after };
}

function assemble(block: Block, matrix: MatrixReader, options: ReadOptions): Representation {
  const { name = 'input', answering, warn } = options;
  if (!block.kind && !answering && block.doubtfulKind) {
    throw new InputError(
      `${name}:${block.doubtfulKind}: are the rows points? Write "V-representation" or "H-representation" on a line of its own`,
    );
  }
  const kind = block.kind ?? (answering ? opposite(answering.kind) : 'H');
  const dimension = matrix.columns - 1;
  const { line, numbers } = block.linearity ?? { line: 0, numbers: [0] };
  const linearity = at(`${name}:${line}`, () => linearRows(numbers, matrix.rows.length));
  if (kind === 'H') {
    const axes = block.nonnegative ? range(dimension, 1) : [];
    const bounds = axes.map((axis) => unit(dimension + 1, axis));
    return withStoredRows({ kind, dimension, linearity }, matrix.rows.concat(bounds));
  }
  if (block.nonnegative) {
    throw new InputError(`${name}:${block.nonnegative}: "nonnegative" needs an H-representation`);
  }
  const linear = new Set(linearity);
  let scaled = -1;
  const rows = matrix.rows.map((stored, i) => {
    const [first] = stored;
    const isPlain = typeof first !== 'object' && first >= 0 && first <= (linear.has(i) ? 0 : 1);
    if (isPlain) return stored;
    const row = isFractional(stored) ? stored : toRow('H', widened(stored));
    if (scaled < 0 && row[0].n !== 0n && !row[0].equals(ONE)) scaled = i;
    return at(`${name}:${matrix.lines[i]}`, () => generatorRow(row, linear.has(i)));
  });
  if (scaled >= 0 && !answering) {
    warn?.(
      `${name}:${matrix.lines[scaled]}: a V row starts with neither 1 nor 0; ` +
        'such rows are read as points, divided by their first number',
    );
  }
  return withStoredRows({ kind, dimension, linearity }, rows);
}

function linearRows([count, ...numbers]: number[], rows: number): number[] {
  if (count !== numbers.length) {
    throw new InputError(`"linearity" declares ${count ?? 'no'} rows, but lists ${numbers.length}`);
  }
  const outside = numbers.find((number) => number < 1 || number > rows);
  if (outside !== undefined) {
    throw new InputError(`"linearity" names row ${outside}, but the rows are 1 to ${rows}`);
  }
  return [...new Set(numbers)].map((number) => number - 1).sort((a, b) => a - b);
}
