// Finding the nearest of many points, which may lie in tight clusters.
import type { Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import type { Frame } from '../float/frame.js';
import { distance, roughDistance, roughDot } from '../float/metric.js';

/** Once a point is found within the radius, only so many more are tried for a nearer one. */
const SHARPENINGS = 32;

/** Points sorted along a slanted axis. Any find is a guess. */
export class Scatter {
  readonly places: readonly number[][];
  private readonly axis: number[];
  private readonly along: number[];
  private readonly order: number[];

  constructor(points: readonly Vector[], frame: Frame) {
    const slant = range(frame.anchor.length - 1).map((j) => Math.E ** (j / 3));
    this.axis = slant.map((x) => x / Math.hypot(...slant));
    this.places = points.map((point) => frame.place(point));
    this.along = this.places.map((place) => roughDot(this.axis, place));
    this.order = range(points.length)
      .filter((i) => Number.isFinite(this.along[i]))
      .sort((a, b) => this.along[a] - this.along[b]);
  }

  /** About the nearest, if there is one within the radius. */
  nearest(place: readonly number[], radius: number): number | undefined {
    const { order, along, places } = this;
    const own = roughDot(this.axis, place);
    let [up, end] = [0, order.length];
    while (up < end) {
      const middle = (up + end) >> 1;
      if (along[order[middle]] < own) up = middle + 1;
      else end = middle;
    }
    const offset = (k: number): number =>
      k >= 0 && k < order.length ? Math.abs(along[order[k]] - own) : Infinity;
    let best: number | undefined;
    for (let [down, least, spare] = [up - 1, radius, SHARPENINGS]; spare > 0; ) {
      const k = offset(down) < offset(up) ? down-- : up++;
      if (!(offset(k) < least)) break;
      const gap = roughDistance(place, places[order[k]]);
      if (gap < least) [best, least] = [order[k], gap];
      if (best !== undefined) spare--;
    }
    return best;
  }
}

export interface Match {
  index: number;
  gap: number;
}

/** The least of `count` gaps, by trying each. */
export function leastGap(count: number, gapTo: (index: number) => number): Match {
  return range(count)
    .map((index) => ({ index, gap: gapTo(index) }))
    .reduce((a, b) => (b.gap < a.gap ? b : a));
}

/** For each target a point within the allowance, or else the nearest. The list ends at a far one. */
export function nearestAmong(
  points: readonly Vector[],
  targets: readonly Vector[],
  frame: Frame,
): Match[] {
  const [scatter, allowed] = [new Scatter(points, frame), frame.allowed.distance];
  const matches: Match[] = [];
  for (const target of targets) {
    const index = scatter.nearest(frame.place(target), allowed) ?? 0;
    const gapTo = (i: number): number => distance(target, points[i]);
    const guess = { index, gap: gapTo(index) };
    const match = guess.gap < allowed ? guess : leastGap(points.length, gapTo);
    matches.push(match);
    if (match.gap > 2 * allowed) break;
  }
  return matches;
}
