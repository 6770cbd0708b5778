// What `ring`, `mesh` and `extreme` share: their cases, and their oracle.
import { toDouble } from '../core/arithmetic/numbers.js';
import { integerRow, type Vector } from '../core/arithmetic/vectors.js';
import type { Orientation } from '../core/domain.js';
import type { Verdict } from '../core/verdict.js';
import { CLOUD_CLASSES } from '../generators/classes/clouds.js';
import { ROUNDING_CLASSES } from '../generators/classes/rounding.js';
import { singlePoint } from '../generators/classes/shapes.js';
import type { InputClass } from '../generators/input-class.js';
import { KnownHull } from '../oracles/corners/hull.js';
import { judgeCorners } from '../oracles/corners/index.js';
import type { Form } from '../oracles/corners/outline.js';
import type { Way } from '../oracles/corners/winding.js';
import type { CellProofs } from './cloud-verdicts.js';
import type { Subject } from './facts/subject.js';
import { ON_POINTS, type Points, unlessPoints } from './points/point-task.js';
import { judgeReadings, type Reading, type Style } from './points/readings.js';
import { POLYTOPE_CLASSES } from './polytope-classes.js';
import type { Judging, Task } from './task.js';

/** These seldom give a list of points in doubles. */
const UNFIT = ['raw', 'near-2^53', 'near-2^63', 'near-2^127', 'large-denominators'];

export const CORNER_CLASSES: readonly InputClass[] = [
  ...POLYTOPE_CLASSES.filter(({ name }) => !UNFIT.includes(name)),
  singlePoint,
  ...CLOUD_CLASSES,
];

/** The part of a task that takes points of one dimension only. */
export function onPointsIn(
  dimension: number,
  space: string,
): Pick<Task<Points>, keyof typeof ON_POINTS | 'classes' | 'roundingClasses'> {
  const held = (classes: readonly InputClass[]): InputClass[] =>
    classes
      .filter(
        ({ dimensions: [least, most], floor = least }) => floor <= dimension && dimension <= most,
      )
      .map((one) => ({ ...one, dimensions: [dimension, dimension] }));
  return {
    ...ON_POINTS,
    implied: { ...ON_POINTS.implied, minDimension: dimension, maxDimension: dimension },
    classes: held(CORNER_CLASSES),
    roundingClasses: held(ROUNDING_CLASSES),
    refusal: (subject) =>
      subject.input.dimension === dimension
        ? unlessPoints(subject)
        : `the task needs points in ${space}, but the dimension is ${subject.input.dimension}`,
  };
}

export function wayOf(orientation: Orientation): Way {
  return ({ ccw: 1, outward: 1, cw: -1, inward: -1, either: 0 } as const)[orientation];
}

export function knownHull({ input, truth }: Subject): KnownHull {
  return new KnownHull(input, truth);
}

export function judgeAs(
  form: Form,
  subject: Subject,
  readings: readonly Reading[],
  { precision, strict, orientation = form === 'mesh' ? 'outward' : 'either' }: Judging,
): Verdict {
  const demands = { form, way: wayOf(orientation), precision: strict ? undefined : precision };
  return judgeReadings(readings, (reading) =>
    judgeCorners(subject.fact(knownHull), reading, demands),
  );
}

/** For cells that are read already, as indices from 0. */
export function judgeOfIndices(form: Form, judging: Judging): CellProofs['judge'] {
  return (subject, cells, numbering, strangers) =>
    judgeAs(
      form,
      subject,
      [{ points: [...subject.input.rows, ...strangers], cells, style: BY_INDEX, numbering }],
      judging,
    );
}

export function homogeneousPoints({ input }: Subject): Vector[] {
  return input.rows.map(integerRow);
}

export function namesInputPoints({ input }: Subject, { points }: Reading): boolean {
  return points.length === input.rows.length;
}

export function hasNoPoints([{ cells }]: readonly Reading[]): boolean {
  return cells.every(({ length }) => length === 0);
}

/** The reading that a report shows: the one that is the right set, or else the one that is judged. */
export function likeliest(form: Form, subject: Subject, readings: readonly Reading[]): Reading {
  const isRight = (reading: Reading): boolean =>
    judgeCorners(subject.fact(knownHull), reading, { form, way: 0 }).status !== 'wrong';
  return readings.slice(1).find(isRight) ?? readings[0];
}

export function drawnCells({ points, cells }: Reading): number[][][] {
  return cells.map((cell) => cell.map((i) => points[i].slice(1).map(toDouble)));
}

/** For a right answer where there is none to imitate. */
export const BY_INDEX: Style = { points: 'indices', isFlat: false };
