// Judges rounded inequalities and equations. The error is how far a row of one side must be moved
// to rest against the set of the other. So the tip of a needle may slide when its sides are rounded.
import type { Representation } from '../../core/representation.js';
import { dot, isZero, negate, type Vector } from '../../core/vectors.js';
import { type Verdict, type Witness, wrong } from '../../core/verdict.js';
import { about } from '../hull/witnesses.js';
import { answerRow, derived } from '../places.js';
import { claimOf, type Listed } from './claim.js';
import { grossGap, turnedFrom } from './directions.js';
import { Gauge, type Reading, type Suspect, settled } from './gauge.js';
import { axes, chord, cosine, directionOf, orthogonalPart, roughDistance } from './metric.js';
import { leftOver, matching } from './pairing.js';
import { Plane } from './plane.js';
import type { Solid } from './solid.js';
import { type Wall, Walls } from './walls.js';

export function judgeInequalities(solid: Solid, answer: Representation): Verdict {
  const claim = claimOf(answer, solid.frame.precision.roundoff);
  const absurd = claim.idle.find(
    ({ row, isLinear }) => isZero(directionOf(row)) && (isLinear ? row[0] !== 0n : row[0] < 0n),
  );
  if (absurd) return wrong(cutting(answer, absurd, 'vertex', solid.vertices[0]));
  const [walls, gauge] = [new Walls(solid, claim), new Gauge(solid.frame)];
  return (
    gauge.hold('distance', cutVertices(walls, answer)) ??
    gauge.hold('angle', cutDirections(walls, answer)) ??
    gauge.hold('distance', [...trueFacets(walls), ...trueEquations(walls)]) ??
    gauge.hold('distance', strayFacets(walls, answer)) ??
    // A tip may slide. It may open, or fall back by much of the size, only through rounding.
    gauge.hold('distance', gauge.isRounding ? [] : shrinkage(walls)) ??
    gauge.hold(
      'angle',
      gauge.isRounding && claim.plain.length >= solid.facets.length ? [] : openEnds(walls),
    ) ??
    gauge.verdict(needlessRow(walls, answer))
  );
}

function cutting(
  answer: Representation,
  { index }: Pick<Listed, 'index'>,
  name: string,
  v: Vector,
): Witness {
  const lost = derived(name, v[0] > 0n ? 'point' : 'ray', v);
  return {
    ...about('violation', answerRow(answer, index), `cuts off ${lost.text}`),
    against: lost.cited,
  };
}

function cutVertices({ all, echoes }: Walls, answer: Representation): Suspect[] {
  return [...all, ...echoes].map((wall) =>
    settled(Math.max(0, -wall.height), () => cutting(answer, wall, 'vertex', wall.lowest)),
  );
}

function cutDirections({ solid, all, echoes }: Walls, answer: Representation): Suspect[] {
  if (solid.isBounded) return [];
  const walls = [...all, ...echoes];
  const normals = walls.map(({ plane }) => directionOf(plane.row));
  return turnedFrom(solid.normals, normals, (i, outside) =>
    cutting(answer, walls[i], 'endless direction', negate(outside)),
  );
}

/** A facet with a row of its own is off by no more than the two differ within the frame's reach. */
function trueFacets(walls: Walls): Suspect[] {
  const { facets, members, vertices, frame } = walls.solid;
  const gaps = facets.map((facet, k) => {
    const corner = vertices[members[k][0]];
    return walls.options[k]
      .map((j) => ({ j, own: walls.inequalities[j].plane }))
      .filter(({ own }) => roughDistance(own.normal, facet.normal) <= frame.allowed.angle)
      .map(({ j, own }) => ({
        j,
        gap: Math.abs(own.height(corner)) + chord(own.row, facet.row) * frame.reach,
      }))
      .filter(({ gap }) => gap <= frame.allowed.distance)
      .sort((a, b) => a.gap - b.gap);
  });
  return matching(gaps.map((own) => own.map(({ j }) => j))).map((partner, k) =>
    trueRow(walls, 'facet', facets[k], gaps[k].find(({ j }) => j === partner)?.gap),
  );
}

/** The same, with the nearest combination of the answer's equations as that row. */
function trueEquations(walls: Walls): Suspect[] {
  const { frame, equations } = walls.solid;
  const basis = walls.claim.linear.map(({ row }) => row);
  const away = Math.hypot(...basis.map((row) => new Plane(row, frame).height(frame.anchor)));
  return equations.flatMap(({ row }) => {
    const rest = orthogonalPart(row, basis);
    const gap = away + (isZero(directionOf(rest)) ? 0 : cosine(row, rest)) * (frame.reach + away);
    const own = gap <= frame.allowed.distance ? gap : undefined;
    return [row, negate(row)].map((side) =>
      trueRow(walls, 'equation', new Plane(side, frame), own),
    );
  });
}

/** Without a row of its own, a true row must follow from the answer, and the answer must reach it. */
function trueRow(walls: Walls, name: 'facet' | 'equation', plane: Plane, gap = Infinity): Suspect {
  const cite = (how: string): Witness => {
    const { text, cited } = derived(name, name === 'facet' ? 'inequality' : name, plane.row);
    return { type: 'missing', message: `the answer ${how} ${text}`, row: cited };
  };
  const read = (): Reading => {
    const point = walls.lowestPoint(plane);
    const excess = Math.max(0, -plane.height(point));
    const shortfall = gap < Infinity ? 0 : walls.shortfall(plane);
    if (shortfall > excess) return { error: shortfall, witness: () => cite('stops short of') };
    const witness = (): Witness => {
      const { text, cited } = derived('point', 'point', point);
      const isHeld = walls.all.every((wall) => wall.plane.height(point) >= 0);
      const holds = isHeld ? 'holds' : 'holds, within the allowance,';
      return { ...cite(`${holds} ${text}, which is beyond`), against: cited };
    };
    return { error: Math.min(gap, excess), witness };
  };
  return { bound: gap, read };
}

/** A row that stays away from the true set must stay away from the answer's set too. */
function strayFacets(walls: Walls, answer: Representation): Suspect[] {
  const { frame, isBounded, input } = walls.solid;
  // A set with no end may still come near the row within the window, at the allowed angle.
  const drift = isBounded ? 0 : frame.allowed.angle * Math.sqrt(input.dimension) * frame.width;
  const stray = walls.inequalities.find(
    ({ plane, height }) =>
      height > frame.allowed.distance + drift && plane.height(walls.lowestPoint(plane)) <= 0,
  );
  if (!stray) return [];
  const { text, cited } = derived('vertex', 'point', stray.lowest);
  const how = `bounds the answer, but misses the true set, where ${text} is nearest`;
  return [
    settled(stray.height, () => ({
      ...about('extra', answerRow(answer, stray.index), how),
      against: cited,
    })),
  ];
}

/** The sides of the bounding box from which the answer stays more than a quarter of the size. */
function shrinkage(walls: Walls): Suspect[] {
  const { solid } = walls;
  const { size, allowed } = solid.frame;
  return axes(solid.input.dimension + 1).flatMap((axis) => {
    const { lowest } = solid.survey(new Plane(axis, solid.frame));
    const side = axis.map((x, j) => (j === 0 ? -dot(axis, lowest) : x * lowest[0]));
    const error = walls.shortfall(new Plane(side, solid.frame));
    const witness = (): Witness =>
      about('missing', derived('vertex', 'point', lowest), 'is far outside the answer');
    return error > Math.max(size / 4, allowed.distance) && size > 0
      ? [settled(error, witness)]
      : [];
  });
}

function openEnds({ solid, all }: Walls): Suspect[] {
  const normals = all.map(({ plane }) => directionOf(plane.row));
  const how = 'has no end in the answer, but is turned away from all that the true set has';
  return grossGap(solid.input.dimension + 1, solid.normals, normals, (_, outside) =>
    about('extra', derived('direction', 'ray', negate(outside)), how),
  );
}

/** A row that stands in for no facet of its own, and that the answer can do without. */
function needlessRow(walls: Walls, answer: Representation): Witness | undefined {
  const { solid, claim, inequalities } = walls;
  const { allowed, size, magnitude } = solid.frame;
  const cite = (type: string, { index }: Pick<Listed, 'index'>, why: string): Witness =>
    about(type, answerRow(answer, index), why);
  const isFlat = ({ near }: Wall): boolean =>
    near.length === solid.vertices.length + solid.rays.length;
  const repeated = walls.echoes.find(isFlat) ?? claim.idle.find(({ row }) => isZero(row));
  if (repeated) return cite('dependent', repeated, 'adds nothing to the equations');
  const flat = claim.linear.length < solid.equations.length && inequalities.findLast(isFlat);
  if (flat) return cite('unmarked', flat, 'holds with equality, so it belongs among the equations');
  const spare = leftOver(walls.options, inequalities.length)
    .map((j) => inequalities[j])
    // So far out, it is 1 >= 0 with some noise, and that makes no difference to an answer.
    .filter(({ height }) => height * allowed.angle < size + magnitude)
    .find((wall) => wall.plane.height(walls.lowestPoint(wall.plane, wall)) >= -allowed.distance);
  const why =
    'is not needed: it stands for no facet of its own, and within the allowance it follows from the other rows';
  return spare && cite('implied', spare, why);
}
