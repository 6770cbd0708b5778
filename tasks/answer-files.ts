// From the file of an answer to the value that a task's function would have returned.
import { formatNumber } from '../core/arithmetic/numbers.js';
import { InputError } from '../core/errors.js';
import { pick } from '../core/lists.js';
import { opposite, type Representation } from '../core/polyhedra/representation.js';
import { rowCount } from '../core/polyhedra/stored-rows.js';
import type { Mesh, Source } from '../formats/format.js';
import { jsonCells, readIndexLists, withoutLengths } from '../formats/index-lists.js';
import { parseExactJson } from '../formats/json.js';
import { type FileOptions, formatOf, meshOf, readPolyhedron } from '../formats/read.js';
import { manyPoints } from './facts/cloud.js';
import type { Subject } from './facts/subject.js';
import { taskNamed } from './index.js';
import { Places } from './points/places.js';

export interface AnswerFile {
  source: Source;
  options: FileOptions & { name: string };
}

/** The ways to read the file, the likeliest first. Numbers may be the strings that spell them. */
export function answersIn(file: AnswerFile, subject: Subject): unknown[] {
  const { source, options } = file;
  const { inCddFiles, answerForm, question, name } = taskNamed(subject.testCase.task);
  if (inCddFiles) {
    const form = answerForm?.(question(subject));
    const answering = form ? { ...form, kind: opposite(form.kind) } : subject.input;
    return [readPolyhedron(source, { ...options, answering })];
  }
  const isJson = typeof source === 'string' && (options.format ?? 'json') === 'json';
  const cells = isJson && subject.fact(manyPoints) && jsonCells(source, name);
  if (cells) return [cells];
  const indices = typeof source === 'string' && indexAnswers(source, file, subject);
  if (indices) return indices;
  const list = isJson && jsonList(source, options.name);
  if (list) return asOneCellToo(list, subject);
  const plain = { ...options, rows: options.rows ?? 'points' } as const;
  const mesh = meshOf(source, plain);
  if (mesh) return meshAnswers(mesh);
  const data =
    formatOf(source, plain) === 'json' && typeof source === 'string'
      ? jsonAnswer(source, options.name, name)
      : undefined;
  if (data !== undefined) return [data];
  return asOneCellToo(pointsOf(readPolyhedron(source, plain), options.name), subject);
}

function indexAnswers(
  text: string,
  { options }: AnswerFile,
  subject: Subject,
): unknown[] | undefined {
  const { format, name, warn } = options;
  const found =
    (format ?? 'table') === 'table' || format === 'qhull' ? readIndexLists(text) : undefined;
  if (!found) return undefined;
  const count = format === 'table' ? undefined : found.count;
  const lists = count === found.count ? found.lists : [[String(found.count)], ...found.lists];
  const isColumn = lists.every(({ length }) => length === 1);
  // Qhull's points and meshes start with the dimension, alone on its line.
  if (!isColumn && lists[0].length === 1 && format !== 'table') return undefined;
  if (count !== undefined && isColumn && Number(count) < rowCount(subject.input) && !format)
    warn?.(
      `${name}:1: ${count} is taken for a count, as Qhull prints it. If it is an index, give --answer-format table`,
    );
  if (isColumn) return [lists.flat()];
  if (lists.length === 1) return [lists[0], lists];
  const stripped = count === undefined ? undefined : withoutLengths(lists);
  return [...(stripped ? [stripped] : []), ...asOneCellToo(lists, subject)];
}

function meshAnswers({ points, faces }: Mesh): unknown[] {
  const vertices = points.rows.map((row) => row.slice(1).map(formatNumber));
  return [
    { vertices, faces },
    faces.length > 0 ? pick(vertices, [...new Set(faces.flat())]) : vertices,
  ];
}

/** Undefined for other text, such as an array that NumPy has printed. */
function jsonList(text: string, name: string): unknown[] | undefined {
  try {
    return /^\s*\[/.test(text) ? (parseExactJson(text, name) as unknown[]) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** `solve` prints a list under the name of its task. */
function jsonAnswer(text: string, name: string, task: string): unknown {
  const data = parseExactJson(text, name);
  if (typeof data !== 'object' || data === null || Array.isArray(data)) return data;
  const { [task]: own, points, labels: _, ...others } = data as Record<string, unknown>;
  const isPlain = Object.keys(others).every((key) => key === 'rays' && task === 'edges');
  return isPlain ? (own ?? points ?? data) : data;
}

function pointsOf({ kind, rows }: Representation, name: string): string[][] {
  if (kind === 'H' || rows.some(([first]) => first.n === 0n))
    throw new InputError(`${name}: the answer to this task has no inequalities, rays or lines`);
  return rows.map((row) => row.slice(1).map(formatNumber));
}

/** A list of input points may be the only face of a flat mesh, and a table of one cell a number. */
function asOneCellToo(list: unknown[], subject: Subject): unknown[] {
  if (list.length === 1 && Array.isArray(list[0]) && list[0].length === 1) return [list[0], list];
  if (subject.fact(manyPoints)) return [list];
  const { input } = subject;
  const places = new Places(input);
  try {
    return list.every((item) => places.locate(item, '') < input.rows.length)
      ? [list, [list]]
      : [list];
  } catch (error) {
    if (error instanceof InputError) return [list];
    throw error;
  }
}
