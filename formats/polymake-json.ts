// The JSON files that polymake saves, since version 4.

import { at, InputError } from '../core/errors.js';
import { expectList, expectObject } from '../core/expect.js';
import { parseExactJson } from './json.js';
import { MATRICES, type MatrixRow, type PolymakeObject } from './polymake-object.js';

export function isPolymakeJson(text: string): boolean {
  const mark =
    /"_ns"\s*:\s*\{\s*"polymake"|"_type"\s*:\s*"polytope::|"(?:POINTS|VERTICES|INEQUALITIES|FACETS)"\s*:/;
  return /^\s*\{/.test(text) && mark.test(text);
}

export function jsonObject(text: string, name: string): PolymakeObject {
  const data = parseExactJson(text, name);
  const fields = at(`${name}:1`, () => expectObject(data, 'the file'));
  const lineOf = (key: string): number =>
    1 + (text.slice(0, Math.max(0, text.indexOf(`"${key}"`))).match(/\r\n?|\n/g)?.length ?? 0);
  const keys = [...MATRICES, 'LP'].filter((key) => (fields[key] ?? null) !== null);
  const lines = new Map([...keys, '_type'].map((key) => [key.toUpperCase(), lineOf(key)]));
  const scalar = (key: string): string | undefined =>
    /^(?:string|boolean)$/.test(typeof fields[key]) ? String(fields[key]) : undefined;
  return {
    type: scalar('_type'),
    lines,
    scalar,
    matrix(property) {
      const line = lines.get(property) ?? 1;
      return at(`${name}:${line}: ${property}`, () => matrixOf(fields[property], line));
    },
  };
}

/** A last item `{"cols": N}` gives the width of sparse rows, or of none. */
function matrixOf(value: unknown, line: number): { rows: MatrixRow[]; columns?: number } {
  const items = expectList(value, 'a matrix');
  const columns = (items.at(-1) as { cols?: unknown } | null | undefined)?.cols;
  const rows = (columns === undefined ? items : items.slice(0, -1)).map((item): MatrixRow => {
    if (Array.isArray(item)) return { line, words: item.map(wordOf) };
    const { _dim, ...entries } = expectObject(item, 'a row that is no list');
    return {
      line,
      entries: Object.entries(entries).map(([column, entry]) => [column, wordOf(entry)]),
      length: _dim === undefined ? undefined : wholeOf(_dim),
    };
  });
  return { rows, columns: columns === undefined ? undefined : wholeOf(columns) };
}

function wordOf(entry: unknown): string {
  if (typeof entry === 'string') return entry;
  throw new InputError('each entry of a row must be a rational number');
}

function wholeOf(value: unknown): number {
  if (typeof value === 'string' && /^\d+$/.test(value)) return Number(value);
  throw new InputError('the number of columns must be a whole number');
}

/** The rows of the longest matrix that describes the polyhedron. */
export function countJsonRows(pieces: Iterable<string>): number {
  let [most, count, depth, isMatrix] = [0, 0, 0, false];
  for (const piece of pieces) {
    for (const [sign, key] of piece.matchAll(/[[\]{}]|"([A-Z_]+|cols)"/g)) {
      if (key === 'cols') count -= Number(depth === 3);
      else if (key) [count, isMatrix] = depth === 1 ? [0, MATRICES.has(key)] : [count, isMatrix];
      else if (sign === '[' || sign === '{') count += Number(++depth === 3);
      else if (--depth === 1) [most, isMatrix] = [Math.max(most, isMatrix ? count : 0), false];
    }
  }
  return most;
}
