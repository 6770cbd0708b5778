// Answers that are lists of points, in the shapes in which libraries return them.
import { at, InputError } from '../../core/errors.js';
import { expectList } from '../../core/expect.js';
import type { Representation, Row } from '../../core/polyhedra/representation.js';
import type { Verdict } from '../../core/verdict.js';
import type { Numbering } from '../../oracles/listing.js';
import type { Judging } from '../task.js';
import { inGroups, isScalar, Places, readIndex } from './places.js';

export interface Style {
  /** `own` is `{ vertices, faces }`, with indices into those vertices. */
  points: 'indices' | 'coordinates' | 'own';
  /** Whether the numbers stand in one list. */
  isFlat: boolean;
}

export interface Reading {
  /** The V rows of the input, and after them any other points that the answer has. */
  points: Row[];
  /** Indices into `points`. A plain list of points is a single cell. */
  cells: number[][];
  style: Style;
  /** Whether it names any point by its index into the input. */
  hasIndices?: boolean;
  numbering?: Numbering;
}

type Base = Pick<Judging, 'indexBase'>;

export function baseOf(items: unknown[], count: number, { indexBase = 0 }: Base): number {
  if (indexBase !== 'any') return indexBase;
  const numbers = items.filter(isScalar).map(Number);
  return Number(numbers.includes(count) && !numbers.includes(0));
}

function read(
  cells: unknown[][],
  input: Representation,
  judging: Base,
  isFlat: boolean,
  what: string,
): Reading {
  const [places, count, items] = [new Places(input), input.rows.length, cells.flat()];
  const base = baseOf(items, count, judging);
  const located = cells.map((cell, i) => {
    const name = what === '' ? 'the answer' : `${what} ${i}`;
    return cell.map((item, k) =>
      isScalar(item)
        ? at(name, () => readIndex(item, count, base))
        : places.locate(item, `point ${k} of ${name}`),
    );
  });
  return {
    points: places.rows,
    cells: located,
    style: { points: items.every(isScalar) ? 'indices' : 'coordinates', isFlat },
    hasIndices: items.some(isScalar),
  };
}

function attempt<T>(reader: () => T): T | InputError {
  try {
    return reader();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** No readings where the answer has not the shape. */
export function readingsIfAny(read: () => Reading[]): Reading[] {
  const readings = attempt(read);
  return readings instanceof InputError ? [] : readings;
}

/**
 * A flat list is indices, or the coordinates of input points, or both. Coordinates of other points
 * are taken only if some number is no integer, so that a bad index is not mistaken for one.
 */
function readFlat(
  flat: unknown[],
  input: Representation,
  judging: Base,
  group: (points: unknown[]) => unknown[][],
  what: string,
): Reading[] {
  const indices = attempt(() => read(group(flat), input, judging, true, what));
  const coordinates = attempt(() =>
    read(group(inGroups(flat, input.dimension)), input, judging, true, what),
  );
  if (!flat.every((item) => /^-?\d+$/.test(String(item)))) {
    if (coordinates instanceof InputError) throw coordinates;
    return [coordinates];
  }
  const isGiven =
    !(coordinates instanceof InputError) && coordinates.points.length === input.rows.length;
  if (!(indices instanceof InputError)) return isGiven ? [indices, coordinates] : [indices];
  if (isGiven) return [coordinates];
  throw indices;
}

/** The ways to read an answer as one list of points. There is at least one, or an InputError. */
export function readPointList(
  answer: unknown,
  input: Representation,
  judging: Base = {},
): Reading[] {
  const list = expectList(answer, 'the answer');
  return list.length > 0 && list.every(isScalar)
    ? readFlat(list, input, judging, (points) => [points], '')
    : [read([list], input, judging, false, '')];
}

/**
 * The same for cells, each of which is a `what`. In a flat list, each has `size` points.
 * `{ vertices, faces }` brings points of its own.
 */
export function readCells(
  answer: unknown,
  input: Representation,
  size: number,
  what: string,
  judging: Base = {},
): Reading[] {
  const nested = (list: unknown[]): unknown[][] =>
    list.map((cell, i) => expectList(cell, `${what} ${i}`));
  const isFlat = (list: unknown[]): boolean => list.length > 0 && list.every(isScalar);
  if (isScalar(answer) || !('faces' in (answer as object))) {
    const list = expectList(answer, 'the answer');
    return isFlat(list)
      ? readFlat(list, input, judging, (points) => inGroups(points, size), what)
      : [read(nested(list), input, judging, false, what)];
  }
  const fields = answer as Record<string, unknown>;
  const [listed, faces] = ['vertices', 'faces'].map((key) => expectList(fields[key], `"${key}"`));
  const vertices = isFlat(listed) ? inGroups(listed, input.dimension) : listed;
  const loops = isFlat(faces) ? inGroups(faces, size) : nested(faces);
  const [places, base] = [new Places(input), baseOf(loops.flat(), vertices.length, judging)];
  // A vertex that no face uses is no part of the answer.
  const cells = loops.map((loop, i) =>
    loop.map((item) => {
      const index = at(`${what} ${i}`, () => readIndex(item, vertices.length, base));
      return places.locate(vertices[index], `vertex ${index}`);
    }),
  );
  return [{ points: places.rows, cells, style: { points: 'own', isFlat: isFlat(faces) } }];
}

/** The verdict on the first reading, unless another is the right set. */
export function judgeReadings(
  readings: readonly Reading[],
  judge: (reading: Reading) => Verdict,
): Verdict {
  return bestVerdict(readings.map(judge));
}

export function bestVerdict(verdicts: readonly Verdict[]): Verdict {
  const having = (wanted: string): Verdict | undefined =>
    verdicts.find(({ status }) => status === wanted);
  return having('pass') ?? having('redundant') ?? verdicts[0];
}

/** The style of an answer. Indices stand in where there is no answer, or none that can be read. */
export function styleOf(reader: () => Reading[]): Style {
  const reading = attempt(() => reader().at(-1) as Reading);
  return reading instanceof InputError ? { points: 'indices', isFlat: false } : reading.style;
}

/** Indices into the input, as a list of points in this style. */
export function writePointList(
  list: readonly number[],
  { rows }: Representation,
  style: Style,
): unknown[] {
  if (style.points === 'indices') return [...list];
  const points = list.map((i) => rows[i].slice(1));
  return style.isFlat ? points.flat() : points;
}

export function writeCells(
  cells: readonly (readonly number[])[],
  input: Representation,
  style: Style,
): unknown {
  const joined = (lists: unknown[][]): unknown[] => (style.isFlat ? lists.flat() : lists);
  if (style.points !== 'own')
    return joined(cells.map((cell) => writePointList(cell, input, style)));
  const used = [...new Set(cells.flat())];
  const numbers = new Map(used.map((point, i) => [point, i]));
  return {
    vertices: writePointList(used, input, style),
    faces: joined(cells.map((cell) => cell.map((point) => numbers.get(point)))),
  };
}
