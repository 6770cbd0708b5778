import type { CellsAnswer } from '../core/answers.js';
import { InputError } from '../core/errors.js';
import { rank } from '../core/linear/linear-algebra.js';
import { pick } from '../core/lists.js';
import type { Cloud } from '../core/polyhedra/cloud.js';
import type { PointList } from '../core/polyhedra/stored-rows.js';
import { areLowerCells } from '../oracles/cloud/index.js';
import { judgeDelaunay } from '../oracles/delaunay/index.js';
import { judgeCloudCells } from './cloud-verdicts.js';
import { manyPoints, provenSurface } from './facts/cloud.js';
import type { Subject } from './facts/subject.js';
import { type CellForm, type CloudReading, hasCloudReading } from './points/cloud-readings.js';
import type { Points } from './points/point-task.js';
import { judgeReadings, type Reading, readCells, styleOf, writeCells } from './points/readings.js';
import { CELLS_ANSWERS, MATRIX } from './schema.js';
import { diagramOf, ON_SITES, sitesOf } from './sites.js';
import { placeOf } from './sketches.js';
import type { Judging, Task } from './task.js';

function readSimplices(
  { input }: Subject,
  answer: unknown,
  judging: Pick<Judging, 'indexBase'> = { indexBase: 'any' },
): Reading[] {
  const size = input.dimension + 1;
  const readings = readCells(answer, input, size, 'cell', judging);
  const { cells } = readings[0];
  const odd = cells.findIndex(({ length }) => length !== size);
  if (odd < 0) return readings;
  if (!isClosed(cells, size))
    throw new InputError(`cell ${odd} has ${cells[odd].length} points, but a simplex has ${size}`);
  return readings.map((one) => ({ ...one, cells: one.cells.map((cell) => cell.slice(0, size)) }));
}

/** Whether each cell ends with its first point again, as a polygon of GeoJSON does. */
function isClosed(cells: unknown[][], size: number): boolean {
  return size === 3 && cells.every((cell) => cell.length === 4 && cell[0] === cell[3]);
}

function isDelaunay(sites: Cloud, cells: number[][]): boolean {
  const surface = provenSurface(sites.lifted());
  return surface !== undefined && areLowerCells(sites, surface, cells);
}

function areSimplices(
  { dimension, row }: PointList,
  { cells, isFlat, strangers }: CloudReading,
): boolean {
  return (
    !isFlat &&
    strangers.length === 0 &&
    cells.every(({ length }) => length === dimension + 1) &&
    cells.some((cell) => rank(cell.map((point) => row(point))) > dimension)
  );
}

const FORM: CellForm = {
  size: (dimension) => dimension + 1,
  bare: (answer, dimension) =>
    Array.isArray(answer) && answer.every(Array.isArray) && isClosed(answer, dimension + 1)
      ? answer.map((cell) => cell.slice(0, -1))
      : answer,
  read: readSimplices,
};

export const delaunay: Task<Points, CellsAnswer> = {
  ...ON_SITES,
  name: 'delaunay',
  order: 12,
  summary: 'a triangulation of the points in which every simplex has an empty sphere',
  schema: { input: MATRIX, answers: CELLS_ANSWERS },
  judge(subject, answer, judging) {
    const pass = judgeCloudCells(subject, answer, FORM, judging, {
      isRight: isDelaunay,
    });
    if (pass)
      return judging.precision && judging.strict
        ? { status: 'pass', error: 0, allowed: 0, measure: 'distance' }
        : pass;
    const reference = {
      sites: subject.fact(sitesOf),
      diagram: () => subject.fact(diagramOf),
      hull: subject,
    };
    return judgeReadings(readSimplices(subject, answer, judging), (reading) =>
      judgeDelaunay(reference, reading, judging),
    );
  },
  isEmpty: (subject, answer) =>
    !hasCloudReading(subject, answer, FORM) && readSimplices(subject, answer)[0].cells.length === 0,
  rightAnswer(subject, like, judging) {
    const style = styleOf(() => readSimplices(subject, like, judging));
    return writeCells(subject.fact(diagramOf).cells, subject.input, style);
  },
  sketch(subject, answer) {
    const [{ points, cells }] = readSimplices(subject, answer);
    const places = points.map(placeOf);
    // Two loops draw the six edges of a tetrahedron.
    const loops = cells.flatMap((cell) =>
      cell.length === 4 ? [cell, pick(cell, [0, 2, 1, 3])] : [cell],
    );
    return { points: [], loops: loops.map((loop) => pick(places, loop)) };
  },
  fits(subject, answer) {
    const many = subject.fact(manyPoints);
    if (many)
      return hasCloudReading(subject, answer, FORM, (reading) => areSimplices(many, reading));
    const [{ cells, style, points }] = readSimplices(subject, answer);
    return (
      !style.isFlat &&
      points.length === subject.input.rows.length &&
      cells.some((cell) => subject.fact(sitesOf).orientation(cell) !== 0)
    );
  },
};
