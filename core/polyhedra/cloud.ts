// Many points in few dimensions. They are held in doubles with a proven bound on the error, and only
// those that floating point cannot decide on are ever read exactly.
import { primitive, sum, type Vector } from '../arithmetic/vectors.js';
import { rank } from '../linear/linear-algebra.js';
import { range } from '../lists.js';
import { lift } from './paraboloid.js';
import type { Representation } from './representation.js';
import { arePoints, type PointList, pointListOf, rowCount } from './stored-rows.js';

/** With fewer points, exact rows are quick enough. */
export const MANY_POINTS = 2000;
const MOST_DIMENSIONS = 4;
/** Beyond this, doubles decide too little to be of use. */
const WORST_BLUR = 2 ** -20;
/** Places after the points, for centroids. */
const SPARES = 2;

/** Points that span their space. */
export class Cloud {
  /** A simplex of some of the points, as large as a quick search finds. */
  readonly simplex: number[];
  private readonly rows: (Vector | undefined)[];

  /**
   * `places` has the points in the cube from -1 to 1, where an affine map that keeps orientation
   * takes them. No coordinate there is off by more than `blur`, which is at least 2^-50.
   */
  private constructor(
    readonly dimension: number,
    readonly count: number,
    readonly places: Float64Array,
    readonly blur: number,
    private readonly read: (point: number) => Vector,
  ) {
    this.rows = new Array(count + SPARES);
    this.simplex = this.largeSimplex();
  }

  /** Undefined if the points lie flat, or if doubles cannot tell that they do not. */
  static of({ dimension, count, doubles, row }: PointList): Cloud | undefined {
    if (dimension < 2 || dimension > MOST_DIMENSIONS) return undefined;
    const { least, most } = boxOf(doubles, dimension);
    const middle = least.map((x, k) => x / 2 + most[k] / 2);
    const reach = Math.max(...middle.map((x, k) => Math.max(most[k] - x, x - least[k])));
    if (!(reach > 2 ** -900 && reach < 2 ** 900)) return undefined;
    const places = new Float64Array((count + SPARES) * dimension);
    for (let at = 0; at < doubles.length; at += dimension)
      for (let k = 0; k < dimension; k++) places[at + k] = (doubles[at + k] - middle[k]) / reach;
    // The error of the doubles, and then eight roundings: two here, and five more for a centroid.
    const blur = (Math.max(...most, ...least.map((x) => -x)) / reach + 1) * 2 ** -50;
    return blur < WORST_BLUR ? new Cloud(dimension, count, places, blur, row).ifSolid() : undefined;
  }

  /** The points on the paraboloid. Undefined as for `of`, so also if all lie on one sphere. */
  lifted(): Cloud | undefined {
    const { dimension, count, places } = this;
    if (dimension === MOST_DIMENSIONS) return undefined;
    const higher = new Float64Array((count + SPARES) * (dimension + 1));
    for (let from = 0, to = 0; from < count * dimension; to++) {
      let squares = 0;
      for (let k = 0; k < dimension; k++, from++) {
        higher[to++] = places[from];
        squares += places[from] * places[from];
      }
      higher[to] = squares / dimension;
    }
    const read = (point: number): Vector => lift(this.read(point));
    return new Cloud(dimension + 1, count, higher, 4 * this.blur, read).ifSolid();
  }

  /** A positive multiple of the V row. */
  row(point: number): Vector {
    this.rows[point] ??= this.read(point);
    return this.rows[point];
  }

  /** Puts the centroid of at most five points in a spare place, and returns its number. */
  centroid(spare: 0 | 1, points: readonly number[]): number {
    const { dimension, places } = this;
    const own = this.count + spare;
    for (let k = 0; k < dimension; k++) {
      const total = points.reduce((x, point) => x + places[point * dimension + k], 0);
      places[own * dimension + k] = total / points.length;
    }
    const rows = points.map((point) => this.row(point));
    const product = rows.reduce((x, [weight]) => x * weight, 1n);
    const shares = rows.map(([weight]) => product / weight);
    this.rows[own] = primitive(sum(dimension + 1, rows, shares));
    return own;
  }

  private ifSolid(): Cloud | undefined {
    return rank(this.simplex.map((point) => this.row(point))) > this.dimension ? this : undefined;
  }

  /** Each corner is the point furthest from the span of those before it, and of equal ones the first. */
  private largeSimplex(): number[] {
    const { dimension, count, places } = this;
    const simplex: number[] = [];
    const origin = new Float64Array(dimension);
    // Takes away the part of a step that lies in that span.
    const across = Float64Array.from(range(dimension ** 2), (at) => +(at % (dimension + 1) === 0));
    const rest = new Float64Array(dimension);
    const squaredDistance = (point: number): number => {
      let squares = 0;
      for (let i = 0; i < dimension; i++) {
        let x = 0;
        for (let k = 0; k < dimension; k++)
          x += across[i * dimension + k] * (places[point * dimension + k] - origin[k]);
        rest[i] = x;
        squares += x * x;
      }
      return squares;
    };
    while (simplex.length <= dimension) {
      let [best, most] = [0, 0];
      for (let point = 0; point < count; point++) {
        const squares = squaredDistance(point);
        if (squares > most) [best, most] = [point, squares];
      }
      squaredDistance(best);
      if (simplex.push(best) === 1)
        origin.set(places.subarray(best * dimension).slice(0, dimension));
      else
        for (const at of across.keys())
          across[at] -= (rest[Math.floor(at / dimension)] * rest[at % dimension]) / most;
    }
    return simplex;
  }
}

/** The least and the greatest of each coordinate, or NaN. */
export function boxOf(
  doubles: Float64Array,
  dimension: number,
): Record<'least' | 'most', number[]> {
  const [least, most]: number[][] = [[], []];
  for (let k = 0; k < dimension; k++) {
    let [low, high] = [Infinity, -Infinity];
    for (let at = k; at < doubles.length; at += dimension) {
      low = Math.min(low, doubles[at]);
      high = Math.max(high, doubles[at]);
    }
    least.push(low);
    most.push(high);
  }
  return { least, most };
}

/** The rows as a list of points, if they are many points in few dimensions. */
export function manyPointsIn(input: Representation): PointList | undefined {
  return input.dimension <= MOST_DIMENSIONS && rowCount(input) >= MANY_POINTS && arePoints(input)
    ? pointListOf(input)
    : undefined;
}

export function cloudIn(input: Representation): Cloud | undefined {
  const points = manyPointsIn(input);
  return points && Cloud.of(points);
}
