// Judges rounded points, rays and lines. The error is the distance from each point of one side to
// the set of the other, and the angle from each direction of one side to those of the other.

import { negate, type Vector } from '../../core/arithmetic/vectors.js';
import { range, transpose } from '../../core/lists.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import type { Verdict, Witness } from '../../core/verdict.js';
import { about } from '../hull/witnesses.js';
import { answerRow, derived, nearestText } from '../places.js';
import { type Claim, claimOf, type Listed, mentionOf } from './claim.js';
import { grossGap, turnedFrom } from './directions.js';
import { Gauge, type Suspect } from './gauge.js';
import {
  angleToCone,
  bothWays,
  distance,
  nearestPoint,
  roughDot,
  slide,
  unitVector,
} from './metric.js';
import { leftOver, standIns } from './pairing.js';
import { outsideOf, PointIndex } from './points.js';
import type { Solid } from './solid.js';

const AWAY = 'is turned away from every direction in which the true set has no end';

const rowsOf = (listed: readonly Listed[]): Vector[] => listed.map(({ row }) => row);

/** The answer has at least one row. */
export function judgeGenerators(solid: Solid, answer: Representation): Verdict {
  const { frame, vertices, directions } = solid;
  const claim = claimOf(answer, frame.precision.roundoff);
  const points = claim.plain
    .filter(({ row }) => row[0] > 0n)
    .map((point): Listed => {
      if (claim.linear.length === 0) return point;
      const row = slide(point.row, rowsOf(claim.linear), frame.anchor);
      return {
        ...point,
        row,
        change: `moved along the answer's lines to ${derived('point', 'point', row).text}`,
      };
    });
  const rays = claim.plain.filter(({ row }) => row[0] === 0n);
  const ways = [
    ...rays,
    ...claim.linear.flatMap((line) => [line, { ...line, row: negate(line.row) }]),
  ];
  const gauge = new Gauge(frame);
  const size = answer.dimension + 1;
  const extra = (listed: Listed, how: string): Witness =>
    about('violation', mentionOf(answer, listed), how);
  const lost = (ray: Vector): Witness =>
    about(
      'missing',
      derived('direction', 'ray', ray),
      'has no end in the true set, but is turned away from all that the answer has',
    );
  const turns = [
    ...turnedFrom(directions, rowsOf(ways), (i) => extra(ways[i], AWAY)),
    ...turnedFrom(rowsOf(ways), directions, (i) => lost(directions[i])),
  ];
  const distances = [
    ...outsideOf(new PointIndex(vertices, frame), directions, rowsOf(points), (i, nearest) =>
      extra(points[i], `is outside the true set, ${nearestText(nearest)}`),
    ),
    ...outsideOf(new PointIndex(rowsOf(points), frame), rowsOf(ways), vertices, (i, nearest) =>
      about(
        'missing',
        derived('vertex', 'point', vertices[i]),
        `is outside the answer, ${nearestText(nearest)}`,
      ),
    ),
  ];
  const gaps = (): Suspect[] => [
    ...grossGap(size, directions, rowsOf(ways), lost),
    ...grossGap(size, rowsOf(ways), directions, (ray) =>
      about('violation', derived("answer's direction", 'ray', ray), AWAY),
    ),
  ];
  return (
    gauge.hold('angle', turns) ??
    gauge.hold('distance', distances) ??
    gauge.hold('angle', gauge.isRounding && rays.length >= solid.rays.length ? [] : gaps()) ??
    gauge.verdict(needlessGenerator(solid, answer, { ...claim, plain: [...points, ...rays] }))
  );
}

/** A row that stands in for no true one of its own, and that the answer can do without. */
function needlessGenerator(
  solid: Solid,
  answer: Representation,
  claim: Claim,
): Witness | undefined {
  const { frame, facets, vertices, rays, members } = solid;
  const { plain, linear, idle } = claim;
  const cite = (type: string, { index }: Listed, why: string): Witness =>
    about(type, answerRow(answer, index), why);
  if (idle.length > 0) return cite('dependent', idle[0], 'adds no direction to the lines');
  const near = plain.map(({ row }) => {
    const isPoint = row[0] > 0n;
    const rough = isPoint ? frame.place(row) : unitVector(row);
    return range(facets.length).filter((k) =>
      isPoint
        ? Math.abs(facets[k].roughHeight(rough)) <= frame.allowed.distance
        : Math.abs(roughDot(facets[k].normal, rough)) <= frame.allowed.angle,
    );
  });
  if (linear.length < solid.lines.length) {
    const along = plain.findLast(({ row }, i) => row[0] === 0n && near[i].length === facets.length);
    if (along) return cite('unmarked', along, 'runs along a line, so it belongs among the lines');
  }
  const options = standIns(
    transpose(members, vertices.length + rays.length),
    near,
    facets.length,
  ).map((own, i) => own.filter((j) => plain[j].row[0] > 0n === i < vertices.length));
  const spare = leftOver(options, plain.length).find((j) => {
    const { row } = plain[j];
    const others = [...rowsOf(plain.toSpliced(j, 1)), ...bothWays(rowsOf(linear))];
    const ways = others.filter(([first]) => first === 0n);
    return row[0] === 0n
      ? angleToCone(row, ways).sine <= frame.allowed.angle
      : ways.length < others.length &&
          distance(row, nearestPoint(row, others)) <= frame.allowed.distance;
  });
  const why =
    'is not needed: it stands for no extreme row of its own, and the others come within the allowance of it';
  return spare === undefined ? undefined : cite('implied', plain[spare], why);
}
