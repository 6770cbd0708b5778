// Points lifted to the height |x|^2. A row [c, ...b, a] with a > 0 is then the sphere
// c + b.x + a |x|^2 = 0, and is negative on the lifts of the points inside it.
import { dot, type Vector } from '../arithmetic/vectors.js';

/** Primitive if the point is. */
export function lift(point: Vector): Vector {
  const [weight] = point;
  return [...point.map((x) => x * weight), dot(point, point) - weight * weight];
}

export function centreOf(sphere: Vector): Vector {
  return [2n * sphere[sphere.length - 1], ...sphere.slice(1, -1).map((x) => -x)];
}

/** One of the spheres about this point. */
export function sphereAbout([weight, ...rest]: Vector): Vector {
  return [0n, ...rest.map((x) => -2n * x), weight];
}
