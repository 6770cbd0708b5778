// The point files of Qhull and rbox: the dimension, perhaps a comment, the count, the coordinates.
// The hyperplanes that Qhull prints have the same layout.

import { at, InputError } from '../core/errors.js';
import { range } from '../core/lists.js';
import { type Representation, represent } from '../core/polyhedra/representation.js';
import type { Format } from './format.js';
import { type Cells, checkSize, pointsFrom, wordsByLine } from './point-rows.js';

const WHOLE = /^\d+$/;

export const qhull: Format = {
  extensions: [],
  fits(records, { name, answering }) {
    if (answering?.kind === 'V') return looksLikeQhullPlanes(records, answering.dimension);
    const looks = looksLikeQhull(records);
    if (looks !== 'either') return looks === 'yes';
    throw new InputError(
      `${name}:${records[0].line}: this can be a point, or the header of a Qhull file. Say which with --format table or --format qhull`,
    );
  },
  read: (text, { name, answering }) =>
    (answering?.kind === 'V' ? readQhullPlanes : readQhullPoints)(wordsByLine(text), name),
};

interface Header {
  dimension: number;
  count: number;
  /** The records that it takes up. */
  length: number;
}

function headerOf([first, second]: readonly Cells[]): Header | undefined {
  const numbers = (record?: Cells): string[] => {
    const end = record?.cells.findIndex((cell) => /^[a-z]/i.test(cell)) ?? 0;
    return record?.cells.slice(0, end < 0 ? undefined : end) ?? [];
  };
  const length = numbers(first).length === 1 ? 2 : 1;
  const words = [first, second].slice(0, length).flatMap(numbers);
  if (words.length !== 2 || !words.every((word) => WHOLE.test(word))) return undefined;
  return { dimension: Number(words[0]), count: Number(words[1]), length };
}

/** `either` if the same lines are also a plain table of points. */
function looksLikeQhull(records: readonly Cells[]): 'yes' | 'no' | 'either' {
  const header = headerOf(records);
  if (!header) return 'no';
  const width = records[0].cells.length;
  const isTable = records.every(
    ({ cells }) => cells.length === width && !cells.some((cell) => /^[a-z]/i.test(cell)),
  );
  const fits = header.count > 0 && records.length - header.length === header.count;
  if (isTable) return fits && header.dimension === width ? 'either' : 'no';
  const isPoint = records[header.length]?.cells.length === header.dimension;
  return header.length === 2 || isPoint ? 'yes' : 'no';
}

function readQhullPoints(records: readonly Cells[], name: string): Representation {
  const header = headerOf(records);
  const place = `${name}:${records[0]?.line ?? 1}`;
  if (!header)
    throw new InputError(
      `${place}: a Qhull file starts with the dimension and the number of points`,
    );
  const { dimension, count, length } = header;
  at(place, () => checkSize(count, dimension));
  const body = records.slice(length);
  const words = body.flatMap(({ line, cells }) => cells.map((cell) => ({ line, cell })));
  if (words.length !== dimension * count) {
    throw new InputError(
      `${place}: read as a Qhull file, this declares ${count} points in dimension ${dimension}, but ${words.length} numbers follow`,
    );
  }
  if (body.length === count) return pointsFrom(body, dimension, name);
  const points = range(count).map((i) => words.slice(i * dimension, (i + 1) * dimension));
  return pointsFrom(
    points.map((point) => ({ line: point[0].line, cells: point.map(({ cell }) => cell) })),
    dimension,
    name,
  );
}

/** Whether this is the output of `qconvex n` for points of this dimension. */
function looksLikeQhullPlanes(records: readonly Cells[], dimension: number): boolean {
  const header = headerOf(records);
  return header?.length === 2 && header.dimension === dimension + 1;
}

/** Each row is an outer normal and an offset: `a.x + b <= 0`. */
function readQhullPlanes(records: readonly Cells[], name: string): Representation {
  const { dimension, rows } = readQhullPoints(records, name);
  const inequalities = rows.map((row) => [row[dimension], ...row.slice(1, -1)].map((x) => x.neg()));
  return represent('H', dimension - 1, inequalities);
}
