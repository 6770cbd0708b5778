// Points in the plane and in space on which sorting, comparing and hashing go wrong.
import { tuples } from '../../core/arithmetic/combinatorics.js';
import { distinct, range } from '../../core/lists.js';
import type { Dice } from '../dice.js';
import { integerPoint, mirrored, moved, type Point, stepped, uniformPoint } from '../doubles.js';
import type { InputClass } from '../input-class.js';
import { bearing, ofPoints } from './models.js';

type Order = (a: Point, b: Point) => number;

function cloud(dice: Dice, dimension: number, bound: number, least = 8): Point[] {
  return distinct(dice.some(least, least + 22, () => integerPoint(dice, dimension, bound)));
}

export function byAxes(a: Point, b: Point): number {
  return a.map((x, j) => x - b[j]).find(Boolean) ?? 0;
}

export const sorted = ofPoints(
  'sorted',
  'sorted or reversed: by coordinates, by one of them alone, or by angle',
  (dice, dimension, inTurn) => {
    const byAngle: Order = (a, b) => bearing(a) - bearing(b);
    // An order by one coordinate leaves the many ties in each column as they come.
    const columns = (axis: number): Point[] =>
      distinct(cloud(dice, dimension, 30, 24).map((p) => p.with(axis, dice.int(-2, 1)))).sort(
        (a, b) => a[axis] - b[axis],
      );
    const grid = (): Point[] => cloud(dice, dimension, dice.choose([3, 12]));
    const many = (): Point[] => cloud(dice, dimension, 200, 140);
    // On a paraboloid each point is a vertex, and is beyond all that came before it.
    const bowl = (): Point[] =>
      cloud(dice, dimension - 1, 12).map((p) => [...p, p.reduce((total, x) => total + x * x, 0)]);
    const eitherWay = (points: Point[]): Point[] => (dice.oneIn(2) ? points : points.reverse());
    return inTurn([
      () => columns(0),
      () => columns(0).reverse(),
      () => eitherWay(many().sort(byAxes)),
      () => eitherWay(dice.choose([bowl, grid])().sort(byAxes)),
      () => eitherWay(dice.choose([bowl, grid, many])().sort(byAngle)),
      () => eitherWay(columns(dice.int(1, dimension - 1))),
    ])();
  },
);

export const coordinateTies = ofPoints(
  'coordinate-ties',
  'several points share the least and the greatest value of each coordinate',
  (dice, dimension) => {
    const bound = dice.choose([5, 9, 40]);
    const walls = range(2 * dimension).flatMap((wall) =>
      // They differ along the next axis, so that none is lost as a repeat.
      dice
        .shuffle(range(2 * bound - 1, 1 - bound))
        .slice(0, dice.int(2, dimension + 2))
        .map((x) =>
          integerPoint(dice, dimension, bound - 1)
            .with(((wall >> 1) + 1) % dimension, x)
            .with(wall >> 1, wall % 2 ? bound : -bound),
        ),
    );
    const points = dice.shuffle(
      distinct([...walls, ...dice.some(0, 4, () => integerPoint(dice, dimension, bound))]),
    );
    return moved(points, integerPoint(dice, dimension, dice.choose([0, 2 * bound])));
  },
);

export const axisExtremes = ofPoints(
  'axis-extremes',
  'the extreme points along the axes span no simplex: they share an edge, or are only two',
  (dice, dimension, inTurn) => {
    const body = cloud(dice, dimension, 9);
    const ridge = (axis: number): Point[] => {
      const level = range(dimension).map(() => inTurn([10, -10]));
      const along = (x: number): Point => level.with(axis, x);
      // Of equal extremes, code takes the first or the last.
      return [along(dice.int(-9, 0)), ...dice.shuffle([along(-12), along(12), ...body]), along(5)];
    };
    const diagonal = (): Point[] =>
      mirrored(dice.shuffle([...body, ...[-11, 11].map((x) => body[0].map(() => x))]), dice);
    const other = (): Point[] => ridge(dice.int(1, dimension - 1));
    return distinct(inTurn([() => ridge(0), () => ridge(0), diagonal, other, other])());
  },
);

export const distanceTies = ofPoints(
  'distance-ties',
  'several points are equally far from the longest chord: a trapezoid or a frustum, at times sheared',
  (dice, dimension, inTurn) => {
    const at = (bound: number, height: number): Point[] =>
      Array.from(tuples([-bound, bound], dimension - 1), (spot) => [...spot, height]);
    const height = dice.int(2, 9) * Number(dice.sign());
    const onTop = (): Point => [...integerPoint(dice, dimension - 1, 5), height];
    // Of equal distances, code takes the first or the last.
    const points = [onTop(), ...dice.shuffle([...at(12, 0), ...at(6, height)]), onTop()];
    const slope = dice.int(-1, 1);
    const sheared = distinct(points).map((p) => p.with(-1, p[dimension - 1] + slope * p[0]));
    return inTurn([sheared, sheared, mirrored(sheared, dice)]);
  },
);

export const angleTies = ofPoints(
  'angle-ties',
  'several points on each ray from a vertex that is first in some order, or from the centre',
  (dice, dimension) => {
    // The apex is lowest or leftmost, with or without a tie, and at times both.
    const least = [dice.choose([1, 1, 0]), dice.choose([1, 0, -4])];
    const isCentral = dice.oneIn(5);
    const directions = dice.some(dimension + 1, dimension + 4, () =>
      range(dimension).map((j) => dice.int(isCentral ? -4 : (least[j] ?? -4), 4)),
    );
    const rays = directions.flatMap((direction) =>
      dice
        .shuffle([1, 2, 3, 4])
        .slice(0, dice.int(2, 4))
        .map((step) => direction.map((x) => step * x)),
    );
    const points = dice.shuffle(distinct([range(dimension).map(() => 0), ...rays]));
    const posed = dice.oneIn(4)
      ? mirrored(points, dice)
      : dice.oneIn(2)
        ? points
        : points.map((point) => point.toReversed());
    return moved(posed, integerPoint(dice, dimension, 5));
  },
);

export const ulpApart: InputClass = {
  ...ofPoints(
    'ulp-apart',
    'points that are neighbours as doubles, at corners and along lines',
    (dice, dimension) => {
      const corners = dice.some(dimension + 1, dimension + 4, () =>
        dice.oneIn(2)
          ? uniformPoint(dice, dimension)
          : integerPoint(dice, dimension, 30).map((x) => x / 10),
      );
      const between = corners.slice(1).map((corner) => {
        const share = dice.choose([0.5, 0.1, 1 / 3]);
        return corner.map((x, j) => x + share * (corners[0][j] - x));
      });
      const near = [...corners, ...between].flatMap((point) =>
        dice.some(1, 3, () => point.map((x) => stepped(x, dice.int(-1, 1)))),
      );
      return dice.shuffle(distinct([...corners, ...near]));
    },
  ),
  hasOwnNumbers: true,
};

export const signedZero: InputClass = {
  ...ofPoints(
    'signed-zero',
    'points on the axes and the planes between them, with both 0 and -0',
    (dice, dimension, inTurn) => {
      const points = cloud(dice, dimension, 4, 16).map((point) =>
        point.with(dice.int(0, dimension - 1), dice.oneIn(3) ? 1 : 0),
      );
      // With a whole side on an axis, the zeros are those of vertices.
      const side = inTurn([0, 0, 1, 0, -1, dimension - 1]);
      const way = inTurn([1, -1]);
      const folded = points.map((p) => p.map((x, j) => (j === side ? way * Math.abs(x) : x)));
      // A repetition has its zeros with the other sign, as on the seam of a mirrored model.
      const seam = inTurn([[], folded.filter((point) => point.includes(0))]);
      return dice.shuffle([...distinct(folded), ...distinct(seam)]);
    },
  ),
  hasSignedZeros: true,
};

export const oneOrthant = ofPoints(
  'one-orthant',
  'a cloud in which each coordinate has one sign, most often the negative',
  (dice, dimension) => {
    const common = dice.choose([-1, -1, 1, 0]);
    const signs = range(dimension).map(() => common || Number(dice.sign()));
    const unit = dice.choose([1, 1, 10, 100]);
    return cloud(dice, dimension, 49).map((point) =>
      point.map((x, j) => (signs[j] * (x + 50)) / unit),
    );
  },
);
