// How far sites must move for a cell to have an empty sphere: half the width of the thinnest shell
// between two concentric spheres that holds its corners and has no site in its hollow. Nothing rests
// on the cell's own sphere, which for a sliver can be anywhere.
import type Fraction from 'fraction.js';
import { fromDouble, toDouble } from '../../core/arithmetic/numbers.js';
import { dot, negate, sum, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { maximize } from '../../core/linear/lp.js';
import { intersect, pick, range } from '../../core/lists.js';
import type { Frame } from '../float/frame.js';
import type { Corners } from '../float/mesh/chain.js';
import { bothWays, distance } from '../float/metric.js';
import type { Diagram } from './diagram.js';
import { furthestOf, radialGap, sphereThrough } from './spheres.js';

export interface Bounds {
  least: number;
  most: number;
}

export class Annulus {
  private readonly start: number;

  constructor(
    private readonly diagram: Diagram,
    private readonly corners: Corners,
    private readonly frame: Frame,
  ) {
    this.start = diagram.quietest(corners);
  }

  /** They are close enough to decide, unless the error is within sqrt(d) times the allowance or so. */
  bounds(hasVolume: boolean): Bounds {
    const { diagram, corners, frame } = this;
    const nearby = diagram.holders[this.start]
      .map((cell) => ({ cell, shared: intersect(diagram.cells[cell], corners).length }))
      .sort((a, b) => b.shared - a.shared);
    if (nearby[0].shared === corners.length) return { least: 0, most: 0 };
    let most = hasVolume ? this.errorAbout(sphereThrough(diagram.sites, corners)) : Infinity;
    for (const { cell } of nearby) {
      if (most <= frame.rounding.distance) break;
      most = Math.min(most, this.errorAbout(diagram.sphere(cell)));
    }
    return most < frame.allowed.distance / 2 ? { least: 0, most } : this.byPrograms(most);
  }

  /** For the best shell with the centre of this sphere. */
  private errorAbout(sphere: Vector): number {
    const { sites } = this.diagram;
    const [outer, inner] = [
      furthestOf(sites, sphere, this.corners),
      this.diagram.nearest(sphere, this.start),
    ];
    return radialGap(sites, sphere, outer, inner) / 2;
  }

  /**
   * A shell of width w gives a sphere's row that is at least 0 on all sites and at most 1 on the
   * corners. Its gradient at a corner is at least 1/w - 2/D long, where D is the cell's diameter.
   * Linear programs bound each coordinate of that gradient, and their optima are good centres.
   */
  private byPrograms(known: number): Bounds {
    const { sites } = this.diagram;
    const [weight, ...place] = sites.points[this.start];
    const size = sites.dimension + 2;
    const slopes = bothWays(
      place.map((x, j) => sum(size, [unit(size, j + 1), unit(size, size - 1)], [weight, 2n * x])),
    );
    // A gradient this long is as good as an endless one.
    const step = fromDouble(this.frame.rounding.distance);
    const lifts = this.corners.map((site) => sites.lifted(site));
    const rows = [
      unit(size + 1, size),
      ...slopes.map((slope) => [step.d * weight, ...slope.map((x) => x * step.n)]),
      ...lifts.flatMap((lift) => [
        [0n, ...lift],
        [lift[0], ...negate(lift)],
      ]),
    ];
    let most = known;
    const optima = slopes.map((slope) => {
      const { value, sphere } = this.steepest(slope, rows);
      if (value.n > 0n) most = Math.min(most, this.errorAbout(sphere));
      return value.div(weight);
    });
    if (optima.some((value) => value.mul(step).gte(1n))) return { least: 0, most };
    const longest = Math.hypot(
      ...range(sites.dimension).map((j) =>
        Math.max(...pick(optima, [2 * j, 2 * j + 1]).map(toDouble)),
      ),
    );
    const points = pick(sites.points, this.corners);
    const diameter = Math.max(...points.flatMap((p) => points.map((q) => distance(p, q))));
    return { least: 0.5 / (longest + 2 / diameter), most };
  }

  /** Sites join the rows as they turn out to matter. */
  private steepest(slope: Vector, rows: Vector[]): { value: Fraction; sphere: Vector } {
    for (;;) {
      const found = maximize(slope, rows);
      if (!found) throw new Error('a cell has no thinnest shell');
      const sphere = found.point.slice(1);
      const lowest = this.diagram.sites.lifted(this.diagram.nearest(sphere, this.start));
      if (dot(sphere, lowest) >= 0n) return { value: found.value, sphere };
      rows.push([0n, ...lowest]);
    }
  }
}
