import { HULL_CLASSES } from '../generators/classes/index.js';
import type { InputClass } from '../generators/input-class.js';
import { isPolytope } from './facts/shape.js';
import type { Subject } from './facts/subject.js';

const NO_POLYTOPES = [
  'unbounded',
  'empty',
  'lines',
  'several-linear',
  'unmarked-linearity',
  'cones',
  'single-point',
  'left-half-lines',
  'right-half-lines',
  'zero-rows',
];

export const POLYTOPE_CLASSES: readonly InputClass[] = HULL_CLASSES.filter(
  ({ name }) => !NO_POLYTOPES.includes(name),
);

const COMBINATORIAL = [
  'random',
  'families',
  'constructions',
  'coplanar',
  'lattice',
  'symmetric',
  'flat',
  'dimension-1',
  'dimension-6',
  'dimension-7',
  'over-32-rows',
  'over-64-rows',
];

/** For tasks that see no coordinates. */
export const COMBINATORIAL_CLASSES: readonly InputClass[] = HULL_CLASSES.filter(({ name }) =>
  COMBINATORIAL.includes(name),
);

export function unlessPolytope(subject: Subject): string | undefined {
  return isPolytope(subject)
    ? undefined
    : 'the task needs a polytope: bounded, and more than one point';
}
