// Reads an answer on a cloud as cells of indices, without a `Fraction` for each point of the cloud.
import { exact, toDouble } from '../../core/arithmetic/numbers.js';
import { InputError } from '../../core/errors.js';
import type { Representation, Row } from '../../core/polyhedra/representation.js';
import { type PointList, withStoredRows } from '../../core/polyhedra/stored-rows.js';
import { manyPoints } from '../facts/cloud.js';
import { Subject } from '../facts/subject.js';
import type { Judging } from '../task.js';
import { baseOf, type Reading, readingsIfAny } from './readings.js';

type Base = Pick<Judging, 'indexBase'>;

/** How the answers of a task name points. */
export interface CellForm {
  /** The points of a cell in a flat list. Infinite where the answer is one list of points. */
  size(dimension: number): number;
  /** Takes off what the plain reader passes over in an answer by indices. */
  bare?(answer: unknown, dimension: number): unknown;
  /** The plain reader. */
  read(subject: Subject, answer: unknown, base: Base): Reading[];
}

export interface CloudReading {
  cells: number[][];
  isFlat: boolean;
  /** The points that are not the input's, which are numbered after those. */
  strangers: Row[];
}

/**
 * In the order of the plain reader. A flat list of whole numbers can have two. There are none if the
 * input is no cloud, or if the answer is empty, or mixes indices and coordinates.
 */
export function* cloudReadings(
  subject: Subject,
  answer: unknown,
  { size, bare, read }: CellForm,
  base: Base = { indexBase: 'any' },
): Generator<CloudReading> {
  const points = subject.fact(manyPoints);
  if (!points) return;
  const { dimension, count } = points;
  const byIndex = indexReading(bare?.(answer, dimension) ?? answer, size(dimension), count, base);
  if (byIndex) yield byIndex;
  if (byIndex?.isFlat === false) return;
  const { near, input } = pointsNamedIn(answer, points);
  if (byIndex && near.length === 0) return;
  const few = new Subject({ ...subject.testCase, input });
  const inCloud = (k: number): number => near[k] ?? count + k - near.length;
  for (const reading of readingsIfAny(() => read(few, answer, base))) {
    if (reading.hasIndices || reading.cells.every(({ length }) => length === 0)) continue;
    yield {
      cells: reading.cells.map((cell) => cell.map(inCloud)),
      isFlat: reading.style.isFlat,
      strangers: reading.points.slice(near.length),
    };
  }
}

export function hasNoStrangers({ strangers }: CloudReading): boolean {
  return strangers.length === 0;
}

export function hasCloudReading(
  subject: Subject,
  answer: unknown,
  form: CellForm,
  test: (reading: CloudReading) => boolean = () => true,
): boolean {
  for (const reading of cloudReadings(subject, answer, form)) if (test(reading)) return true;
  return false;
}

/** All points that the answer could name by their coordinates, and perhaps some more. */
export function pointsNamedIn(
  answer: unknown,
  { dimension, count, doubles, row }: PointList,
): { near: number[]; input: Representation } {
  const singles = new Set<number>();
  // A point's double is within 2^-49 of one that names it, so it rounds as one of these two does.
  forEachNumber(answer, (x) => {
    singles.add(Math.fround(x * (1 - 2 ** -48))).add(Math.fround(x * (1 + 2 ** -48)));
  });
  const near: number[] = [];
  for (let point = 0; point < count; point++) {
    let k = 0;
    while (k < dimension && singles.has(Math.fround(doubles[point * dimension + k]))) k++;
    if (k === dimension) near.push(point);
  }
  const rows = near.map((point) => row(point));
  return { near, input: withStoredRows({ kind: 'V', dimension, linearity: [] }, rows) };
}

/** No answer has its coordinates deeper than a ring of points in a list in an object. */
function forEachNumber(value: unknown, use: (x: number) => void, depth = 4): void {
  if (typeof value === 'object' && value !== null && !('d' in value)) {
    for (const item of depth > 0 ? Object.values(value) : []) forEachNumber(item, use, depth - 1);
    return;
  }
  try {
    use(typeof value === 'number' ? value : toDouble(exact(value)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

function indexOf(item: unknown): number {
  const isIndex = typeof item === 'string' ? /^\d{1,9}$/.test(item) : Number.isInteger(item);
  return isIndex ? Number(item) : Number.NaN;
}

/** Whether the list needs no copy. A hole in it does. */
function arePlain(items: unknown[]): items is number[] {
  return items.findIndex((item) => !Number.isInteger(item)) < 0;
}

function indexReading(
  answer: unknown,
  size: number,
  count: number,
  judging: Base,
): CloudReading | undefined {
  if (!isList(answer) || answer.length === 0) return undefined;
  const cells: number[][] = [];
  const isFlat = !isList(answer[0]);
  if (isFlat) {
    if (size < Infinity && answer.length % size !== 0) return undefined;
    for (let at = 0; at < answer.length; at += size)
      cells.push(Array.from(answer.slice(at, at + size), indexOf));
  } else {
    // With a size of Infinity there are no cells, and a list in the list is a point.
    if (size === Infinity || !answer.every((cell) => isList(cell) && cell.length > 0))
      return undefined;
    for (const cell of answer as unknown[][])
      cells.push(Array.isArray(cell) && arePlain(cell) ? cell : Array.from(cell, indexOf));
  }
  const has = (index: number): boolean => cells.some((cell) => cell.includes(index));
  const base = baseOf([0, count].filter(has), count, judging);
  const fromZero = base === 0 ? cells : cells.map((cell) => cell.map((index) => index - base));
  return fromZero.every((cell) => cell.every((index) => index >= 0 && index < count))
    ? { cells: fromZero, isFlat, strangers: [] }
    : undefined;
}
