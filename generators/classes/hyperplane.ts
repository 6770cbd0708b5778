import type { InputClass } from '../input-class.js';
import { disguise, padded } from './base.js';
import { anyPolytope } from './numbers.js';

/** Of all flat inputs, these have an area that can be taken for their volume. */
export const inHyperplane: InputClass = {
  name: 'in-a-hyperplane',
  summary: 'a polytope of one dimension less than its space, such as a polygon in 3D',
  dimensions: [3, 4],
  only: 'V',
  draw: (dice, _, dimension) =>
    disguise(padded(anyPolytope(dice, 'V', dimension - 1), dimension), dice),
};
