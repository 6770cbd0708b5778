// Inputs on which redundancy removal and the elimination of coordinates stumble.
import { ratio } from '../../core/arithmetic/numbers.js';
import { negate, sum, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { represent } from '../../core/polyhedra/representation.js';
import type { InputClass } from '../input-class.js';
import { append, shuffleRows } from '../transformations.js';
import { asRow, disguise, fromVectors, surrounding } from './base.js';

const sparse: InputClass = {
  name: 'sparse',
  summary: 'bounds on single coordinates and on pairs, as a model has them, with some left open',
  dimensions: [2, 6],
  only: 'H',
  draw(dice, _, dimension) {
    const size = dimension + 1;
    const axes = range(dimension, 1).map((j) => unit(size, j));
    const bounds = [...axes, ...axes.map(negate)].filter(() => !dice.oneIn(5));
    const pair = (): Vector =>
      sum(size, dice.shuffle(axes).slice(0, 2), [dice.sign(), dice.sign() * dice.big(1, 2)]);
    const placed = (normal: Vector): Vector => normal.with(0, dice.big(0, 4));
    const rows = [...bounds, ...dice.some(1, dimension + 1, pair)].map(placed);
    const equations = dice.oneIn(3) ? [placed(pair())] : [];
    return shuffleRows(represent('H', dimension, rows, equations), dice);
  },
};

const barelyNeeded: InputClass = {
  name: 'barely-needed',
  summary: 'rows that touch a face, or pass it on either side by 2^-4 to 2^-40',
  dimensions: [2, 4],
  draw(dice, kind, dimension) {
    const corners = surrounding(dice, dimension, 4, 0);
    const near = dice.some(1, 4, () => {
      // The weights add up to a power of two, so the mean is a double.
      const face = dice.shuffle(corners).slice(0, dice.int(2, dimension));
      const weights = face.map((_, i) => (i > 0 ? 1n : 5n - BigInt(face.length)));
      const scale = 1n << dice.choose([4n, 12n, 24n, 40n]);
      const factor = ratio(scale + dice.big(-1, 1), 4n * scale);
      return [ratio(1n), ...asRow(sum(dimension, face, weights)).map((x) => x.mul(factor))];
    });
    return disguise(append(fromVectors(kind, corners), near), dice);
  },
};

export const ELIMINATION_CLASSES: readonly InputClass[] = [sparse, barelyNeeded];
