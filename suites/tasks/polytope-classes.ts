import { HULL_CLASSES } from '../../generators/classes/index.js';
import type { InputClass } from '../../generators/input-class.js';

const NO_POLYTOPES = [
  'unbounded',
  'empty',
  'lines',
  'unmarked-linearity',
  'cones',
  'single-point',
  'zero-rows',
];

export const POLYTOPE_CLASSES: readonly InputClass[] = HULL_CLASSES.filter(
  ({ name }) => !NO_POLYTOPES.includes(name),
);
