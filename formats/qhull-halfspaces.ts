// The input of `qhalf`: perhaps a point inside, and then hyperplanes as `qconvex n` prints them.

import { at, InputError } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Format, NamedOptions } from './format.js';
import type { Cells } from './point-rows.js';
import { QhullNumbers, type Size } from './qhull-layout.js';
import { negated, RowList, rowOf } from './row-list.js';

export const qhalf: Format = {
  extensions: [],
  outranks: ['qhull'],
  fits: startsWithPoint,
  read: readHalfspaces,
};

/** Takes the point, if there is one, and the size of the matrix after it. */
function readHeader(numbers: QhullNumbers): { size?: Size; point?: string[] } {
  const first = numbers.size();
  if (first?.count !== 1 || !numbers.isAtLineEnd) return { size: first };
  const point = numbers.take(first.columns);
  return { point, size: numbers.isAtLineEnd ? numbers.size() : undefined };
}

/** Without the point, nothing tells halfspaces from points. */
function startsWithPoint(records: readonly Cells[], { name }: NamedOptions): boolean {
  const numbers = new QhullNumbers(records, name);
  const { size, point } = readHeader(numbers);
  if (!size || !point?.length || ![size.columns, size.count].includes(point.length + 1))
    return false;
  const isTable = records.every(({ cells }) => cells.length === records[0].cells.length);
  return (
    !isTable &&
    (numbers.nextWidth() === point.length + 1 || numbers.rest() === size.columns * size.count)
  );
}

export function readHalfspaces(text: string, { name }: NamedOptions): Representation {
  let numbers = new QhullNumbers(text, name);
  let { size, point } = readHeader(numbers);
  const { place } = numbers;
  // One halfspace alone has the header of a point.
  if (point && !size && numbers.rest() === 0 && numbers.place === place) {
    numbers = new QhullNumbers(text, name);
    [size, point] = [numbers.size(), undefined];
  }
  if (!size) {
    throw new InputError(
      `${place}: expected the dimension plus 1 and the number of halfspaces, as qhalf reads them`,
    );
  }
  const { columns, count } = numbers.oriented(size, 1);
  if (point && at(place, () => rowOf(point)).length !== columns - 1) {
    throw new InputError(
      `${place}: the point has ${point.length} coordinates, but the halfspaces are for dimension ${columns - 1}`,
    );
  }
  const list = new RowList('H', columns - 1);
  // A row is an outer normal and an offset: a.x + b <= 0.
  numbers.eachRow({ columns, count }, `halfspaces in dimension ${columns - 1}`, (words) =>
    list.add(negated(rowOf([words[columns - 1], ...words.slice(0, -1)]))),
  );
  return list.finish();
}
