// Hyperplanes through points of a cloud. The side of a point comes from floating point where a
// proven bound allows, and from the exact rows where it does not.
//
// The bound, in dimension d: a difference of two places is off by at most e = 3 blur. With steps of
// at most L in each coordinate, a cofactor of d - 1 steps is off by at most d! e (L + e)^(d - 2),
// and its own roundings add less than that again. A height sums d products of a cofactor and a
// difference, and its roundings add less than another e to each difference.
import { withRoom } from '../arithmetic/bits.js';
import { factorial } from '../arithmetic/combinatorics.js';
import { gcd, sign } from '../arithmetic/numbers.js';
import { dot, primitive, type Vector } from '../arithmetic/vectors.js';
import type { Cloud } from './cloud.js';

export class CloudPlanes {
  /** For each plane: its normal, its first corner, and the two terms of its bound. */
  private numbers = new Float64Array(256);
  /** Their order gives the plane its sign, as in a determinant. */
  private corners = new Int32Array(64);
  private readonly exact = new Map<number, Vector>();
  private readonly steps = new Float64Array(12);
  private readonly dimension: number;
  private readonly places: Float64Array;
  private readonly error: number;
  private readonly growth: number;

  constructor(private readonly cloud: Cloud) {
    this.dimension = cloud.dimension;
    this.places = cloud.places;
    this.error = 3 * cloud.blur;
    this.growth = 2 * factorial(cloud.dimension) * this.error;
  }

  /** A point's height has the sign of the determinant of these corners, from `from` on, and itself. */
  set(plane: number, corners: ArrayLike<number>, from = 0): void {
    const { dimension: d, places, steps, error } = this;
    const at = plane * (2 * d + 2);
    if (at + 2 * d + 2 > this.numbers.length) this.numbers = withRoom(this.numbers, at + 2 * d + 2);
    if ((plane + 1) * d > this.corners.length)
      this.corners = withRoom(this.corners, (plane + 1) * d);
    if (this.exact.size > 0) this.exact.delete(plane);
    const { numbers } = this;
    const origin = corners[from] * d;
    let longest = 0;
    for (let i = 0; i < d; i++) {
      const corner = corners[from + i];
      this.corners[plane * d + i] = corner;
      numbers[at + d + i] = places[origin + i];
      for (let k = 0; i > 0 && k < d; k++) {
        const step = places[corner * d + k] - places[origin + k];
        steps[(i - 1) * d + k] = step;
        longest = Math.max(longest, Math.abs(step));
      }
    }
    roughCofactors(steps, d, numbers, at);
    let [slack, length] = [this.growth, 0];
    for (let i = 2; i < d; i++) slack *= longest + error;
    for (let k = 0; k < d; k++) length += Math.abs(numbers[at + k]);
    numbers[at + 2 * d] = slack;
    numbers[at + 2 * d + 1] = error * (d * slack + 2 * length);
  }

  /** Turns the plane so that the point is above it. Returns on which side the point was. */
  face(plane: number, point: number): number {
    const side = sign(this.height(plane, point));
    if (side >= 0) return side;
    const { dimension: d, numbers, corners } = this;
    for (let k = 0, at = plane * (2 * d + 2); k < d; k++) numbers[at + k] = -numbers[at + k];
    const first = corners[plane * d];
    corners[plane * d] = corners[plane * d + 1];
    corners[plane * d + 1] = first;
    if (this.exact.size > 0) this.exact.delete(plane);
    return side;
  }

  /** A number of about that size, with the exact sign. */
  height(plane: number, point: number): number {
    const { dimension: d, places, numbers } = this;
    const at = plane * (2 * d + 2);
    const x = places[point * d] - numbers[at + d];
    const y = places[point * d + 1] - numbers[at + d + 1];
    let total = numbers[at] * x + numbers[at + 1] * y;
    let distance = Math.abs(x) + Math.abs(y);
    for (let k = 2; k < d; k++) {
      const step = places[point * d + k] - numbers[at + d + k];
      total += numbers[at + k] * step;
      distance += Math.abs(step);
    }
    const bound = numbers[at + 2 * d] * distance + numbers[at + 2 * d + 1];
    return Math.abs(total) > bound ? total : this.exactSide(plane, point) * Number.MIN_VALUE;
  }

  /** In an order that gives the plane its present sign. */
  cornersOf(plane: number): number[] {
    const { dimension: d, corners } = this;
    const list: number[] = [];
    for (let k = 0; k < d; k++) list.push(corners[plane * d + k]);
    return list;
  }

  /** The primitive row that is positive above the plane, or zeros if the corners give no plane. */
  normal(plane: number): Vector {
    const { weight, origin, cofactors } = this.exactParts(plane);
    const direction = primitive(cofactors);
    const offset = -dot(direction, origin);
    const common = gcd(offset, weight);
    const scale = weight / common;
    return [offset / common, ...direction.map((x) => x * scale)];
  }

  private exactSide(plane: number, point: number): number {
    let normal = this.exact.get(plane);
    if (!normal) {
      const { weight, origin, cofactors } = this.exactParts(plane);
      normal = [-dot(cofactors, origin), ...cofactors.map((x) => x * weight)];
      if (this.exact.size >= MOST_REMEMBERED) this.exact.clear();
      this.exact.set(plane, normal);
    }
    return sign(dot(normal, this.cloud.row(point)));
  }

  /** The first corner and the cofactors of the steps from it, over a common denominator. */
  private exactParts(plane: number): { weight: bigint; origin: Vector; cofactors: Vector } {
    const rows = this.cornersOf(plane).map((corner) => this.cloud.row(corner));
    let weight = rows[0][0];
    for (const row of rows) if (row[0] !== weight) weight *= row[0] / gcd(weight, row[0]);
    const [origin, ...others] = rows.map((row) => {
      const scale = row[0] === weight ? 1n : weight / row[0];
      return scale === 1n ? row.slice(1) : row.slice(1).map((x) => x * scale);
    });
    const steps = others.map((point) => point.map((x, k) => x - origin[k]));
    return { weight, origin, cofactors: exactCofactors(steps) };
  }
}

const MOST_REMEMBERED = 2 ** 16;

/** The cofactors of a last row under d - 1 rows of length d, for d up to 4. */
function exactCofactors([u, v, w]: Vector[]): Vector {
  if (!v) return [-u[1], u[0]];
  const minor = (i: number, j: number): bigint => u[i] * v[j] - u[j] * v[i];
  if (!w) return [minor(1, 2), minor(2, 0), minor(0, 1)];
  const triple = (i: number, j: number, k: number): bigint =>
    w[i] * minor(j, k) + w[j] * minor(k, i) + w[k] * minor(i, j);
  return [triple(2, 1, 3), triple(0, 2, 3), triple(1, 0, 3), triple(0, 1, 2)];
}

/** The same in doubles, for rows that stand one after the other. */
function roughCofactors(rows: Float64Array, d: number, into: Float64Array, at: number): void {
  if (d === 2) {
    into[at] = -rows[1];
    into[at + 1] = rows[0];
  } else if (d === 3) {
    into[at] = roughMinor(rows, 3, 1, 2);
    into[at + 1] = roughMinor(rows, 3, 2, 0);
    into[at + 2] = roughMinor(rows, 3, 0, 1);
  } else {
    into[at] = roughTriple(rows, 2, 1, 3);
    into[at + 1] = roughTriple(rows, 0, 2, 3);
    into[at + 2] = roughTriple(rows, 1, 0, 3);
    into[at + 3] = roughTriple(rows, 0, 1, 2);
  }
}

function roughMinor(rows: Float64Array, d: number, i: number, j: number): number {
  return rows[i] * rows[d + j] - rows[j] * rows[d + i];
}

function roughTriple(rows: Float64Array, i: number, j: number, k: number): number {
  return (
    rows[8 + i] * roughMinor(rows, 4, j, k) +
    rows[8 + j] * roughMinor(rows, 4, k, i) +
    rows[8 + k] * roughMinor(rows, 4, i, j)
  );
}
