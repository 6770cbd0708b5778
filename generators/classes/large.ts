// Inputs that reach the code for large ones: other sorts, wider indices, buffers that grow.
import { range } from '../../core/lists.js';
import { fromPoints } from '../../core/polyhedra/representation.js';
import type { Dice } from '../dice.js';
import { integerPoint, onSphere, type Point, uniformPoint } from '../doubles.js';
import type { Aim, InputClass } from '../input-class.js';
import { shuffleRows } from '../transformations.js';
import { fromVectors } from './base.js';
import { convexPosition } from './sizes.js';
import { byAxes } from './ties.js';

/** Each size is met once in so many rounds, so that all of them take about the same time. */
const STAGES = [
  { every: 32, beyond: 2 ** 16 },
  { every: 3, beyond: 2 ** 12 },
  { every: 1, beyond: 2 ** 10 },
];

/** A prime number of points leaves a remainder however they are dealt out. */
function primeFrom(count: number): number {
  const hasFactor = range(Math.floor(Math.sqrt(count)) - 1, 2).some((k) => count % k === 0);
  return hasFactor ? primeFrom(count + 1) : count;
}

function countOf(dice: Dice, { round = 0, maxRows = Infinity }: Aim, stages = STAGES): number {
  const { beyond } =
    stages.find(({ every, beyond }) => (round + 1) % every === 0 && beyond < maxRows) ?? STAGES[2];
  return Math.min(primeFrom(beyond + dice.int(2, 60)), Math.max(maxRows, beyond + 1));
}

function inBall(dice: Dice, dimension: number): Point {
  const radius = Math.max(...uniformPoint(dice, dimension).map(Math.abs));
  return onSphere(dice, dimension).map((x) => Math.round(1e4 * radius * x));
}

/** Edges beyond the cloud. The ends of each tie for the extreme of a coordinate. */
const SIDES = [
  [
    [-15_000, 3000, 0],
    [-15_000, -2500, 700],
  ],
  [
    [15_500, -4000, 0],
    [15_500, 2000, -900],
  ],
  [
    [-3500, 16_000, 400],
    [2500, 16_000, 0],
  ],
];

export const largeClouds: InputClass = {
  name: 'large-clouds',
  summary: 'over 1,024 and over 4,096 points, most of them inside; in long runs over 65,536',
  dimensions: [2, 3],
  isLarge: true,
  draw(dice, kind, dimension, aim = {}) {
    const [count, { round = 0 }] = [countOf(dice, aim), aim];
    const draw = dice.choose([inBall, (own: Dice, d: number) => integerPoint(own, d, 9000)]);
    const points = new Map<string, Point>();
    while (points.size < count - 2 * SIDES.length) {
      const point = draw(dice, dimension);
      points.set(String(point), point);
    }
    // The first, the middle and the last points are vertices, so that none is lost unnoticed.
    const [first, middle, last] = SIDES.map((side) => side.map((end) => end.slice(0, dimension)));
    const all = [...first, ...points.values(), ...last];
    all.splice(count >> 1, 0, ...middle);
    // Sorted input is the worst for a plain quicksort, or a tree that is not balanced.
    if (round % 4 === 3) all.sort(byAxes);
    return { ...fromPoints(dimension, all), kind };
  },
};

export const largeHulls: InputClass = {
  name: 'large-hulls',
  summary: 'over 1,024 rows, all extreme; in long runs over 65,536',
  dimensions: [2, 3],
  isLarge: true,
  draw(dice, kind, dimension, aim = {}) {
    const count = countOf(dice, aim, STAGES.toSpliced(1, 1));
    const vectors = convexPosition(dice, dimension, count);
    return shuffleRows(fromVectors(kind, vectors), dice);
  },
};

export const midSized: InputClass = {
  name: 'mid-sized',
  summary: '100 to 600 points on a circle or a sphere, with some inside',
  dimensions: [2, 3],
  only: 'V',
  draw(dice, _, dimension) {
    const outer = range(dice.choose([100, 260, 260, 520]) + dice.int(0, 40)).map(() =>
      onSphere(dice, dimension).map((x) => Math.round(1e6 * x)),
    );
    const inner = dice.some(0, 40, () => inBall(dice, dimension));
    return fromPoints(dimension, dice.shuffle([...outer, ...inner]));
  },
};
