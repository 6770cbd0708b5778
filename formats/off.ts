// OFF meshes, and the variant that `qhull o` prints, which has the dimension in place of the keyword.

import { at, InputError, quote } from '../core/errors.js';
import type { Format, Mesh } from './format.js';
import { type Cells, checkSize, pointsFrom, wordsByLine } from './point-rows.js';

export type { Mesh };

const KEYWORD = /^((?:ST)?C?N?)(4?)(n?)OFF(\d*)$/i;

function areWhole(cells: readonly string[]): boolean {
  return cells.every((cell) => /^\d+$/.test(cell));
}

export const off: Format = {
  extensions: ['off'],
  fits: looksLikeOff,
  read: (text, { name }) => readMesh(text, name).points,
  readMesh: (text, { name }) => readMesh(text, name),
};

function looksLikeOff([first, second, ...rest]: readonly Cells[]): boolean {
  if (first && KEYWORD.test(first.cells[0])) return true;
  if (first?.cells.length !== 1 || second?.cells.length !== 3) return false;
  return (
    areWhole([...first.cells, ...second.cells]) &&
    rest.length === Number(second.cells[0]) + Number(second.cells[1])
  );
}

function readHeader(records: readonly Cells[]): {
  numbers: number[];
  length: number;
  decorated: boolean;
} {
  const [first = '', ...others] = records[0]?.cells ?? [];
  const keyword = KEYWORD.exec(first);
  if (keyword?.[2])
    throw new InputError('OFF files with homogeneous coordinates are not supported');
  // A lower-case n says that the dimension follows, and a capital that vertices have normals.
  const hasDimension = keyword ? /nOFF/.test(first) : records[0]?.cells.length === 1;
  const words = [
    ...(hasDimension ? [] : ['3']),
    ...(keyword ? [keyword[4]].filter(Boolean) : [first]),
    ...others,
  ];
  let length = 1;
  while (words.length < 3 && length < records.length)
    words.push(...records[length++].cells.slice(0, 5));
  if (words.length < 3 || words.length > 4 || !areWhole(words)) {
    throw new InputError(
      `expected the counts of vertices, faces and edges, found ${quote(words.slice(1).join(' '))}`,
    );
  }
  return { numbers: words.map(Number), length, decorated: /^[STCN]/.test(first) };
}

export function readMesh(text: string, name: string): Mesh {
  const records = wordsByLine(text);
  const place = `${name}:${records[0]?.line ?? 1}`;
  const { numbers, length, decorated } = at(place, () => readHeader(records));
  const [dimension, vertices, faces] = numbers;
  at(place, () => checkSize(Math.max(vertices, faces), dimension));
  const body = records.slice(length);
  if (body.length !== vertices + faces) {
    throw new InputError(
      `${place}: the header declares ${vertices} vertices and ${faces} faces, but ${body.length} lines follow`,
    );
  }
  // Colours and normals stand after the coordinates, and after the indices.
  const corners = body
    .slice(0, vertices)
    .map(({ line, cells }) => ({ line, cells: decorated ? cells.slice(0, dimension) : cells }));
  return {
    points: pointsFrom(corners, dimension, name),
    faces: body
      .slice(vertices)
      .map(({ line, cells }) => at(`${name}:${line}`, () => readFace(cells, vertices))),
  };
}

function readFace([count, ...rest]: string[], vertices: number): number[] {
  const indices = rest.slice(0, Number(count));
  if (!areWhole([count, ...indices]) || indices.length !== Number(count) || indices.length === 0) {
    throw new InputError('a face is its number of vertices, followed by that many indices');
  }
  const outside = indices.find((index) => Number(index) >= vertices);
  if (outside)
    throw new InputError(`there is no vertex ${outside}: indices go from 0 to ${vertices - 1}`);
  return indices.map(Number);
}
