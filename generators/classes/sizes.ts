// Inputs that outgrow fixed arrays and bit masks.

import { dot, negate, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import type { Dice } from '../dice.js';
import { cyclicFacets } from '../families/cyclic.js';
import { differentPoints } from '../families/random-points.js';
import type { InputClass } from '../input-class.js';
import { shuffleRows } from '../transformations.js';
import { disguise, fromVectors, surrounding, turns } from './base.js';

function highDimension(dimension: number): InputClass {
  return {
    name: `dimension-${dimension}`,
    summary: `polytopes in dimension ${dimension}`,
    dimensions: [dimension, dimension],
    draw: (dice, kind) =>
      disguise(
        fromVectors(kind, surrounding(dice, dimension, dice.choose([1, 3]), dice.int(0, 3))),
        dice,
      ),
  };
}

export const highDimensions: InputClass[] = [6, 7, 8].map(highDimension);

/** `count` vectors in convex position around the origin: on a paraboloid, and under a lid. */
export function convexPosition(dice: Dice, dimension: number, count: number): Vector[] {
  const bound = Math.ceil(count ** (1 / (dimension - 1)));
  const sites = differentPoints(count - 1, dice.int(1, 1e6), (own) =>
    own.vector(dimension - 1, bound),
  );
  const lid = BigInt(bound * bound * dimension);
  const lifted = sites.map((p) => [...p, dot(p, p) - lid / 2n]);
  return [...lifted, unit(dimension, dimension - 1).map((x) => x * lid)];
}

function manyRows(beyond: number): InputClass {
  return {
    name: `over-${beyond}-rows`,
    summary: `more than ${beyond} rows, all extreme or most of them inside`,
    dimensions: [2, 3],
    draw(dice, kind, dimension, aim) {
      const count = beyond + dice.int(1, 8);
      if (turns(dice, aim)([false, true]))
        return shuffleRows(fromVectors(kind, convexPosition(dice, dimension, count)), dice);
      // The last row is the only one far out, so it cannot be overlooked.
      const cloud = surrounding(dice, dimension, 60, count - dimension - 2);
      return fromVectors(kind, [...cloud, [300n, ...dice.vector(dimension - 1, 60)]]);
    },
  };
}

export const rowCounts: InputClass[] = [32, 64].map(manyRows);

export const largeOutput: InputClass = {
  name: 'large-output',
  summary: 'an answer of several hundred rows',
  dimensions: [3, 9],
  draw(dice, kind, dimension) {
    if (dimension >= 8) {
      const axes = range(dimension).map((i) => unit(dimension, i));
      return disguise(fromVectors(kind, [...axes, ...axes.map(negate)]), dice);
    }
    if (dimension === 3) return fromVectors(kind, convexPosition(dice, 3, dice.int(160, 170)));
    let count = dimension + 1;
    while (cyclicFacets(count, dimension) < 260) count++;
    const curve = range(count, -(count >> 1)).map((t) =>
      range(dimension, 1).map((k) => BigInt(t) ** BigInt(k)),
    );
    return shuffleRows(fromVectors(kind, curve), dice);
  },
};
