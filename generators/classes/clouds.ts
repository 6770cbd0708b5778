// Lists of points as geometry libraries meet them: too few, in line, boxed, round, or turned by an
// angle, after which they are degenerate only up to rounding.
import { tuples } from '../../core/arithmetic/combinatorics.js';
import { ratio } from '../../core/arithmetic/numbers.js';
import { unit } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { roundedTo } from '../../core/polyhedra/number-types.js';
import { fromPoints, type Representation } from '../../core/polyhedra/representation.js';
import type { Dice } from '../dice.js';
import type { InputClass } from '../input-class.js';
import { enlarge, mapRows, moveAbout, shuffleRows } from '../transformations.js';
import { centred, nonzero, padded } from './base.js';

function define(
  name: string,
  summary: string,
  draw: (dice: Dice, dimension: number) => Representation,
): InputClass {
  return { name, summary, dimensions: [2, 3], only: 'V', draw: (dice, _, d) => draw(dice, d) };
}

/** The cosine and sine of an angle, as fractions over the third number. */
function angle(dice: Dice): bigint[] {
  const [p, q] = [dice.big(-999, 999), 1000n];
  const flip = dice.sign();
  return [flip * (q * q - p * p), 2n * p * q, q * q + p * p];
}

/** Turned in each plane of neighbouring axes, and rounded to doubles. */
function turned(source: Representation, dice: Dice): Representation {
  const exact = range(source.dimension - 1, 1).reduce((shape, axis) => {
    const [cos, sin, scale] = angle(dice);
    return mapRows(shape, (row) => {
      const [x, y] = [row[axis].div(scale), row[axis + 1].div(scale)];
      return row.toSpliced(axis, 2, x.mul(cos).sub(y.mul(sin)), x.mul(sin).add(y.mul(cos)));
    });
  }, source);
  return roundedTo(exact, { arithmetic: 'float' });
}

/** The corners of a box, and some more points of a grid that fills it. */
function box(dice: Dice, dimension: number): Representation {
  const side = dice.big(1, 3);
  const more = dice.some(0, 6, () => range(dimension).map(() => dice.big(0, Number(side))));
  const others = more.filter((point) => point.some((x) => x % side !== 0n));
  return shuffleRows(fromPoints(dimension, [...tuples([0n, side], dimension), ...others]), dice);
}

const fewPoints = define('few-points', 'too few points to span their space', (dice, dimension) =>
  fromPoints(
    dimension,
    dice.some(1, dimension, () => dice.vector(dimension, 5)),
  ),
);

const onOneLine = define(
  'on-one-line',
  'three or more points, all on a line along an axis or askew',
  (dice, dimension) => {
    const axis = unit(dimension, dice.int(0, dimension - 1));
    const step = dice.oneIn(3) ? axis : nonzero(dice, dimension, 3);
    const stops = dice.shuffle(range(9)).slice(0, dice.int(3, 7));
    const points = stops.map((stop) => step.map((x) => x * BigInt(stop)));
    return moveAbout(fromPoints(dimension, points), dice);
  },
);

const boxes = define(
  'boxes',
  'a square or a cube along the axes, of size 2^-40 to 3, with grid points in and on it',
  (dice, dimension) =>
    enlarge(box(dice, dimension), ratio(1n, 1n << dice.choose([0n, 0n, 10n, 20n, 30n, 40n]))),
);

const turnedBoxes = define(
  'turned-boxes',
  'such a square or cube at an angle: its sides are flat only up to rounding',
  (dice, dimension) => turned(moveAbout(box(dice, dimension), dice), dice),
);

const turnedFlat = define(
  'turned-flat',
  'points on a line or a plane at an angle, which rounding alone lifts off it',
  (dice, dimension) =>
    turned(moveAbout(padded(centred(dice, 'V', dimension - 1, 9), dimension), dice), dice),
);

const round = define(
  'round',
  'doubles on a circle, or on the rims of a cylinder or a cone: faces with many corners',
  (dice, dimension) => {
    const rim = dice.some(5, 20, () => angle(dice)).map(([x, y, w]) => [ratio(x, w), ratio(y, w)]);
    const at = (height: bigint): bigint[] => range(dimension - 2).map(() => height);
    const top = dimension === 2 || dice.oneIn(3) ? [[0n, 0n]] : rim;
    const points = [...rim.map((p) => [...p, ...at(0n)]), ...top.map((p) => [...p, ...at(2n)])];
    const shape = shuffleRows(fromPoints(dimension, points), dice);
    return dice.oneIn(3) ? turned(shape, dice) : roundedTo(shape, { arithmetic: 'float' });
  },
);

export const CLOUD_CLASSES: readonly InputClass[] = [
  onOneLine,
  fewPoints,
  boxes,
  turnedBoxes,
  turnedFlat,
  round,
];
