// The set that rounded inequalities and equations describe, and how far it reaches.
import type Fraction from 'fraction.js';
import { fromDouble } from '../../core/arithmetic/numbers.js';
import { isZero, negate, type Vector } from '../../core/arithmetic/vectors.js';
import { maximize } from '../../core/linear/lp.js';
import type { Claim, Listed } from './claim.js';
import { axes, directionOf } from './metric.js';
import { standIns } from './pairing.js';
import { Plane } from './plane.js';
import type { Solid, Survey } from './solid.js';

/** An inequality of the answer, or one side of an equation, and how the true vertices lie to it. */
export interface Wall extends Survey {
  plane: Plane;
  listed: Listed;
}

export class Walls {
  readonly inequalities: Wall[];
  /** Those, and both sides of each equation. */
  readonly all: Wall[];
  /** Rows that only repeat the equations. They must hold, and are not relied on. */
  readonly echoes: Wall[];
  /** For each true facet, the inequalities that come near all its vertices and rays. */
  readonly options: number[][];

  constructor(
    readonly solid: Solid,
    readonly claim: Claim,
  ) {
    const walls = (listed: Listed, isLinear: boolean): Wall[] =>
      (isLinear ? [listed.row, negate(listed.row)] : [listed.row]).map((side) => {
        const plane = new Plane(side, solid.frame);
        return { plane, listed, ...solid.survey(plane) };
      });
    this.inequalities = claim.plain.flatMap((listed) => walls(listed, false));
    this.all = [...this.inequalities, ...claim.linear.flatMap((listed) => walls(listed, true))];
    this.echoes = claim.idle
      .filter(({ row }) => !isZero(directionOf(row)))
      .flatMap((listed) => walls(listed, listed.isLinear));
    this.options = standIns(
      solid.members,
      this.inequalities.map(({ near }) => near),
      solid.vertices.length + solid.rays.length,
    );
  }

  /**
   * The point that is lowest over a plane, or one that is beyond the allowance. If the walls leave
   * no point, which would prove anything, each is first pushed out until it holds. Where the true
   * set has no end, only the frame's window is searched: by convexity, an error within the allowance
   * there grows no faster than the allowed angle.
   */
  lowestPoint(plane: Plane, without?: Wall): Vector {
    const walls = this.all.filter((wall) => wall !== without);
    const loosened = ({ plane, height }: Wall): Vector =>
      plane.pushed(Math.max(0, -height) * (1 + 2 ** -44));
    const point = this.search(plane, walls.map(rowOf)) ?? this.search(plane, walls.map(loosened));
    if (!point) throw new Error('the loosened rows of an answer miss the true vertices');
    return point;
  }

  private search(plane: Plane, rows: readonly Vector[]): Vector | undefined {
    const { frame, isBounded } = this.solid;
    let before: Fraction | undefined;
    for (let width = fromDouble(frame.width), growth = 16n; ; growth *= growth) {
      const found = this.minimise(plane.row, rows, width);
      // The optimum is concave in the width, so once it stops growing it has stopped for good.
      if (!found || !isBounded || !found.isHemmedIn || before?.equals(found.value))
        return found?.point;
      if (plane.height(found.point) < -2 * frame.allowed.distance) return found.point;
      [before, width] = [found.value, width.mul(growth)];
    }
  }

  /** How far the set stays inside a plane, within the frame's window. */
  shortfall(plane: Plane): number {
    const found = this.minimise(plane.row, [...this.all, ...this.echoes].map(rowOf));
    // With no point in the window, it is a whole reach from every vertex.
    return found ? plane.height(found.point) : this.solid.frame.reach;
  }

  /** No less than the distance from any true vertex to any point of the set. */
  extent(): number {
    const { frame } = this.solid;
    const ends = axes(frame.anchor.length).map((axis) => this.minimise(axis, this.all.map(rowOf)));
    const offsets = ends.map((end, k) =>
      !end || end.isHemmedIn ? Infinity : Math.abs(frame.place(end.point)[k >> 1]),
    );
    return frame.size + Math.hypot(...offsets);
  }

  private minimise(
    row: Vector,
    rows: readonly Vector[],
    width: Fraction = fromDouble(this.solid.frame.width),
  ): { point: Vector; value: Fraction; isHemmedIn: boolean } | undefined {
    const found = maximize(negate(row.slice(1)), [...rows, ...this.solid.frame.window(width)]);
    return found && { ...found, isHemmedIn: !isZero(found.weights.slice(rows.length)) };
  }
}

function rowOf({ plane }: Wall): Vector {
  return plane.row;
}
