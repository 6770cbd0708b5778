// Sites for Delaunay and Voronoi code, which breaks where many lie on one sphere, or nearly so.
import { tuples } from '../../core/arithmetic/combinatorics.js';
import { fromDouble, toDouble } from '../../core/arithmetic/numbers.js';
import { range } from '../../core/lists.js';
import type { Dice } from '../dice.js';
import {
  circlePoint,
  integerPoint,
  moved,
  type Point,
  turned,
  uniform,
  uniformPoint,
} from '../doubles.js';
import type { InputClass } from '../input-class.js';
import { enlarge } from '../transformations.js';
import { ofPoints } from './models.js';

type Draw = (dice: Dice, dimension: number) => Point[];

/** All numbers are doubles. The sites come shuffled, or now and then as they were made. */
function define(name: string, summary: string, most: number, draw: Draw): InputClass {
  const inputClass = ofPoints(name, `${summary} (as sites)`, (dice, dimension) => {
    const sites = draw(dice, dimension);
    return dice.oneIn(4) ? sites : dice.shuffle(sites);
  });
  return { ...inputClass, dimensions: [2, most] };
}

function cloud(dice: Dice, dimension: number, least: number, most: number): Point[] {
  return dice.some(least, most, () => uniformPoint(dice, dimension));
}

function fewSites(dice: Dice, dimension: number): Point[] {
  return cloud(dice, dimension, dimension + 2, dimension + 9);
}

function placed(dice: Dice, sites: Point[]): Point[] {
  return dice.oneIn(3) ? sites : moved(sites, integerPoint(dice, sites[0].length, 20));
}

function grid(dice: Dice, dimension: number): Point[] {
  const most = [7, 4, 2][dimension - 2];
  const counts = range(dimension).map(() => dice.int(2, most));
  const steps = counts.map(() => dice.choose([1, 1, 1, 2, 3]));
  const hasHoles = dice.oneIn(3);
  return [...tuples(range(most), dimension)]
    .filter((place) => place.every((x, j) => x < counts[j]))
    .filter((place) => !hasHoles || place.filter(Boolean).length < 2 || !dice.oneIn(4))
    .map((place) => place.map((x, j) => x * steps[j]));
}

/** For the dimensions 2 to 4: squared radii of spheres with many integer points. */
const SQUARES = [
  [5, 25, 50, 65, 325],
  [2, 3, 5, 6, 9, 14],
  [1, 2, 3],
];

/** Some or all of the integer points on a sphere about the origin. */
function coSpherical(dice: Dice, dimension: number): Point[] {
  const square = dice.choose(SQUARES[dimension - 2]);
  const radius = Math.floor(Math.sqrt(square));
  const all = [...tuples(range(2 * radius + 1, -radius), dimension)].filter(
    (point) => point.reduce((total, x) => total + x * x, 0) === square,
  );
  return dice.shuffle(all).slice(0, dice.oneIn(3) ? 30 : dice.int(dimension + 2, 12));
}

/** In space, two or three of them over each other. */
function regularPolygon(dice: Dice, dimension: number): Point[] {
  const count = dice.int(4, dimension === 2 ? 40 : 9);
  const radius = dice.choose([1, 1, 0.1, 10, 250]);
  const start = dice.oneIn(2) ? 0 : uniform(dice);
  const ring = range(count).map((k) =>
    circlePoint(start + (2 * Math.PI * k) / count).map((x) => radius * x),
  );
  const heights = dimension === 2 ? [[]] : dice.some(2, 3, (k) => [k * radius]);
  const rings = heights.flatMap((height) => ring.map((point) => [...point, ...height]));
  return dice.oneIn(3) ? [...rings, range(dimension).map(() => 0)] : rings;
}

/** A simplex with more sites on its edges, and a few inside. */
function linedSimplex(dice: Dice, dimension: number): Point[] {
  const corners = range(dimension + 1).map((k) =>
    range(dimension).map((j) => (j === k ? dice.int(12, 20) : dice.int(-2, 2))),
  );
  const between = (from: Point, to: Point): Point => {
    const share = dice.int(1, 7) / 8;
    return from.map((x, j) => x + share * (to[j] - x));
  };
  const onEdge = (): Point => {
    const [from, to] = dice.shuffle(corners);
    return between(from, to);
  };
  const inner = dice.some(0, 3, () => between(onEdge(), onEdge()));
  return [...corners, ...dice.some(2, 9, onEdge), ...inner];
}

function plain(dice: Dice, dimension: number): Point[] {
  return dice.choose([fewSites, fewSites, coSpherical, linedSimplex])(dice, dimension);
}

function beside(dice: Dice, site: Point, gap: number): Point {
  return site.map((x) => x + gap * uniform(dice));
}

export const SITE_CLASSES: readonly InputClass[] = [
  define('cloud', 'up to 40 random doubles', 4, (dice, dimension) =>
    cloud(dice, dimension, dimension + 2, dimension === 4 ? 14 : 40),
  ),
  define('grid', 'rectangular grids, whole or with holes', 4, (dice, dimension) =>
    placed(dice, grid(dice, dimension)),
  ),
  define('co-spherical', 'integer points on one circle or sphere', 4, (dice, dimension) =>
    placed(dice, coSpherical(dice, dimension)),
  ),
  define('wheel', 'the same with the centre, or with sites outside', 3, (dice, dimension) => {
    const outside = (): Point =>
      dice.shuffle(range(dimension).map((j) => (j ? dice.int(-25, 25) : dice.choose([-25, 25]))));
    const others = dice.oneIn(3) ? dice.some(1, 5, outside) : [range(dimension).map(() => 0)];
    return placed(dice, [...coSpherical(dice, dimension), ...others]);
  }),
  define('regular-polygon', 'rounded regular polygons and prisms', 3, (dice, dimension) =>
    placed(dice, regularPolygon(dice, dimension)),
  ),
  define('rounded-grid', 'grids that are turned, or have decimal steps', 3, (dice, dimension) => {
    const sites = placed(dice, grid(dice, dimension));
    return dice.oneIn(3) ? sites.map((site) => site.map((x) => x * 0.1)) : turned(sites, dice);
  }),
  define('lined-hull', 'collinear points along the edges of the hull', 3, (dice, dimension) => {
    const sites = linedSimplex(dice, dimension);
    return dice.oneIn(3) ? turned(sites, dice) : sites;
  }),
  define('repeated-sites', 'points that come twice or more', 3, (dice, dimension) => {
    const sites = plain(dice, dimension);
    return [sites[0], ...sites, ...dice.some(0, 4, () => dice.choose(sites))];
  }),
  define('close-sites', 'pairs 2^-10 to 2^-50 apart', 3, (dice, dimension) => {
    const [sites, gap] = [plain(dice, dimension), 2 ** -dice.choose([10, 14, 17, 24, 32, 40, 50])];
    return [...sites, ...dice.some(1, 3, () => beside(dice, dice.choose(sites), gap))];
  }),
  define('clusters', 'small clouds far from each other', 3, (dice, dimension) =>
    cloud(dice, dimension, 2, 4).flatMap((middle) => {
      const radius = 2 ** -dice.int(4, 12);
      return dice.some(2, 7, () => beside(dice, middle, radius));
    }),
  ),
];

/** Of the 126 that single precision has, with room for cancellation. */
const SINGLE_EXPONENT = 80;

/**
 * The same class. For single precision it is scaled by a power of two where the test for a sphere,
 * which has the degree d + 2, would else overflow or underflow.
 */
export function liftable(inputClass: InputClass): InputClass {
  return {
    ...inputClass,
    suits: inputClass.suits ?? (() => true),
    draw(dice, kind, dimension, aim) {
      const input = inputClass.draw(dice, kind, dimension, aim);
      if (aim?.arithmetic !== 'float32') return input;
      const sizes = input.rows.flatMap((row) => row.slice(1).map((x) => Math.abs(toDouble(x))));
      const exponent = Math.round(Math.log2(Math.max(...sizes) || 1));
      const most = Math.floor(SINGLE_EXPONENT / (input.dimension + 2));
      const fitting = Math.max(-most, Math.min(most, exponent));
      return enlarge(input, fromDouble(2 ** (fitting - exponent)));
    },
  };
}
