// Points or inequalities, one a line, perhaps under a title and a row of headings.

import type Fraction from 'fraction.js';
import { parseNumber } from '../core/arithmetic/numbers.js';
import { at, InputError } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { readColumns } from './bare-matrix.js';
import { decimalPointsIn } from './decimal-mark.js';
import type { Format, NamedOptions } from './format.js';
import { countMatches } from './row-counts.js';
import { keywordHint, namesAxes } from './row-meaning.js';
import { coordinateColumns, expectNoSummary, namedColumns } from './table-columns.js';
import {
  COMMON_FACTOR,
  expectEvenRows,
  headingsOf,
  type Layout,
  layoutOf,
  warnOfDoubts,
} from './table-layout.js';
import { relationColumn, withRelations } from './table-relations.js';

const WKT = /(?:POINT|LINESTRING|POLYGON) ?Z?M? ?\(+[-+.\d]+ [-+.\d]/;

export const table: Format = {
  extensions: ['csv', 'tsv'],
  countRows: countTableRows,
  read: (text, options) => readTable(layoutOf(text, options), options),
};

/** The lines with a digit that are no comments, less those above the first row. */
export function countTableRows(pieces: Iterable<string>, options: NamedOptions): number {
  const ROW = /^(?![ \t]*(?:#|%|\/\/))[^\d\r\n]*\d.*/gm;
  const [head] = pieces;
  const titles = countMatches([layoutOf(head, options).preface], ROW);
  return countMatches(pieces, ROW, -titles);
}

export function readTable(layout: Layout, options: NamedOptions): Representation {
  const { name, warn } = options;
  const { body, above, preface, delimiter } = layout;
  const place = `${name}:${body[0].line}`;
  const isNamed = options.columns ?? namesAxes(layout.headings ?? []);
  if (!isNamed && WKT.test(body[0].cells.join(' ')))
    throw new InputError(`${place}: a cell has WKT in it. Give the geometries alone, one a line`);
  const signs = relationColumn(body, name);
  warnOfDoubts(layout, options);
  expectEvenRows(layout, name);
  const headings = headingsOf(layout, options);
  expectNoSummary(body, name);
  const width = body[0].cells.length;
  const settled: NamedOptions = signs === undefined ? options : { ...options, rows: 'ab' };
  const columns = options.columns
    ? namedColumns(options.columns, headings, width, place)
    : coordinateColumns(body, headings, signs, settled);
  const plain = decimalPointsIn(body, columns, delimiter === ';' ? ',' : '.', options);
  const factor = above
    .flatMap(({ cells }) => COMMON_FACTOR.exec(cells.join(' '))?.[1] ?? [])
    .at(-1);
  const entry = (i: number, j: number): Fraction =>
    at(`${name}:${body[i].line}`, () => {
      const number = parseNumber(plain(body[i].cells[j]));
      return factor ? number.mul(parseNumber(factor)) : number;
    });
  const matrix = { count: body.length, width, entry, place, headings, hint: keywordHint(preface) };
  const result = readColumns(matrix, columns, settled);
  if (signs === undefined) return result;
  if ((options.rows ?? 'ab') !== 'ab')
    warn?.(`${place}: the signs say what these rows are, so "${options.rows}" does not apply`);
  return withRelations(
    result,
    body.map(({ cells }) => cells[signs]),
  );
}
