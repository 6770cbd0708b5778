// Polyhedra in JSON. Numbers are read from their digits, so they are exact at any length.

import { ONE, ZERO } from '../core/arithmetic/numbers.js';
import { InputError } from '../core/errors.js';
import { expectList, expectObject, readIndices } from '../core/expect.js';
import { range } from '../core/lists.js';
import { unknownName } from '../core/names.js';
import {
  generatorRow,
  type Kind,
  type Representation,
  type Row,
} from '../core/polyhedra/representation.js';
import { type Matrix, readMatrix, readSystem } from './bare-matrix.js';
import type { Format, NamedOptions } from './format.js';
import { exactJson, JsonTree } from './json-tree.js';
import { checkRows, checkSize } from './point-rows.js';
import { countInnerLists } from './row-counts.js';
import { headOf } from './text.js';

export { parseExactJson } from './json-tree.js';

const AXES = ['x', 'y', 'z', 'w'];

/** A list in a list of its own, as in OpenCV's N x 1 x 2, counts as that list. */
function unwrapped(item: unknown): unknown {
  return Array.isArray(item) && item.length === 1 && Array.isArray(item[0]) ? item[0] : item;
}

/** The keys of a point that are its coordinates, in their order. */
export function axisKeys(all: readonly string[]): string[] {
  const keys = all.filter((key) => !/^(id|name|label)$/i.test(key));
  const ordered = AXES.slice(0, keys.length).flatMap(
    (axis) => keys.find((key) => key.toLowerCase() === axis) ?? [],
  );
  if (ordered.length === keys.length) return ordered;
  throw new InputError(
    'a point is a list, or an object with the keys x and y, and perhaps z and w',
  );
}

function coordinates(item: unknown): Row {
  const list = unwrapped(item);
  if (Array.isArray(list)) {
    checkSize(1, Math.max(1, list.length - 1));
    return list.map(exactJson);
  }
  const fields = expectObject(item, 'what is no list');
  return axisKeys(Object.keys(fields)).map((key) => exactJson(fields[key]));
}

const KEYS = [
  'points',
  'vertices',
  'rays',
  'lines',
  'inequalities',
  'equations',
  'kind',
  'rows',
  'linearity',
  'dimension',
];

export const json: Format = {
  extensions: ['json'],
  isMarked: (text) => /^\s*(?:\[\s*[[{\]]|\{)/.test(headOf(text)),
  countRows: (pieces) => countInnerLists(pieces, '[]{}'),
  read: readJson,
};

function readJson(text: string, options: NamedOptions): Representation {
  const { name, answering, warn } = options;
  const tree = new JsonTree(text, name, answering?.kind === 'V' ? 'inequalities' : 'points');
  if (Array.isArray(tree.root)) return readBare(tree, tree.root, options);
  const fields = tree.placing(() => expectObject(tree.root, 'the file'));
  const isOurs = KEYS.some((key) => key !== 'dimension' && key in fields);
  const known = !isOurs && 'A' in fields && 'b' in fields ? ['A', 'b'] : KEYS;
  const strays = Object.keys(fields).filter((key) => !known.includes(key));
  tree.placing(() => {
    if (Object.keys(fields).length === strays.length)
      throw unknownName('key', strays[0] ?? '', KEYS);
  });
  for (const key of strays.filter((stray) => Array.isArray(fields[stray])))
    warn?.(`${name}: the list "${key}" is ignored`);
  if (known !== KEYS) return readSystem(systemOf(tree, fields), false, options);
  return tree.placing(() => assemble(tree, fields, answering?.dimension));
}

/** Rows of one length, each after `first`. */
function rowsOf(tree: JsonTree, list: unknown, what: string, first: Row = []): Row[] {
  checkRows(expectList(list, what).length);
  let width: number | undefined;
  return tree.map(list, what, (item) => {
    const row = coordinates(item);
    width ??= row.length;
    if (row.length === width) return first.concat(row);
    throw new InputError(
      `this row has ${row.length} numbers, but the first has ${width}: the dimension differs`,
    );
  });
}

function matrixOf(tree: JsonTree, rows: Row[], width = rows[0]?.length): Matrix {
  const place = tree.place();
  if (width === undefined)
    throw new InputError(
      `${place}: with no rows to tell it from, give "dimension" as a whole number`,
    );
  return { count: rows.length, width, place, entry: (i, j) => rows[i][j] };
}

function readBare(tree: JsonTree, list: unknown[], options: NamedOptions): Representation {
  const { answering } = options;
  const isWrapped = list.length === 1 && Array.isArray(list[0]) && Array.isArray(list[0][0]);
  const rows = tree.placing(() =>
    isWrapped ? tree.within(0, () => rowsOf(tree, list[0], '')) : rowsOf(tree, list, ''),
  );
  const expected = answering && answering.dimension + (answering.kind === 'V' ? 1 : 0);
  const matrix = matrixOf(tree, rows, rows[0]?.length ?? expected);
  // As an answer to points, a bare list has rows as cdd has them, like all else in this format.
  if (answering?.kind === 'V') matrix.hint = { meaning: 'cdd', by: 'JSON', isSure: true };
  else if (!Array.isArray(list[0])) matrix.hint = { meaning: 'points', by: 'the keys' };
  return readMatrix(matrix, options);
}

function systemOf(tree: JsonTree, { A, b }: Record<string, unknown>): Matrix {
  const rows = tree.placing(() => {
    const left = tree.within('A', () => rowsOf(tree, A, '"A"'));
    return tree.within('b', () => {
      const right = tree.map(b, '"b"', (item) => coordinates([item].flat()));
      if (right.length !== left.length || right.some(({ length }) => length !== 1))
        throw new InputError(`"b" must have one number for each of the ${left.length} rows of "A"`);
      return left.map((row, i) => row.concat(right[i]));
    });
  });
  return matrixOf(tree, rows);
}

function assemble(
  tree: JsonTree,
  fields: Record<string, unknown>,
  expected: number | undefined,
): Representation {
  const list = (key: string, first?: Row): Row[] =>
    key in fields ? tree.within(key, () => rowsOf(tree, fields[key], `"${key}"`, first)) : [];
  const has = (...keys: string[]): boolean => keys.some((key) => key in fields);
  const forms = [
    has('points', 'vertices', 'rays', 'lines'),
    has('inequalities', 'equations'),
    has('rows'),
  ];
  if (forms.filter(Boolean).length !== 1 || (has('points') && has('vertices'))) {
    throw new InputError('give one of "points", "inequalities", or "kind" and "rows"');
  }
  if (!forms[2] && expectList(fields.linearity ?? [], '"linearity"').length > 0) {
    throw new InputError('"linearity" goes with "rows". Here, give "equations" or "lines"');
  }
  if (!forms[2] && fields.kind === (forms[0] ? 'H' : 'V')) {
    throw new InputError(`"kind" is "${fields.kind}", but the lists are those of the other kind`);
  }
  const build = (kind: Kind, rows: Row[], linear: Row[]): Representation => {
    const all = rows.concat(linear);
    const dimension = Number(
      fields.dimension ?? (all[0]?.length ?? (expected ?? Number.NaN) + 1) - 1,
    );
    if (!Number.isInteger(dimension))
      throw new InputError('with no rows to tell it from, give "dimension" as a whole number');
    checkSize(all.length, dimension);
    const uneven = all.find(({ length }) => length !== dimension + 1);
    if (uneven)
      throw new InputError(
        `a row is for dimension ${uneven.length - 1}, but the dimension is ${dimension}`,
      );
    return { kind, dimension, rows: all, linearity: range(linear.length, rows.length) };
  };
  if (forms[0])
    return build(
      'V',
      [...list('points', [ONE]), ...list('vertices', [ONE]), ...list('rays', [ZERO])],
      list('lines', [ZERO]),
    );
  if (forms[1]) return build('H', list('inequalities'), list('equations'));
  if (fields.kind !== 'H' && fields.kind !== 'V') throw new InputError('"kind" must be "H" or "V"');
  const plain = build(fields.kind, list('rows'), []);
  const linear = new Set(readIndices(fields.linearity ?? [], plain.rows.length, '"linearity"'));
  const checked = (row: Row, i: number): Row =>
    tree.within('rows', () => tree.within(i, () => generatorRow(row, linear.has(i))));
  return {
    ...plain,
    rows: plain.kind === 'V' ? plain.rows.map(checked) : plain.rows,
    linearity: [...linear].sort((a, b) => a - b),
  };
}
