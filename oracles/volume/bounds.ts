// How much volume a polytope gains when it grows by a distance, and loses when it shrinks by one.
// docs/volume-and-projection.md has the theorems.
import type Fraction from 'fraction.js';
import { fromDouble, ONE, ratio, ZERO } from '../../core/arithmetic/numbers.js';
import { isZero, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { directionOf, inner, lengthOf, orthogonalPart, relativeTo, UNIT } from '../float/metric.js';
import { type Measures, shortened } from './measure.js';

/** Proven bounds on a change of volume. Both grow with the distance. */
export interface Change {
  atLeast(distance: Fraction): Fraction;
  atMost(distance: Fraction): Fraction;
}

/** Lengths and areas are off by far less than these factors allow for. */
export const [UNDER, OVER]: Fraction[] = [1 - 2 ** -36, 1 + 2 ** -36].map(fromDouble);

/** From the polytope to its points that are at least the distance from its boundary. */
export function loss({ volume, surface }: Measures, dimension: number): Change {
  return {
    // By the Brunn-Minkowski inequality, the d-th root of what is left is concave in the distance.
    atLeast(distance) {
      const share = distance
        .mul(surface)
        .mul(UNDER)
        .div(volume.mul(BigInt(dimension)));
      const left = ONE.sub(share.gte(ONE) ? ONE : shortened(share));
      return volume.mul(ONE.sub(range(dimension).reduce((power) => power.mul(left), ONE)));
    },
    atMost: (distance) => distance.mul(surface).mul(OVER),
  };
}

/**
 * From the polytope to all points within the distance of it, by Steiner's formula. Its intrinsic
 * volumes lie between those of a simplex inside it and a box around it.
 */
export function gain({ surface }: Measures, vertices: readonly Vector[]): Change {
  const dimension = vertices[0].length - 1;
  const { heights, widths } = extents(vertices);
  const ofSimplex = (j: number): Fraction =>
    j > heights.length
      ? ZERO
      : heights.slice(0, j).reduce((total, h, i) => total.mul(h).div(BigInt(i + 1)), ONE);
  // The elementary symmetric functions of the sides.
  const ofBox = widths.reduce(
    (sums, width) => sums.map((sum, j) => (j === 0 ? sum : sum.add(sums[j - 1].mul(width)))),
    range(dimension).map((j) => (j === 0 ? ONE : ZERO)),
  );
  const steiner = (intrinsic: (j: number) => Fraction, slack: Fraction): Change['atMost'] => {
    const terms = range(dimension).map((j) =>
      j === dimension - 1 ? surface : intrinsic(j).mul(fromDouble(ballVolume(dimension - j))),
    );
    const short = terms.map((term) => shortened(term.mul(slack)));
    return (distance) => short.reduce((total, term) => total.add(term).mul(distance), ZERO);
  };
  return { atLeast: steiner(ofSimplex, UNDER), atMost: steiner((j) => ofBox[j], OVER) };
}

function ballVolume(dimension: number): number {
  return dimension < 2 ? dimension + 1 : ((2 * Math.PI) / dimension) * ballVolume(dimension - 2);
}

/**
 * Grows a simplex by the vertex that is furthest from it. Its heights are along orthogonal axes that
 * span the polytope, and the widths are the polytope's along those.
 */
function extents(vertices: readonly Vector[]): { heights: Fraction[]; widths: Fraction[] } {
  const [heights, widths]: Fraction[][] = [[], []];
  const from = (origin: Vector): Vector[] => vertices.map((vertex) => relativeTo(origin, vertex));
  let steps = from(vertices[furthest(from(vertices[0]))]);
  for (;;) {
    const axis = steps[furthest(steps)];
    if (isZero(directionOf(axis))) return { heights, widths };
    const along = (step: Vector): Fraction =>
      ratio(inner(step, axis) * UNIT, step[0] * lengthOf(axis));
    const order = (a: Vector, b: Vector): bigint => inner(a, axis) * b[0] - inner(b, axis) * a[0];
    const lowest = steps.reduce((a, b) => (order(b, a) < 0n ? b : a));
    heights.push(shortened(along(axis)));
    widths.push(shortened(along(axis).sub(along(lowest))));
    const direction = [directionOf(axis)];
    steps = steps.map((step) => orthogonalPart(step, direction));
  }
}

function furthest(steps: readonly Vector[]): number {
  const squares = steps.map((step) => inner(step, step));
  return squares.reduce(
    (k, square, i) => (square * steps[k][0] ** 2n > squares[k] * steps[i][0] ** 2n ? i : k),
    0,
  );
}
