import type { Sequence } from '../core/answers.js';
import { integerRow } from '../core/arithmetic/vectors.js';
import { InputError } from '../core/errors.js';
import { expectList, readIndices } from '../core/expect.js';
import { extremeRows, intersect, maximal, pick, transpose } from '../core/lists.js';
import { rowCount } from '../core/polyhedra/stored-rows.js';
import type { Verdict } from '../core/verdict.js';
import { ROUNDING_CLASSES } from '../generators/classes/rounding.js';
import { judgeBoundary } from '../oracles/boundary/index.js';
import { isBoundary } from '../oracles/cloud/index.js';
import { judgeRoundedMesh } from '../oracles/float/index.js';
import { AS_GIVEN } from '../oracles/listing.js';
import { judgeCloudCells } from './cloud-verdicts.js';
import { tightSets } from './facts/described-polytope.js';
import { unmetRestriction } from './facts/domain-filter.js';
import { provenHull, type Subject } from './facts/subject.js';
import type { CellForm } from './points/cloud-readings.js';
import { readIndex } from './points/places.js';
import { ON_POINTS } from './points/point-task.js';
import { baseOf } from './points/readings.js';
import { POLYTOPE_CLASSES } from './polytope-classes.js';
import { INDEX_LISTS, MATRIX } from './schema.js';
import { inOrder, placeOf } from './sketches.js';
import type { Judging, Task } from './task.js';

const SOLID = { bounded: true, fullDimensional: true };

function cellsOf({ input }: Subject, answer: unknown, judging?: Judging): (readonly number[])[] {
  const list = expectList(answer, 'the answer');
  if (input.dimension === 2 && typeof list[0] === 'number')
    throw new InputError(
      'the answer is a flat list; in the plane, give each edge as a pair [i, j]',
    );
  const base = baseOf(list.flat(), input.rows.length, judging ?? {});
  const fromZero = (cell: unknown): unknown =>
    base === 1 && Array.isArray(cell)
      ? cell.map((item) => readIndex(item, input.rows.length, 1))
      : cell;
  const cells = list.map((cell, i) => readIndices(fromZero(cell), input.rows.length, `cell ${i}`));
  const hollow = cells.findIndex(({ length }) => length === 0);
  if (hollow >= 0) throw new InputError(`cell ${hollow} has no points`);
  return cells;
}

const IN_INDICES: CellForm = { size: (dimension) => dimension, read: () => [] };

function judgeCells(
  subject: Subject,
  cells: (readonly number[])[],
  { precision, strict }: Judging,
  numbering = AS_GIVEN,
): Verdict {
  const { input, truth } = subject;
  const exact = judgeBoundary(input, truth, cells, provenHull, numbering);
  if (!precision || strict) return exact;
  const surface = { points: input.rows.map(integerRow), cells, isGiven: true, numbering };
  return judgeRoundedMesh(subject, precision, surface, exact);
}

/** The vertices of each facet, as indices into the input. */
function wholeFacets({ input, truth }: Subject): number[][] {
  const tight = tightSets(input.rows, truth.rows);
  const vertices = extremeRows(tight, truth.rows.length);
  return transpose(pick(tight, vertices), truth.rows.length).map((facet) => pick(vertices, facet));
}

/** Each face is pulled from its first vertex, so that neighbours are cut alike. */
function simplicesOf(face: readonly number[], size: number, facets: number[][]): number[][] {
  if (face.length === size) return [[...face]];
  const traces = facets.map((facet) => intersect(face, facet));
  return maximal(traces.filter(({ length }) => length < face.length))
    .filter((side) => side[0] !== face[0])
    .flatMap((side) => simplicesOf(side, size - 1, facets).map((rest) => [face[0], ...rest]));
}

export const boundary: Task<number[][], Sequence<Iterable<number>>> & { serves: string } = {
  ...ON_POINTS,
  name: 'boundary',
  order: 8,
  summary: 'facets as lists of point indices, whole or in pieces, for full-dimensional polytopes',
  serves: 'facets',
  schema: { input: MATRIX, answers: [INDEX_LISTS] },
  classes: POLYTOPE_CLASSES.filter(({ name }) => name !== 'flat'),
  roundingClasses: ROUNDING_CLASSES,
  requires: SOLID,
  refusal: (subject) =>
    unmetRestriction(subject, SOLID) && 'the task needs the points of a full-dimensional polytope',
  judge(subject, answer, judging) {
    const isNested = Array.isArray(answer) && answer.every((cell) => Array.isArray(cell));
    const quick =
      isNested &&
      judgeCloudCells(subject, answer, IN_INDICES, judging, {
        isRight: isBoundary,
        judge: (thinned, cells, numbering) => judgeCells(thinned, cells, judging, numbering),
      });
    return quick || judgeCells(subject, cellsOf(subject, answer, judging), judging);
  },
  isEmpty: (_, answer) => expectList(answer, 'the answer').length === 0,
  fits: ({ input }, answer) =>
    Array.isArray(answer) &&
    answer.length > input.dimension &&
    answer.every(
      (cell) =>
        Array.isArray(cell) &&
        cell.length >= input.dimension &&
        cell.every((item) => /^\d+$/.test(item) && item < rowCount(input)),
    ),
  rightAnswer(subject, like) {
    const [facets, { dimension }] = [wholeFacets(subject), subject.input];
    const isWhole = Array.isArray(like) && like.some((cell) => cell?.length > dimension);
    return isWhole ? facets : facets.flatMap((facet) => simplicesOf(facet, dimension, facets));
  },
  sketch: (subject, answer) => ({
    points: [],
    loops: cellsOf(subject, answer).map((cell) =>
      inOrder(pick(subject.input.rows, cell).map(placeOf)),
    ),
  }),
};
