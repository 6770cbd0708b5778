// Judges the rounded vertices of an arrangement. The error is the distance from each point of one
// side to the nearest point of the other.

import { integerRow, type Vector } from '../../core/arithmetic/vectors.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import { type Verdict, type Witness, wrong } from '../../core/verdict.js';
import { about } from '../hull/witnesses.js';
import { answerRow, derived } from '../places.js';
import type { Frame } from './frame.js';
import { Gauge, type Suspect } from './gauge.js';
import { distance } from './metric.js';
import { leftOver } from './pairing.js';
import { PointIndex } from './points.js';

/** Neither side is empty. */
export function judgeScatter(
  truth: readonly Vector[],
  frame: Frame,
  answer: Representation,
): Verdict {
  const points = answer.rows.map(integerRow);
  const ray = points.findIndex(([first]) => first === 0n);
  if (ray >= 0) return wrong(about('extra', answerRow(answer, ray), 'is listed, but is no point'));
  const [real, listed] = [truth, points].map((side) => new PointIndex(side, frame));
  const gauge = new Gauge(frame);
  const beyond = gauge.hold('distance', [
    ...apart(real, points, (i, nearest) =>
      about(
        'extra',
        answerRow(answer, i),
        `is away from ${derived('nearest vertex', 'point', nearest).text}`,
      ),
    ),
    ...apart(listed, truth, (i, nearest) =>
      about(
        'missing',
        derived('vertex', 'point', truth[i]),
        `is away from ${derived('nearest listed point', 'point', nearest).text}`,
      ),
    ),
  ]);
  if (beyond) return beyond;
  const [spare] = leftOver(
    truth.map((vertex) => listed.near(vertex)),
    points.length,
  );
  const why = 'is not needed: each vertex near it has another point of the answer';
  return gauge.verdict(
    spare === undefined ? undefined : about('duplicate', answerRow(answer, spare), why),
  );
}

function apart(
  others: PointIndex,
  points: readonly Vector[],
  witness: (index: number, nearest: Vector) => Witness,
): Suspect[] {
  return points.map((point, i) => ({
    bound: others.bound(point),
    read: () =>
      others.points
        .map((other) => ({ error: distance(point, other), witness: () => witness(i, other) }))
        .reduce((a, b) => (b.error < a.error ? b : a)),
  }));
}
