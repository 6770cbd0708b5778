// Inputs for floating-point code that are far from the unit cube, and yet so clear that rounding
// explains no fault on them. The classes in numbers.ts go further, up to where it explains any.

import { ONE, ratio } from '../../core/arithmetic/numbers.js';
import { range } from '../../core/lists.js';
import type { InputClass } from '../input-class.js';
import { enlarge, shuffleRows, skew, stretch, translate } from '../transformations.js';
import { fromVectors } from './base.js';
import { anyPolytope } from './numbers.js';
import { convexPosition } from './sizes.js';

function define(name: string, summary: string, draw: InputClass['draw']): InputClass {
  return {
    name,
    summary: `${summary} (for floating-point code)`,
    dimensions: [2, 3],
    hasOwnNumbers: true,
    draw,
  };
}

export const ROUNDING_CLASSES: readonly InputClass[] = [
  define('tiny', 'a plain shape times 2^-24 to 2^-72', (dice, kind, dimension) =>
    enlarge(
      anyPolytope(dice, kind, dimension),
      ratio(1n, 1n << dice.choose([24n, 36n, 40n, 48n, 60n, 72n])),
    ),
  ),
  define('huge', 'a plain shape times 2^24 to 2^72', (dice, kind, dimension) =>
    enlarge(
      anyPolytope(dice, kind, dimension),
      ratio(1n << dice.choose([24n, 36n, 40n, 48n, 60n, 72n])),
    ),
  ),
  define(
    'distant',
    'a plain shape 2^17 to 2^35 from the origin, as on a map',
    (dice, kind, dimension) => {
      const bits = dice.choose([17, 21, 23, 27, 31, 35]);
      const offset = range(dimension).map(() => ratio(dice.sign() * dice.bits(bits)));
      return translate(anyPolytope(dice, kind, dimension), offset);
    },
  ),
  define(
    'slender',
    'needles and plates, 2^10 to 2^17 times as long as thick',
    (dice, kind, dimension) => {
      const factor = ratio(1n, 1n << dice.big(10, 17));
      const long = dice.int(1, dimension - 1);
      const factors = dice.shuffle(range(dimension).map((i) => (i < long ? ONE : factor)));
      const stretched = stretch(anyPolytope(dice, kind, dimension), factors);
      return dice.oneIn(2) ? stretched : skew(stretched, dice);
    },
  ),
  define('many-corners', 'more than 256 rows, all extreme', (dice, kind, dimension) =>
    shuffleRows(fromVectors(kind, convexPosition(dice, dimension, dice.int(258, 272))), dice),
  ),
];
