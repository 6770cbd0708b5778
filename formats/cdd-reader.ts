// The file format of cddlib and lrs, and the output of those programs as they print it.

import { ONE } from '../core/arithmetic/numbers.js';
import { unit } from '../core/arithmetic/vectors.js';
import { at, InputError } from '../core/errors.js';
import { range } from '../core/lists.js';
import {
  emptySet,
  expectAnswerTo,
  generatorRow,
  type Kind,
  opposite,
  type Representation,
  rowKey,
} from '../core/polyhedra/representation.js';
import { type StoredRow, withStoredRows } from '../core/polyhedra/stored-rows.js';
import { type Block, CddScan } from './cdd-blocks.js';
import { countCddRows } from './cdd-count.js';
import { asWritten, type MatrixRow } from './cdd-matrix.js';
import { ignored } from './cdd-options.js';
import { linearRows } from './cdd-statements.js';
import type { Format, NamedOptions, ReadOptions } from './format.js';
import { plainRow } from './plain-rows.js';
import { fractionsOf } from './row-list.js';
import { plainSigns } from './text.js';

const MARK =
  /^[ \t]*(?:(?:[HV]-representation[ \t]+)?begin[ \t]*(?:$|[ \t][\d*#%])|[HV]-representation[ \t]*$|(?:\*[ \t]*)?no feasible solution\b)/im;

export const cdd: Format = {
  extensions: ['ine', 'ext'],
  // Nearly every cdd file is told by its start.
  isMarked: (text) =>
    /^begin\s*$/im.test(text.slice(0, 10_000)) || MARK.test(plainSigns(text)) || !/\S/.test(text),
  countRows: countCddRows,
  read: readCdd,
};

export function readCdd(text: string, options: ReadOptions = {}): Representation {
  const { name = 'input', answering } = options;
  const warn = answering ? undefined : options.warn;
  const scan = new CddScan(text, name, warn);
  const { last, earlier, lastLine } = scan;
  if (!last?.matrix.rows.length && answering && scan.saysInfeasible) {
    return emptySet(opposite(answering.kind), answering.dimension);
  }
  if (lastLine === 0)
    throw new InputError(`${name}:1: there is nothing to read: the text is empty`);
  if (!last?.ended) {
    const missing = last ? 'end' : 'begin';
    throw new InputError(`${name}:${lastLine}: the text stops here with no "${missing}" line`);
  }
  const shape = { kind: kindOf(last, name, answering), dimension: last.matrix.columns - 1 };
  for (const option of scan.options) warn?.(`${name}:${option.line}: ${ignored(option, shape)}`);
  const { askew, columns } = last.matrix;
  if (askew) {
    warn?.(
      `${name}:${askew.line}: the rows do not follow the lines; ` +
        `every ${columns} numbers are read as a row, as lrs and cddlib read them`,
    );
  }
  const result = assemble(shape.kind, joined(earlier, last, name), { name, warn }, last);
  if (answering) at(`${name}:${last.line}`, () => expectAnswerTo(answering, result));
  return result;
}

function kindOf({ statements }: Block, name: string, answering: ReadOptions['answering']): Kind {
  if (!statements.kind && !answering && statements.doubtfulKind) {
    throw new InputError(
      `${name}:${statements.doubtfulKind}: are the rows points? Write "V-representation" or "H-representation" on a line of its own`,
    );
  }
  return statements.kind ?? (answering ? opposite(answering.kind) : 'H');
}

interface Rows {
  rows: MatrixRow[];
  lines: number[];
  linearity: number[];
}

/**
 * After an overflow lrs 7.2 either starts again or goes on. Either way, its answer is the last
 * matrix with the rows that stand only in earlier ones.
 */
function joined(earlier: readonly Block[], last: Block, name: string): Rows {
  const { rows, lines, columns } = last.matrix;
  const { line, numbers } = last.statements.linearity ?? { line: 0, numbers: [0] };
  const linearity = at(`${name}:${line}`, () => linearRows(numbers, rows.length));
  const key = (row: MatrixRow): string => rowKey(fractionsOf(asWritten(row, columns)));
  const seen = new Set(earlier.length > 0 ? rows.map(key) : []);
  for (const { matrix, statements, line: start } of earlier.toReversed()) {
    if (matrix.rows.length > 0 && matrix.columns !== columns)
      throw new InputError(`${name}:${start}: this matrix and the last differ in their columns`);
    const linear = new Set(statements.linearity?.numbers.slice(1));
    const keys = matrix.rows.map(key);
    matrix.rows.forEach((row, i) => {
      if (seen.has(keys[i])) return;
      if (linear.has(i + 1)) linearity.push(rows.length);
      rows.push(row);
      lines.push(matrix.lines[i]);
    });
    for (const known of keys) seen.add(known);
  }
  return { rows, lines, linearity };
}

function assemble(
  kind: Kind,
  { rows, lines, linearity }: Rows,
  { name, warn }: NamedOptions,
  { matrix, statements: { nonnegative } }: Block,
): Representation {
  const { columns } = matrix;
  const dimension = columns - 1;
  if (kind === 'H') {
    const all = rows.concat((nonnegative ? range(dimension, 1) : []).map((i) => unit(columns, i)));
    return withStoredRows(
      { kind, dimension, linearity },
      { count: all.length, row: (i) => asWritten(all[i], columns) },
    );
  }
  if (nonnegative)
    throw new InputError(`${name}:${nonnegative}: "nonnegative" needs an H-representation`);
  const linear = new Set(linearity);
  let scaled = -1;
  let points = 0;
  const generators = rows.map((stored, i): MatrixRow => {
    const first = firstOf(stored);
    if (first === 0 || (first === 1 && !linear.has(i))) {
      points += first;
      return stored;
    }
    const row = fractionsOf(asWritten(stored, columns));
    if (scaled < 0 && row[0].n !== 0n && !row[0].equals(ONE)) scaled = i;
    const generator = at(`${name}:${lines[i]}`, () => generatorRow(row, linear.has(i)));
    if (generator[0].n !== 0n) points++;
    return generator;
  });
  if (scaled >= 0) {
    warn?.(
      `${name}:${lines[scaled]}: a V row starts with neither 1 nor 0; ` +
        'such rows are read as points, divided by their first number',
    );
  }
  // A point is the same at any scale, so its fractions need not be made.
  const row = (i: number): StoredRow => {
    const stored = generators[i];
    return typeof stored === 'string' ? plainRow(stored, columns) : stored;
  };
  return withStoredRows({ kind, dimension, linearity }, { count: generators.length, points, row });
}

/** The first number, where that can be told without reading the row. */
function firstOf(row: MatrixRow): unknown {
  return typeof row === 'string' ? row[1] === ' ' && Number(row[0]) : row[0];
}
