// Judges rounded points, rays and lines. The error is the distance from each point of one side to
// the set of the other, and the angle from each direction of one side to those of the other.
import { range, transpose } from '../../core/lists.js';
import type { Representation } from '../../core/representation.js';
import { negate, type Vector } from '../../core/vectors.js';
import type { Verdict, Witness } from '../../core/verdict.js';
import { needless } from '../hull/witnesses.js';
import { answerRow, derived } from '../places.js';
import { type Claim, claimOf, type Listed } from './claim.js';
import { grossGap, turnedFrom } from './directions.js';
import { Gauge } from './gauge.js';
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

const rowsOf = (listed: readonly Listed[]): Vector[] => listed.map(({ row }) => row);

/** The answer has at least one row. */
export function judgeGenerators(solid: Solid, answer: Representation): Verdict {
  const { frame, vertices, directions } = solid;
  const claim = claimOf(answer, frame.precision.roundoff);
  const points = claim.plain
    .filter(({ row }) => row[0] > 0n)
    .map(({ row, index }) => ({ row: slide(row, rowsOf(claim.linear), frame.anchor), index }));
  const rays = claim.plain.filter(({ row }) => row[0] === 0n);
  const ways = [
    ...rays,
    ...claim.linear.flatMap((line) => [line, { ...line, row: negate(line.row) }]),
  ];
  const extra = ({ index }: Listed, how: string): Witness => {
    const { text, cited } = answerRow(answer, index);
    return { type: 'violation', message: `${text} ${how}`, row: cited };
  };
  const lacking = (name: string, v: Vector, how: string): Witness => {
    const { text, cited } = derived(name, v[0] > 0n ? 'point' : 'ray', v);
    return { type: 'missing', message: `${text} ${how}`, row: cited };
  };
  const lost = (ray: Vector): Witness =>
    lacking(
      'direction',
      ray,
      'has no end in the true set, but is turned away from all that the answer has',
    );
  const at = (nearest: Vector): string => derived('nearest point is', 'point', nearest).text;

  const gauge = new Gauge(frame);
  const beyond =
    gauge.hold('angle', [
      ...turnedFrom(directions, rowsOf(ways), (i) =>
        extra(ways[i], 'is turned away from every direction in which the true set has no end'),
      ),
      ...turnedFrom(rowsOf(ways), directions, (i) => lost(directions[i])),
    ]) ??
    gauge.hold('distance', [
      ...outsideOf(new PointIndex(vertices, frame), directions, rowsOf(points), (i, nearest) =>
        extra(points[i], `is outside the true set, where ${at(nearest)}`),
      ),
      ...outsideOf(new PointIndex(rowsOf(points), frame), rowsOf(ways), vertices, (i, nearest) =>
        lacking('vertex', vertices[i], `is outside the answer, where ${at(nearest)}`),
      ),
    ]);
  if (beyond) return beyond;

  if (!(gauge.isRounding && rays.length >= solid.rays.length)) {
    const size = answer.dimension + 1;
    const short = grossGap(size, directions, rowsOf(ways));
    if (short) return gauge.wrong('angle', { error: short.sine, witness: () => lost(short.ray) });
    const long = grossGap(size, rowsOf(ways), directions);
    if (long) {
      const how = 'has no end in the answer, but is turned away from all that the true set has';
      const witness = (): Witness => ({
        ...lacking('direction', long.ray, how),
        type: 'violation',
      });
      return gauge.wrong('angle', { error: long.sine, witness });
    }
  }
  return gauge.verdict(needlessGenerator(solid, answer, { ...claim, plain: [...points, ...rays] }));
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
    needless(type, answerRow(answer, index), why);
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
