// Hyperplanes, one a row. As vectors, the same rows give the oriented matroids for `covectors`.

import { sum, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { type Representation, represent } from '../../core/polyhedra/representation.js';
import type { Dice } from '../dice.js';
import type { InputClass } from '../input-class.js';
import { disguise, nonzero, padded } from './base.js';

function planes(dice: Dice, dimension: number, most: number, bound: number): Vector[] {
  return dice.some(1, most, () => [dice.big(-bound, bound), ...nonzero(dice, dimension, bound)]);
}

/** The classes, with at most `spare` more hyperplanes than the dimension. */
export function arrangementClasses(mostDimension: number, spare: number): InputClass[] {
  const define = (
    name: string,
    summary: string,
    rows: (dice: Dice, d: number) => Vector[],
  ): InputClass => ({
    name,
    summary,
    dimensions: [1, mostDimension],
    draw: (dice, kind, d): Representation =>
      disguise(represent(kind, d, rows(dice, d).slice(0, d + spare)), dice),
  });
  const spanning = (dice: Dice, d: number, bound: number): Vector[] =>
    range(d).flatMap(() => planes(dice, d, 1, bound));
  return [
    define(
      'generic-planes',
      'hyperplanes that are nearly always in general position',
      (dice, d) => [...spanning(dice, d, 40), ...planes(dice, d, spare, 40)],
    ),
    define('parallel-planes', 'bundles of parallel hyperplanes', (dice, d) => {
      const first = spanning(dice, d, 2);
      return [...first, ...dice.some(1, spare, () => dice.choose(first).with(0, dice.big(-4, 4)))];
    }),
    define(
      'concurrent-planes',
      'more hyperplanes through one point than the dimension',
      (dice, d) => [
        ...[...spanning(dice, d, 2), ...planes(dice, d, spare, 2)].map((row) => row.with(0, 0n)),
        ...planes(dice, d, 2, 2),
      ],
    ),
    define('small-planes', 'coefficients -1, 0 and 1: parallel and concurrent at once', (dice, d) =>
      range(d + spare).map(() => dice.vector(d + 1, 1)),
    ),
    define(
      'repeated-planes',
      'a hyperplane again, scaled or reversed, and rows that are no hyperplane',
      (dice, d) => {
        const first = spanning(dice, d, 3);
        const again = sum(d + 1, [dice.choose(first)], [dice.sign() * dice.big(1, 2)]);
        const hollow = unit(d + 1, 0).map((x) => x * dice.big(0, 1));
        return [...first, again, hollow, ...planes(dice, d, spare, 3)];
      },
    ),
    define('large-planes', 'coefficients of up to 70 bits', (dice, d) =>
      range(d + dice.int(1, 3)).map(() =>
        range(d + 1).map(() => dice.sign() * dice.bits(dice.choose([2, 31, 54, 70]))),
      ),
    ),
    {
      name: 'no-vertex',
      summary: 'hyperplanes whose normals do not span the space',
      dimensions: [2, mostDimension],
      draw: (dice, kind, d) =>
        disguise(padded(represent(kind, d - 1, planes(dice, d - 1, d + 2, 3)), d), dice),
    },
  ];
}
