// What people paste: arrays as Python, NumPy, Julia, MATLAB, R, C and JavaScript write and print them.
import { at, InputError } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import {
  fromColumns,
  type Item,
  isList,
  type List,
  leaves,
  matrixFrom,
  rowsIn,
} from './array-lists.js';
import { codeOf, looksLikeCode } from './array-mark.js';
import { parseArrays } from './array-syntax.js';
import { readMatrix, readSystem } from './bare-matrix.js';
import type { Format, NamedOptions } from './format.js';
import { countInnerLists } from './row-counts.js';
import { keywordHint } from './row-meaning.js';
import { headOf, plainSigns } from './text.js';

export const array: Format = {
  extensions: [],
  isMarked: looksLikeCode,
  outranks: ['json'],
  countRows: (pieces) => countInnerLists(pieces, '[](){}', ';\n'),
  read: readArrays,
};

function readArrays(text: string, options: NamedOptions): Representation {
  const { name } = options;
  const all = parseArrays(codeOf(plainSigns(text)), name);
  const [first] = all.items;
  const list = all.items.length === 1 && isList(first) ? first : all;
  const isRecord = list.names !== undefined && list.items.some(isList);
  const keys = list.items.map((_, i) => (isRecord ? (list.names?.[i] ?? '') : ''));
  const system = isRecord ? systemFrom(list, keys, options) : undefined;
  if (system) return system;
  const rows = at(`${name}:${list.line}`, () => (isRecord ? rowsOfRecord(list, keys) : list));
  // `{x: 1, y: 2}` alone is one row.
  const isPoint = !all.names && rows.names !== undefined && !isRecord;
  const matrix = matrixFrom(isPoint ? all : rows, name);
  const words = `${/^[^[({]*/.exec(headOf(text))?.[0]} ${keys[0]}`;
  return readMatrix({ ...matrix, hint: matrix.hint ?? keywordHint(words) }, options);
}

function rowsOfRecord(record: List, keys: string[]): List {
  const [first] = record.items;
  if (keys.length === 1 && isList(first)) return first;
  if (keys.length <= 4 && keys.every((key) => /^[xyzw]$/i.test(key))) return fromColumns(record);
  throw new InputError(
    `there are ${keys.length} values here. Give one array, or x, y and z, or A and b`,
  );
}

/** The names of inequalities and of equations in linprog, MATLAB and CVXOPT. */
const PAIRS = [
  { left: /^A_?(?:ub|ineq)?$/, right: /^b_?(?:ub|ineq)?$/, isEquation: false },
  { left: /^G$/, right: /^h$/, isEquation: false },
  { left: /^A_?eq$/, right: /^b_?eq$/, isEquation: true },
];

function systemFrom(
  record: List,
  keys: string[],
  options: NamedOptions,
): Representation | undefined {
  const find = (key: RegExp): Item | undefined => record.items[keys.findIndex((k) => key.test(k))];
  const pairs = PAIRS.flatMap(({ left, right, isEquation }) => {
    const [A, b] = [find(left), find(right)];
    return isList(A) && b !== undefined ? [{ A, b, isEquation }] : [];
  });
  // Beside G and h, CVXOPT means A and b as equations.
  const inequalities = pairs.filter(({ isEquation }) => !isEquation);
  if (2 * pairs.length !== keys.length || inequalities.length > 1) return undefined;
  const parts = pairs.map(({ A, b, isEquation }) =>
    readSystem(matrixFrom(augmented(A, b, options.name), options.name), isEquation, options),
  );
  const [first, second] = parts;
  if (!second) return first;
  if (second.dimension !== first.dimension) {
    throw new InputError(
      `${options.name}:${pairs[1].A.line}: these rows have ${second.dimension} numbers, but the inequalities have ${first.dimension}`,
    );
  }
  const linearity = second.linearity.map((i) => first.rows.length + i);
  return { ...first, rows: first.rows.concat(second.rows), linearity };
}

function augmented(A: List, b: Item, name: string): List {
  const [rows, right] = [rowsIn(A, A.line), leaves(b)];
  if (rows.length !== right.length) {
    throw new InputError(
      `${name}:${isList(b) ? b.line : A.line}: A has ${rows.length} rows, but b has ${right.length} numbers`,
    );
  }
  return {
    line: A.line,
    items: rows.map((row, i) => ({ ...row, items: [...row.items, right[i]] })),
  };
}
