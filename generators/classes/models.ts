// The inputs of graphics, GIS and robotics, as their tools and sensors make them.
import { tuples } from '../../core/arithmetic/combinatorics.js';
import { distinct, range } from '../../core/lists.js';
import { fromPoints } from '../../core/polyhedra/representation.js';
import type { Dice } from '../dice.js';
import {
  circlePoint,
  integerPoint,
  mirrored,
  moved,
  type Point,
  turned,
  uniform,
  uniformPoint,
} from '../doubles.js';
import type { InputClass } from '../input-class.js';
import { type InTurn, turns } from './base.js';

export function ofPoints(
  name: string,
  summary: string,
  draw: (dice: Dice, dimension: number, inTurn: InTurn) => Point[],
): InputClass {
  return {
    name,
    summary,
    dimensions: [2, 3],
    only: 'V',
    draw(dice, _, dimension, aim) {
      const points = draw(dice, dimension, turns(dice, aim));
      return fromPoints(points[0].length, points);
    },
  };
}

/** Longitude and latitude, UTM and Web Mercator: a place, a metre in its units, and the decimals. */
const GRIDS = [
  { east: [-179, 179], north: [-80, 80], metre: 1e-5, decimals: 7 },
  { east: [170_000, 830_000], north: [1e6, 9e6], metre: 1, decimals: 3 },
  { east: [-2e7, 2e7], north: [-1e7, 1e7], metre: 1, decimals: 2 },
];

export const mapCoordinates = ofPoints(
  'map-coordinates',
  'plots of 1 m to 1 km, in degrees, UTM or Web Mercator',
  (dice, dimension, inTurn) => {
    const { east, north, metre, decimals } = inTurn(GRIDS);
    const side = inTurn([10, 1, 1000, 100]);
    const fence = dice.oneIn(2) ? [...tuples([-1, 0, 1], 2)] : [];
    const plot = turned([...fence, ...dice.some(5, 20, () => uniformPoint(dice, 2))], dice);
    const place = [east, north].map(([least, most]) => dice.int(least, most) + uniform(dice));
    return plot.map((point) => [
      ...point.map((x, j) => Number((place[j] + x * side * metre).toFixed(decimals))),
      ...range(dimension - 2).map(() => dice.int(40_000, 41_000) / 100),
    ]);
  },
);

/** Turned and put somewhere. Unless `isPlain`, it may also stay upright, or be in single precision. */
function placed(points: Point[], dice: Dice, isPlain = false): Point[] {
  const posed = !isPlain && dice.oneIn(4) ? points : turned(points, dice);
  const offset = integerPoint(dice, points[0].length, dice.choose([0, 5, 500])).map((x) => x / 10);
  const round = !isPlain && dice.oneIn(4) ? Math.fround : Number;
  return moved(posed, offset).map((point) => point.map(round));
}

export const scans = ofPoints(
  'scans',
  'the walls of a room, sampled with noise of 1e-2 to 1e-15',
  (dice, dimension) => {
    const noise = dice.choose([1e-2, 1e-4, 1e-7, 1e-10, 1e-13, 1e-15]);
    const sides = range(dimension).map(() => dice.int(5, 40) / 10);
    const samples = dice.some(10 * dimension, 25 * dimension, (i) =>
      uniformPoint(dice, dimension)
        .with((i >> 1) % dimension, (i % 2 ? 1 : -1) + noise * uniform(dice))
        .map((x, j) => x * sides[j]),
    );
    return placed(samples, dice);
  },
);

export const boxes = ofPoints(
  'modelled-boxes',
  'turned boxes, with their faces divided or their corners repeated for each face',
  (dice, dimension, inTurn) => {
    const marks = inTurn([
      [-1, 1],
      [-1, 0, 1],
      [-1, 1],
      [-1, 0, 1],
      [-1, 1],
      [-1, -1 / 3, 1 / 3, 1],
    ]);
    const sides = range(dimension).map(() => dice.choose([0.5, 0.5, 1, 0.35, 2.5, 10]));
    const faces = range(2 * dimension).flatMap((face) =>
      Array.from(tuples(marks, dimension - 1), (spot) =>
        spot.toSpliced(face >> 1, 0, face % 2 ? -1 : 1),
      ),
    );
    const points = dice.oneIn(3) ? faces : distinct(faces);
    return placed(
      points.map((point) => point.map((x, j) => x * sides[j])),
      dice,
      inTurn([true, false]),
    );
  },
);

/** The radius and the height of each circle on a surface of revolution. */
function profile(dice: Dice): Point[] {
  const rings = dice.int(3, 6);
  return dice.choose([
    () => range(dice.int(2, 3)).map((level) => [1, level]),
    () => [
      [1, 0],
      [0.5, 1],
      [0, 2],
    ],
    () => range(rings + 1).map((k) => circlePoint((k * Math.PI) / rings).reverse()),
  ])();
}

export const tessellations = ofPoints(
  'tessellations',
  'circles, cylinders, cones and spheres as modelling tools cut them, with seams and poles',
  (dice, dimension) => {
    const segments = dice.choose(dimension === 2 ? [5, 8, 12, 32, 64, 100] : [4, 6, 8, 12, 16]);
    const [radius, hasSeam] = [dice.choose([1, 0.5, 0.05, 25]), dice.oneIn(2)];
    const circle = range(segments + Number(hasSeam)).map((k) =>
      circlePoint((k / segments) * 2 * Math.PI),
    );
    const surface =
      dimension === 2
        ? circle
        : profile(dice).flatMap(([r, z]) => circle.map(([x, y]) => [r * x, r * y, z]));
    const centre = dice.oneIn(3) ? [range(dimension).map(() => 0)] : [];
    const points = [...centre, ...surface].map((point) => point.map((x) => radius * x));
    return placed(hasSeam ? points : distinct(points), dice);
  },
);

export const fineCones = ofPoints(
  'fine-cones',
  'cones and double cones of 40 to 140 segments: one vertex is on very many faces',
  (dice, dimension, inTurn) => {
    const segments = inTurn([40, 72, 140]);
    const circle = range(segments).map((k) => circlePoint((k / segments) * 2 * Math.PI));
    // In the plane it is the section: an arc, and a tip that sees nearly all of it.
    const rim = dimension === 2 ? circle.filter(([, y]) => y < 0) : circle.map((p) => [...p, 0]);
    const heights = inTurn([[2, -0.01], [1], [0.01, -0.01], [0.1]]);
    const tips = heights.map((height) => [...range(dimension - 1).map(() => 0), height]);
    return placed(
      inTurn([true, true, true, false, false]) ? [...rim, ...tips] : [...tips, ...rim],
      dice,
    );
  },
);

export const quantised = ofPoints(
  'quantised',
  'integers that fill 8 to 32 bits, signed or not, as in images, tiles and packed meshes',
  (dice, dimension, inTurn) => {
    const [bits, isSigned] = inTurn([
      [8, 0],
      [16, 0],
      [16, 1],
      [32, 1],
      [32, 0],
      [24, 0],
      [8, 1],
    ]);
    const [least, span] = [-isSigned * 2 ** (bits - 1), 2 ** bits - 1];
    // Each corner of the range is near a point, so that differences and products are largest.
    const nearCorners = Array.from(tuples([0, 1], dimension), (corner) =>
      corner.map((end) => Math.abs(end * span - dice.int(0, dice.choose([0, span >>> 4])))),
    );
    const others = dice.some(2, 8, () => range(dimension).map(() => dice.int(0, span)));
    return dice.shuffle([...nearCorners, ...others]).map((point) => point.map((x) => least + x));
  },
);

/** Grows with the angle of a direction in the plane, from 0 to 4. */
export function bearing([x, y]: Point): number {
  const share = x / (Math.abs(x) + Math.abs(y) || 1);
  return y >= 0 ? 1 - share : 3 + share;
}

export const pixelContours = ofPoints(
  'pixel-contours',
  'the border pixels or voxels of one or two blobs, in order around them or row by row',
  (dice, dimension) => {
    const reach = dimension === 2 ? dice.int(4, 14) : dice.int(2, 3);
    const blobs = dice.some(1, 2, (i) => ({
      centre: integerPoint(dice, dimension, i * (reach >> 1)),
      radii: range(dimension).map(() => dice.int(reach >> 1, reach) + 0.75),
    }));
    const isInside = (p: Point): boolean =>
      blobs.some(
        ({ centre, radii }) =>
          p.map((x, j) => (x - centre[j]) / radii[j]).reduce((total, x) => total + x * x, 0) <= 1,
      );
    const border = [...tuples(range(4 * reach + 1, -2 * reach), dimension)].filter(
      (p) =>
        isInside(p) && !p.every((x, j) => isInside(p.with(j, x - 1)) && isInside(p.with(j, x + 1))),
    );
    if (dimension === 2 && !dice.oneIn(3)) border.sort((a, b) => bearing(a) - bearing(b));
    return moved(
      mirrored(border, dice),
      range(dimension).map(() => dice.int(2 * reach, 2000)),
    );
  },
);

export const closedRings = ofPoints(
  'closed-rings',
  'polygons, convex or not, either way round, with the first point again at the end; in space, extruded',
  (dice, dimension) => {
    const [count, dent] = [dice.int(3, 12), dice.choose([0, 0.3, 0.8])];
    const corners = range(count).map((k) => {
      const radius = 10 * (1 - dent * Math.abs(uniform(dice)));
      return circlePoint(((k + uniform(dice) / 5) / count) * 2 * Math.PI).map((x) =>
        Number((radius * x).toFixed(1)),
      );
    });
    const ring = mirrored([...corners, corners[0]], dice);
    return dimension === 2
      ? ring
      : [0, dice.int(1, 9)].flatMap((z) => ring.map((point) => [...point, z]));
  },
);
