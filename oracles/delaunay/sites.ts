// The sites, and the two exact questions about them: which side, and whether inside a sphere.
import { type Sign, sign, toDouble } from '../../core/arithmetic/numbers.js';
import { integerRow, type Vector } from '../../core/arithmetic/vectors.js';
import { Span } from '../../core/linear/linear-algebra.js';
import { pick, range } from '../../core/lists.js';
import { lift } from '../../core/polyhedra/paraboloid.js';
import type { Row } from '../../core/polyhedra/representation.js';
import { derived } from '../places.js';
import { determinant, filteredSign, MOST_COLUMNS } from './determinant.js';

const entries = new Float64Array(MOST_COLUMNS ** 2);
const [bounds, errors] = [new Float64Array(MOST_COLUMNS), new Float64Array(MOST_COLUMNS)];

export class Sites {
  readonly dimension: number;
  readonly points: readonly Vector[];
  /** For each site, the first one at its place. */
  readonly first: readonly number[];
  /** The sites that are such a first one. */
  readonly distinct: readonly number[];
  /** Whether they span less than the space, so that there is no cell. */
  readonly isFlat: boolean;
  /** All coordinates, site by site, each within one step of the doubles. */
  readonly doubles: Float64Array;
  private readonly lifts: (Vector | undefined)[];

  /** V rows of points. */
  constructor(rows: readonly Row[]) {
    const dimension = rows[0].length - 1;
    this.dimension = dimension;
    this.points = rows.map(integerRow);
    const firsts = new Map<string, number>();
    this.first = this.points.map((point, i) => {
      const key = String(point);
      if (!firsts.has(key)) firsts.set(key, i);
      return firsts.get(key) as number;
    });
    this.distinct = [...firsts.values()];
    this.isFlat = new Span(dimension + 1, this.points).rank <= dimension;
    this.doubles = new Float64Array(rows.length * dimension);
    rows.forEach((row, i) => {
      for (let j = 0; j < dimension; j++) this.doubles[i * dimension + j] = toDouble(row[j + 1]);
    });
    this.lifts = range(rows.length).map(() => undefined);
  }

  lifted(site: number): Vector {
    this.lifts[site] ??= lift(this.points[site]);
    return this.lifts[site];
  }

  name(site: number): string {
    return derived(`site ${site} at`, 'point', this.points[site]).text;
  }

  /** What its spheres are called. */
  get sphere(): string {
    return this.dimension === 2 ? 'circle' : 'sphere';
  }

  /** Of d + 1 sites. It is 0 if they have no volume. */
  orientation(corners: readonly number[]): Sign {
    return this.roughSign(corners) || sign(determinant(pick(this.points, corners)));
  }

  /** Whether the site is strictly inside the sphere through corners of this orientation. */
  isInSphere(corners: readonly number[], orientation: number, site: number): boolean {
    const all = [...corners, site];
    const side = this.roughSign(all) || sign(determinant(all.map((i) => this.lifted(i))));
    return side * orientation < 0;
  }

  /** Of the steps from the first site to the others. With d + 2 sites, their squares join them. */
  private roughSign(sites: readonly number[]): Sign {
    const { dimension, doubles } = this;
    const n = sites.length - 1;
    if (n > MOST_COLUMNS) return 0;
    const isLifted = n > dimension;
    entries.fill(0, 0, n * n);
    let [squares, slack] = [0, 0];
    for (let j = 0; j < dimension; j++) {
      const origin = doubles[sites[0] * dimension + j];
      let longest = 0;
      for (let i = 0; i < n; i++) {
        const step = doubles[sites[i + 1] * dimension + j] - origin;
        entries[i * n + j] = step;
        if (isLifted) entries[i * n + dimension] += step * step;
        longest = Math.max(longest, Math.abs(step));
      }
      // Two conversions and a subtraction.
      errors[j] = (Math.abs(origin) + longest) * 2 ** -50;
      bounds[j] = longest + errors[j];
      squares += bounds[j] * bounds[j];
      slack += 2 * bounds[j] * errors[j];
    }
    if (isLifted) {
      errors[dimension] = slack + squares * n * 2 ** -52;
      bounds[dimension] = squares + errors[dimension];
    }
    return filteredSign(n, entries, bounds, errors);
  }
}
