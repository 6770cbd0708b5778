import type Fraction from 'fraction.js';
import { exact, formatNumber, isFraction, type Numeric } from '../core/arithmetic/numbers.js';
import { at, InputError } from '../core/errors.js';
import { inHyperplane } from '../generators/classes/hyperplane.js';
import { ROUNDING_CLASSES } from '../generators/classes/rounding.js';
import { singlePoint } from '../generators/classes/shapes.js';
import { judgeVolume, provenVolume } from '../oracles/volume/index.js';
import { shapeOf } from './facts/shape.js';
import { provenHull, type Subject } from './facts/subject.js';
import { ON_POINTS, type Points, unlessPoints } from './points/point-task.js';
import { POLYTOPE_CLASSES } from './polytope-classes.js';
import { MATRIX, NUMBER } from './schema.js';
import type { Task } from './task.js';
import { cornersAlone } from './thinning.js';

/** Their numbers are seldom doubles. */
const NO_DOUBLES = ['large-denominators', 'near-2^63', 'near-2^127'];

/** From a file, a number comes as a table of one entry. */
function unwrapped(answer: unknown): unknown {
  return Array.isArray(answer) && answer.length === 1 ? unwrapped(answer[0]) : answer;
}

function readVolume(answer: unknown): Fraction {
  const value = unwrapped(answer);
  if (typeof value === 'object' && !isFraction(value)) {
    const what = value === null ? 'nothing' : Array.isArray(value) ? 'a list' : 'an object';
    throw new InputError(`the volume must be one number, but it is ${what}`);
  }
  return at('the volume', () => exact(value));
}

function refusal(subject: Subject): string | undefined {
  if (!subject.fact(shapeOf).bounded) return 'the set is unbounded, and a volume needs a polytope';
  return subject.input.kind === 'V' ? unlessPoints(subject) : undefined;
}

export const volume: Task<Points, Numeric> = {
  ...ON_POINTS,
  name: 'volume',
  order: 14,
  fileKinds: ['V', 'H'],
  summary: 'the volume of the hull of points: its area in the plane, and 0 if it is flat',
  classes: [...POLYTOPE_CLASSES, inHyperplane, singlePoint].filter(
    ({ name, only }) => only !== 'H' && !NO_DOUBLES.includes(name),
  ),
  roundingClasses: ROUNDING_CLASSES,
  solver: 'triangulation',
  sweeps: [
    { trait: 'degenerate', full: 'cube 3..8 V' },
    { trait: 'simplicial', full: 'sphere 25..400*2 4 V' },
    { trait: 'many interior points', full: 'box 100..25600*4 3 V' },
  ],
  schema: { input: MATRIX, answers: [{ anyOf: [NUMBER, { type: 'number' }] }] },
  refusal,
  judge: (subject, answer, judging) =>
    judgeVolume(subject.fact(cornersAlone).subject, readVolume(answer), judging, provenHull),
  isEmpty: (_, answer) => readVolume(answer).n === 0n,
  rightAnswer: (subject) => subject.fact(provenVolume),
  fits(_, answer) {
    const value = unwrapped(answer);
    return typeof value === 'number' || typeof value === 'string';
  },
  text: (_, answer) => formatNumber(exact(answer)),
};
