// Judges rounded inequalities and equations. The error is how far a row of one side must be moved
// to rest against the set of the other. So the tip of a needle may slide when its sides are rounded.
import { maximize } from '../../core/lp.js';
import { fromDouble } from '../../core/numbers.js';
import type { Representation } from '../../core/representation.js';
import { isZero, negate, type Vector } from '../../core/vectors.js';
import { type Verdict, type Witness, wrong } from '../../core/verdict.js';
import { needless } from '../hull/witnesses.js';
import { answerRow, derived } from '../places.js';
import { type Claim, claimOf, type Listed } from './claim.js';
import { grossGap, turnedFrom } from './directions.js';
import { Gauge, type Reading, type Suspect, settled } from './gauge.js';
import { chord, cosine, directionOf, orthogonalPart, roughDistance } from './metric.js';
import { leftOver, matching, standIns } from './pairing.js';
import { Plane } from './plane.js';
import type { Solid } from './solid.js';

/** An inequality of the answer, or one side of an equation, and how the true vertices lie to it. */
interface Wall extends ReturnType<Solid['survey']> {
  plane: Plane;
  index: number | undefined;
}

export function judgeInequalities(solid: Solid, answer: Representation): Verdict {
  const claim = claimOf(answer, solid.frame.precision.roundoff);
  const absurd = claim.idle.find(
    ({ row, isLinear }) => isZero(directionOf(row)) && (isLinear ? row[0] !== 0n : row[0] < 0n),
  );
  if (!absurd) return new Comparison(solid, answer, claim).verdict();
  const [row, vertex] = [
    answerRow(answer, absurd.index),
    derived('vertex', 'point', solid.vertices[0]),
  ];
  const message = `the answer is the empty set, since ${row.text} never holds, but the true set has ${vertex.text}`;
  return wrong({ type: 'violation', message, row: row.cited, against: vertex.cited });
}

class Comparison {
  private readonly gauge: Gauge;
  private readonly inequalities: Wall[];
  /** Both sides of each. */
  private readonly equations: Wall[];
  /** Rows that only repeat the equations. They must hold, and are not relied on. */
  private readonly echoes: Wall[];
  /** For each facet, the inequalities that come near all its vertices and rays. */
  private readonly options: number[][];

  constructor(
    private readonly solid: Solid,
    private readonly answer: Representation,
    private readonly claim: Claim,
  ) {
    const walls = ({ row, index }: Listed, isLinear: boolean): Wall[] =>
      (isLinear ? [row, negate(row)] : [row]).map((side) => {
        const plane = new Plane(side, solid.frame);
        return { plane, index, ...solid.survey(plane) };
      });
    this.gauge = new Gauge(solid.frame);
    this.inequalities = claim.plain.flatMap((listed) => walls(listed, false));
    this.equations = claim.linear.flatMap((listed) => walls(listed, true));
    this.echoes = claim.idle
      .filter(({ row }) => !isZero(directionOf(row)))
      .flatMap((listed) => walls(listed, listed.isLinear));
    this.options = standIns(
      solid.members,
      this.inequalities.map(({ near }) => near),
      solid.vertices.length + solid.rays.length,
    );
  }

  verdict(): Verdict {
    return (
      this.holdsAll() ??
      this.gauge.hold('distance', [...this.trueFacets(), ...this.trueEquations()]) ??
      this.strayFacet() ??
      this.openEnd() ??
      this.gauge.verdict(this.needlessRow())
    );
  }

  private get walls(): Wall[] {
    return [...this.inequalities, ...this.equations];
  }

  /** The answer's rows, each pushed out until it holds at every true vertex. */
  private loosened(walls: readonly Wall[] = this.walls): Vector[] {
    return walls.map(({ plane, height }) => plane.pushed(Math.max(0, -height) * (1 + 2 ** -44)));
  }

  /** No row cuts off a vertex or a direction. */
  private holdsAll(): Verdict | undefined {
    const { solid, gauge, answer } = this;
    const walls = [...this.walls, ...this.echoes];
    const cutting = ({ index }: Wall, name: string, v: Vector): Witness => {
      const [row, lost] = [answerRow(answer, index), derived(name, v[0] > 0n ? 'point' : 'ray', v)];
      const message = `${row.text} cuts off ${lost.text}`;
      return { type: 'violation', message, row: row.cited, against: lost.cited };
    };
    const cuts = walls.map((wall) =>
      settled({
        error: Math.max(0, -wall.height),
        witness: () => cutting(wall, 'vertex', wall.lowest),
      }),
    );
    const normals = solid.isBounded ? [] : walls.map(({ plane }) => directionOf(plane.row));
    const turns = turnedFrom(solid.isBounded ? [] : solid.normals, normals, (i, outside) =>
      cutting(walls[i], 'endless direction', negate(outside)),
    );
    return gauge.hold('distance', cuts) ?? gauge.hold('angle', turns);
  }

  /** A facet with a row of its own is off by no more than the two differ within the frame's reach. */
  private trueFacets(): Suspect[] {
    const { facets, members, vertices, frame } = this.solid;
    const gaps = facets.map((facet, k) => {
      const corner = vertices[members[k][0]];
      return this.options[k]
        .map((j) => ({ j, own: this.inequalities[j].plane }))
        .filter(({ own }) => roughDistance(own.normal, facet.normal) <= frame.allowed.angle)
        .map(({ j, own }) => ({
          j,
          gap: Math.abs(own.height(corner)) + chord(own.row, facet.row) * frame.reach,
        }))
        .filter(({ gap }) => gap <= frame.allowed.distance)
        .sort((a, b) => a.gap - b.gap);
    });
    return matching(gaps.map((own) => own.map(({ j }) => j))).map((partner, k) =>
      this.trueRow('facet', facets[k], gaps[k].find(({ j }) => j === partner)?.gap ?? Infinity),
    );
  }

  /** The same, with the nearest combination of the answer's equations as that row. */
  private trueEquations(): Suspect[] {
    const { frame, equations } = this.solid;
    const basis = this.claim.linear.map(({ row }) => row);
    const away = Math.hypot(...basis.map((row) => new Plane(row, frame).height(frame.anchor)));
    return equations.flatMap(({ row }) => {
      const rest = orthogonalPart(row, basis);
      const gap = away + (isZero(directionOf(rest)) ? 0 : cosine(row, rest)) * (frame.reach + away);
      const bound = gap <= frame.allowed.distance ? gap : Infinity;
      return [row, negate(row)].map((side) =>
        this.trueRow('equation', new Plane(side, frame), bound),
      );
    });
  }

  /** Without a row of its own, a true row must follow from the answer, and the answer must reach it. */
  private trueRow(name: 'facet' | 'equation', plane: Plane, bound: number): Suspect {
    const cite = (how: string): Witness => {
      const { text, cited } = derived(name, name === 'facet' ? 'inequality' : name, plane.row);
      return { type: 'missing', message: `${how} ${text}`, row: cited };
    };
    const read = (): Reading => {
      const point = this.lowestPoint(plane, this.loosened());
      const excess = Math.max(0, -plane.height(point));
      const witness = (): Witness => {
        const { text, cited } = derived('point', 'point', point);
        const isHeld = this.walls.every((wall) => wall.plane.height(point) >= 0);
        const holds = isHeld ? 'holds' : 'holds, within the allowance,';
        return { ...cite(`the answer ${holds} ${text}, which is beyond`), against: cited };
      };
      if (bound < Infinity) return { error: Math.min(bound, excess), witness };
      const shortfall = this.shortfall(plane);
      return shortfall > excess
        ? { error: shortfall, witness: () => cite('the answer stops short of') }
        : { error: excess, witness };
    };
    return { bound, read };
  }

  /** How far the answer stays inside a true row, even with its rows pushed out by their rounding. */
  private shortfall(plane: Plane): number {
    const { frame } = this.solid;
    const rows = this.walls.map((wall) => wall.plane.pushed(frame.rounding.distance));
    const window = frame.window(fromDouble(frame.width));
    const found = maximize(negate(plane.row.slice(1)), [...rows, ...window]);
    // With no point in the window, it is a whole reach from every vertex.
    return found ? plane.height(found.point) : frame.reach;
  }

  /**
   * The point of `rows` that is lowest over a plane, or one that is beyond the allowance. The rows
   * hold at the true vertices. Where the true set has no end, only its surroundings are searched:
   * by convexity, an error within the allowance there grows no faster than the allowed angle.
   */
  private lowestPoint(plane: Plane, rows: readonly Vector[]): Vector {
    const { frame, isBounded } = this.solid;
    let before: ReturnType<typeof maximize>;
    for (let width = fromDouble(frame.width), growth = 16n; ; growth *= growth) {
      const window = frame.window(width);
      const found = maximize(negate(plane.row.slice(1)), [...rows, ...window]);
      if (!found) throw new Error('the loosened rows of an answer miss the true vertices');
      const isFinal =
        found.weights.slice(rows.length).every((w) => w === 0n) ||
        before?.value.equals(found.value);
      if (isFinal || !isBounded || plane.height(found.point) < -2 * frame.allowed.distance)
        return found.point;
      [before, width] = [found, width.mul(growth)];
    }
  }

  /** A row that stays away from the true set must stay away from the answer's set too. */
  private strayFacet(): Verdict | undefined {
    const { frame, isBounded, input } = this.solid;
    // A set with no end may still come near the row within the window, at the allowed angle.
    const drift = isBounded ? 0 : frame.allowed.angle * Math.sqrt(input.dimension) * frame.width;
    const distant = this.inequalities.filter(
      ({ height }) => height > frame.allowed.distance + drift,
    );
    const bears = ({ plane }: Wall): boolean =>
      plane.height(this.lowestPoint(plane, this.loosened())) <= 0;
    const witness = ({ index, lowest }: Wall): Witness => {
      const [row, vertex] = [answerRow(this.answer, index), derived('vertex', 'point', lowest)];
      const message = `${row.text} bounds the answer, but misses the true set, where ${vertex.text} is nearest`;
      return { type: 'extra', message, row: row.cited, against: vertex.cited };
    };
    const stray = distant.find(bears);
    return (
      stray &&
      this.gauge.hold('distance', [settled({ error: stray.height, witness: () => witness(stray) })])
    );
  }

  /** A tip may slide, but unless rounding alone does it, it may not open. */
  private openEnd(): Verdict | undefined {
    const { solid, gauge } = this;
    if (gauge.isRounding && this.inequalities.length >= solid.facets.length) return undefined;
    const normals = this.walls.map(({ plane }) => directionOf(plane.row));
    const gap = grossGap(solid.input.dimension + 1, solid.normals, normals);
    if (!gap) return undefined;
    const { text, cited } = derived('direction', 'ray', negate(gap.outside));
    const message = `the answer has no end in ${text}, which is turned away from all that the true set has`;
    return gauge.wrong('angle', {
      error: gap.sine,
      witness: () => ({ type: 'extra', message, row: cited }),
    });
  }

  /** A row that stands in for no facet of its own, and that the answer can do without. */
  private needlessRow(): Witness | undefined {
    const { solid, claim, inequalities } = this;
    const { allowed, size, magnitude } = solid.frame;
    const cite = (type: string, { index }: Pick<Listed, 'index'>, why: string): Witness =>
      needless(type, answerRow(this.answer, index), why);
    const isFlat = ({ near }: Wall): boolean =>
      near.length === solid.vertices.length + solid.rays.length;
    const repeated = this.echoes.find(isFlat) ?? claim.idle.find(({ row }) => isZero(row));
    if (repeated) return cite('dependent', repeated, 'adds nothing to the equations');
    const unmarked = claim.linear.length < solid.equations.length && inequalities.findLast(isFlat);
    if (unmarked)
      return cite(
        'unmarked',
        unmarked,
        'holds with equality everywhere, so it belongs among the equations',
      );
    const spare = leftOver(this.options, inequalities.length)
      .map((j) => inequalities[j])
      // So far out, it is 1 >= 0 with some noise, and that makes no difference to an answer.
      .filter(({ height }) => height * allowed.angle < size + magnitude)
      .find((wall) => {
        const others = this.loosened(this.walls.filter((other) => other !== wall));
        return wall.plane.height(this.lowestPoint(wall.plane, others)) >= -allowed.distance;
      });
    const why =
      'is not needed: it stands for no facet of its own, and within the allowance it follows from the other rows';
    return spare && cite('implied', spare, why);
  }
}
