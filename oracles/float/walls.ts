// The set that rounded inequalities and equations describe, and how far it reaches.
import type Fraction from 'fraction.js';
import { maximize } from '../../core/lp.js';
import { fromDouble } from '../../core/numbers.js';
import { isZero, negate, type Vector } from '../../core/vectors.js';
import type { Claim, Listed } from './claim.js';
import { directionOf } from './metric.js';
import { standIns } from './pairing.js';
import { Plane } from './plane.js';
import type { Solid, Survey } from './solid.js';

/** An inequality of the answer, or one side of an equation, and how the true vertices lie to it. */
export interface Wall extends Survey {
  plane: Plane;
  index: number | undefined;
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
    const walls = ({ row, index }: Listed, isLinear: boolean): Wall[] =>
      (isLinear ? [row, negate(row)] : [row]).map((side) => {
        const plane = new Plane(side, solid.frame);
        return { plane, index, ...solid.survey(plane) };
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
   * The point that is lowest over a plane, or one that is beyond the allowance, once each wall is
   * pushed out until it holds at every true vertex. Where the true set has no end, only the frame's
   * window is searched: by convexity, an error within the allowance there grows no faster than the
   * allowed angle.
   */
  lowestPoint(plane: Plane, without?: Wall): Vector {
    const { frame, isBounded } = this.solid;
    const rows = this.all
      .filter((wall) => wall !== without)
      .map((wall) => wall.plane.pushed(Math.max(0, -wall.height) * (1 + 2 ** -44)));
    let before: Fraction | undefined;
    for (let width = fromDouble(frame.width), growth = 16n; ; growth *= growth) {
      const found = maximize(negate(plane.row.slice(1)), [...rows, ...frame.window(width)]);
      if (!found) throw new Error('the loosened rows of an answer miss the true vertices');
      // The optimum is concave in the width, so once it stops growing it has stopped for good.
      const isFinal = isZero(found.weights.slice(rows.length)) || before?.equals(found.value);
      if (isFinal || !isBounded || plane.height(found.point) < -2 * frame.allowed.distance)
        return found.point;
      [before, width] = [found.value, width.mul(growth)];
    }
  }

  /** How far the set stays inside a plane, even with its walls pushed out by their rounding. */
  shortfall(plane: Plane): number {
    const { frame } = this.solid;
    const rows = this.all.map((wall) => wall.plane.pushed(frame.rounding.distance));
    const window = frame.window(fromDouble(frame.width));
    const found = maximize(negate(plane.row.slice(1)), [...rows, ...window]);
    // With no point in the window, it is a whole reach from every vertex.
    return found ? plane.height(found.point) : frame.reach;
  }
}
