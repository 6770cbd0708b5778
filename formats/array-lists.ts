// Nested lists of numbers, as pasted code has them, and the matrices that they make.
import type Fraction from 'fraction.js';
import { parseNumber } from '../core/arithmetic/numbers.js';
import { at, InputError } from '../core/errors.js';
import { range } from '../core/lists.js';
import { type Matrix, squeezed } from './bare-matrix.js';
import { axisKeys } from './json.js';

/** A number as it is spelt, any other word, or a list. */
export type Item = string | List;

export interface List {
  line: number;
  items: Item[];
  /** Of the items that have one, by position. */
  names?: (string | undefined)[];
  /** For a list of rows: the names of the columns. */
  headings?: string[];
}

export function isList(item: Item | undefined): item is List {
  return typeof item === 'object';
}

export function leaves(item: Item): string[] {
  return isList(item) ? item.items.flatMap(leaves) : [item];
}

/** A flat list counts as one row. */
export function rowsIn(item: Item, line: number): List[] {
  const list = isList(item) ? item : { line, items: [item] };
  return list.items.length > 0 && list.items.every(isList) ? list.items : [list];
}

export function transposed(item: Item, line: number): List {
  const rows = rowsIn(item, line);
  const { length } = rows[0].items;
  const uneven = rows.find(({ items }) => items.length !== length);
  if (uneven) {
    throw new InputError(
      `the list on line ${uneven.line} has ${uneven.items.length} numbers, but the first has ${length}`,
    );
  }
  const column = (j: number): List => ({
    line: rows[0].line,
    items: rows.map(({ items }) => items[j]),
  });
  return { line, items: range(length).map(column) };
}

/** Cuts the numbers into lists of one length. */
export function cut(numbers: string[], length: number, line: number): List {
  if (!Number.isInteger(length) || length < 1 || numbers.length % length !== 0)
    throw new InputError(`${numbers.length} numbers do not fill a matrix of this shape`);
  const starts = range(numbers.length / length).map((i) => i * length);
  return { line, items: starts.map((i) => ({ line, items: numbers.slice(i, i + length) })) };
}

/** Lists that each have a name, as the columns of a table. */
export function fromColumns(columns: List): List {
  const flat = columns.items.map((item) => ({
    line: isList(item) ? item.line : columns.line,
    items: leaves(item),
  }));
  const headings = flat.map((_, j) => columns.names?.[j] ?? `column ${j + 1}`);
  return { ...transposed({ ...columns, items: flat }, columns.line), headings };
}

/** Without what a language adds to a number: `1.0f`, `1.5f-3`, `2L`, `1_000`, `1//2`. */
function numberFrom(word: string): Fraction {
  if (!/[fdlnu_/]/i.test(word)) return parseNumber(word);
  const plain = word
    .replace(/(?<=\d)_(?=\d)/g, '')
    .replace(/(?<=[\d.])(?:_?[fiu](?:32|64)(?<=_f..|[iu]..)|[fdn]|u?l{1,2}|u)$/i, '')
    .replace(/(?<=[\d.])[fd](?=[+-]?\d)/i, 'e')
    .replace('//', '/');
  // `1.0f32` is 1 in Rust, and 1e32 in Julia.
  return parseNumber(/^[-+\d./e]+$/i.test(plain) && !/\df(?:32|64)$/.test(word) ? plain : word);
}

function inAxisOrder(row: List): Item[] {
  if (!row.names) return row.items;
  const names = row.items.map((_, j) => row.names?.[j] ?? '');
  return axisKeys(names).map((key) => row.items[names.indexOf(key)]);
}

export function matrixFrom(list: List, name: string): Matrix {
  const place = `${name}:${list.line}`;
  const shape: number[] = [];
  for (let item: Item | undefined = list; isList(item); item = item.items[0])
    shape.push(item.items.length);
  if (shape.includes(0)) throw new InputError(`${place}: there are no numbers in this list`);
  const [count] = at(place, () => squeezed(shape));
  let outer = list;
  while (outer.items.length !== count) outer = outer.items[0] as List;
  let width: number | undefined;
  const rows = outer.items.map((item) => {
    if (!isList(item)) throw new InputError(`${place}: this list has both rows and single numbers`);
    return at(`${name}:${item.line}`, () => {
      const row = flatRow(item);
      width ??= row.items.length;
      if (row.items.length === width) return row;
      throw new InputError(`this row has ${row.items.length} numbers, but the first has ${width}`);
    });
  });
  if (list.headings && list.headings.length !== width)
    throw new InputError(`${place}: there are ${list.headings.length} names for ${width} columns`);
  return {
    count,
    width: width ?? 0,
    place,
    headings: list.headings,
    hint: rows[0].names && { meaning: 'points', by: 'the keys' },
    entry: (i, j) => at(`${name}:${rows[i].line}`, () => numberFrom(rows[i].items[j] as string)),
  };
}

/** A row without lists of one item around it, or around its numbers. */
function flatRow(row: List): List {
  if (row.items.length === 1 && isList(row.items[0])) return flatRow(row.items[0]);
  if (!row.names && !row.items.some(isList)) return row;
  const numbers = inAxisOrder(row).map(leaves);
  if (numbers.some(({ length }) => length !== 1))
    throw new InputError('this row has lists in place of numbers');
  return { ...row, items: numbers.flat() };
}
