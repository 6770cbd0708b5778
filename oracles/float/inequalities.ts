// Judges rounded inequalities and equations. The error is how far a row of one side must be moved
// to rest against the set of the other. So the tip of a needle may slide when its sides are rounded.

import { isZero, negate, type Vector } from '../../core/arithmetic/vectors.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import { type Verdict, type Witness, wrong } from '../../core/verdict.js';
import { about } from '../hull/witnesses.js';
import { answerRow, derived } from '../places.js';
import { claimOf, type Listed, mentionOf } from './claim.js';
import { turnedFrom } from './directions.js';
import { Gauge, type Reading, type Suspect, settled } from './gauge.js';
import { bothWays, chord, cosine, directionOf, orthogonalPart, roughDistance } from './metric.js';
import { leftOver, matching } from './pairing.js';
import { Plane } from './plane.js';
import type { Solid } from './solid.js';
import { openEnds, shrinkage } from './tips.js';
import { type Wall, Walls } from './walls.js';

export function judgeInequalities(solid: Solid, answer: Representation): Verdict {
  const claim = claimOf(answer, solid.frame.precision.roundoff);
  const absurd = claim.idle.find(
    ({ row, isLinear }) => isZero(directionOf(row)) && (isLinear ? row[0] !== 0n : row[0] < 0n),
  );
  if (absurd) return wrong(cutting(answer, absurd, 'vertex', solid.vertices[0]));
  const [walls, gauge] = [new Walls(solid, claim), new Gauge(solid.frame)];
  const hasAllRows = claim.plain.length >= solid.facets.length;
  const cut =
    gauge.hold('distance', cutVertices(walls, answer)) ??
    gauge.hold('angle', cutDirections(walls, answer));
  // Rows that cut off no more than plain rounding does hold all that they should.
  const holdsAll = gauge.isRounding;
  return (
    cut ??
    gauge.hold('distance', holdsAll ? [] : shrinkage(walls)) ??
    gauge.hold('distance', trueRows(walls, holdsAll)) ??
    gauge.hold('distance', strayFacets(walls, answer)) ??
    gauge.hold('angle', gauge.isRounding && hasAllRows ? [] : openEnds(walls)) ??
    gauge.verdict(needlessRow(walls, answer))
  );
}

function cutting(answer: Representation, listed: Listed, name: string, v: Vector): Witness {
  const lost = derived(name, v[0] > 0n ? 'point' : 'ray', v);
  return {
    ...about('violation', mentionOf(answer, listed), `cuts off ${lost.text}`),
    against: lost.cited,
  };
}

function cutVertices({ all, echoes }: Walls, answer: Representation): Suspect[] {
  return [...all, ...echoes].map((wall) =>
    settled(Math.max(0, -wall.height), () => cutting(answer, wall.listed, 'vertex', wall.lowest)),
  );
}

function cutDirections({ solid, all, echoes }: Walls, answer: Representation): Suspect[] {
  if (solid.isBounded) return [];
  const walls = [...all, ...echoes];
  const normals = walls.map(({ plane }) => directionOf(plane.row));
  return turnedFrom(solid.normals, normals, (i, outside) =>
    cutting(answer, walls[i].listed, 'endless direction', negate(outside)),
  );
}

/** A true row, and how far a row of the answer that serves it alone is from it, within a distance. */
interface Served {
  name: 'facet' | 'equation';
  plane: Plane;
  gap?(reach: number): number;
}

/**
 * Gaps are taken over all of a bounded answer, and then bound the error. Plain rounding can open a
 * needle, so if they come to no more, or the true set has no end, they are taken near the vertices.
 */
function trueRows(walls: Walls, holdsAll: boolean): Suspect[] {
  const { frame, isBounded } = walls.solid;
  const rows = [...servedFacets(walls), ...servedEquations(walls)];
  const isPlain = rows.every(({ gap }) => !gap || gap(frame.reach) <= frame.rounding.distance);
  const reach = isBounded && !isPlain ? Math.min(walls.extent(), Number.MAX_VALUE) : frame.reach;
  return rows.map((row) => trueRow(walls, row, row.gap?.(reach) ?? Infinity, holdsAll));
}

function servedFacets(walls: Walls): Served[] {
  const { facets, members, vertices, frame } = walls.solid;
  const choices = facets.map((facet, k) =>
    walls.options[k]
      .map((j) => ({ j, own: walls.inequalities[j].plane }))
      .filter(({ own }) => roughDistance(own.normal, facet.normal) <= frame.allowed.angle)
      .map(({ j, own }) => {
        const [offset, turn] = [
          Math.abs(own.height(vertices[members[k][0]])),
          chord(own.row, facet.row),
        ];
        return { j, gap: (reach: number): number => offset + turn * reach };
      })
      .filter(({ gap }) => gap(frame.reach) <= frame.allowed.distance)
      .sort((a, b) => a.gap(frame.reach) - b.gap(frame.reach)),
  );
  return matching(choices.map((own) => own.map(({ j }) => j))).map((partner, k) => ({
    name: 'facet',
    plane: facets[k],
    gap: choices[k].find(({ j }) => j === partner)?.gap,
  }));
}

/** An equation is served by the nearest combination of the answer's equations. */
function servedEquations({ solid: { frame, equations }, claim }: Walls): Served[] {
  const basis = claim.linear.map(({ row }) => row);
  const away = Math.hypot(...basis.map((row) => new Plane(row, frame).height(frame.anchor)));
  return equations.flatMap(({ row }) => {
    const rest = orthogonalPart(row, basis);
    const turn = isZero(directionOf(rest)) ? 0 : cosine(row, rest);
    const gap = (reach: number): number => away + turn * away + turn * reach;
    const own = gap(frame.reach) <= frame.allowed.distance ? gap : undefined;
    return bothWays([row]).map((side) => ({
      name: 'equation',
      plane: new Plane(side, frame),
      gap: own,
    }));
  });
}

/** A true row must follow from the answer. Without a row of its own, the answer must also reach it. */
function trueRow(
  walls: Walls,
  { name, plane, gap }: Served,
  bound: number,
  holdsAll: boolean,
): Suspect {
  const cite = (how: string): Witness => {
    const { text, cited } = derived(name, name === 'facet' ? 'inequality' : name, plane.row);
    return { type: 'missing', message: `the answer ${how} ${text}`, row: cited };
  };
  const read = (): Reading => {
    const point = walls.lowestPoint(plane);
    const excess = Math.max(0, -plane.height(point));
    const shortfall = gap || holdsAll ? 0 : walls.shortfall(plane);
    if (shortfall > excess) return { error: shortfall, witness: () => cite('stops short of') };
    const witness = (): Witness => {
      const { text, cited } = derived('point', 'point', point);
      const isHeld = walls.all.every((wall) => wall.plane.height(point) >= 0);
      const holds = isHeld ? 'holds' : 'holds, within the allowance,';
      return { ...cite(`${holds} ${text}, which is beyond`), against: cited };
    };
    return { error: Math.min(bound, excess), witness };
  };
  return { bound, read };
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
      ...about('extra', mentionOf(answer, stray.listed), how),
      against: cited,
    })),
  ];
}

/** A row that stands in for no facet of its own, and that the answer can do without. */
function needlessRow(walls: Walls, answer: Representation): Witness | undefined {
  const { solid, claim, inequalities } = walls;
  const { allowed, size, magnitude } = solid.frame;
  const cite = (type: string, { index }: Listed, why: string): Witness =>
    about(type, answerRow(answer, index), why);
  const isFlat = ({ near }: Wall): boolean =>
    near.length === solid.vertices.length + solid.rays.length;
  const repeated = walls.echoes.find(isFlat)?.listed ?? claim.idle.find(({ row }) => isZero(row));
  if (repeated) return cite('dependent', repeated, 'adds nothing to the equations');
  const flat = claim.linear.length < solid.equations.length && inequalities.findLast(isFlat);
  if (flat)
    return cite('unmarked', flat.listed, 'holds with equality, so it belongs among the equations');
  const spare = leftOver(walls.options, inequalities.length)
    .map((j) => inequalities[j])
    // So far out, it is 1 >= 0 with some noise, and that makes no difference to an answer.
    .filter(({ height }) => height * allowed.angle < size + magnitude)
    .find((wall) => wall.plane.height(walls.lowestPoint(wall.plane, wall)) >= -allowed.distance);
  const why =
    'is not needed: it stands for no facet of its own, and within the allowance it follows from the other rows';
  return spare && cite('implied', spare.listed, why);
}
