// How far points are from other points, or from what those generate.

import type { Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import type { Witness } from '../../core/verdict.js';
import type { Frame } from './frame.js';
import type { Suspect } from './gauge.js';
import { distance, nearestPoint, roughDistance, roughDot } from './metric.js';

/** Points sorted along a slanted axis, for finding those near a place. Any find is a guess. */
export class PointIndex {
  private readonly axis: number[];
  private readonly sorted: { index: number; place: number[]; along: number }[];

  constructor(
    readonly points: readonly Vector[],
    private readonly frame: Frame,
  ) {
    const slant = range(frame.anchor.length - 1).map((j) => Math.sqrt(2 + 1.7 * j));
    this.axis = slant.map((x) => x / Math.hypot(...slant));
    this.sorted = points
      .map((point, index) => {
        const place = frame.place(point);
        return { index, place, along: roughDot(this.axis, place) };
      })
      .filter(({ along }) => Number.isFinite(along))
      .sort((a, b) => a.along - b.along);
  }

  /** Those within about the allowed distance, the nearest first. */
  near(point: Vector): number[] {
    const { sorted, frame } = this;
    const place = frame.place(point);
    const [along, radius] = [roughDot(this.axis, place), frame.allowed.distance];
    let [from, to] = [0, sorted.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if (sorted[middle].along < along - radius) from = middle + 1;
      else to = middle;
    }
    const found: { index: number; gap: number }[] = [];
    for (let k = from; k < sorted.length && sorted[k].along <= along + radius; k++) {
      const gap = roughDistance(place, sorted[k].place);
      if (gap <= radius) found.push({ index: sorted[k].index, gap });
    }
    return found.sort((a, b) => a.gap - b.gap).map(({ index }) => index);
  }

  /** No less than the distance to the nearest of the points. */
  bound(point: Vector): number {
    const [nearest] = this.near(point);
    return nearest === undefined ? Infinity : distance(point, this.points[nearest]);
  }
}

/** The distance of each of `points` from the set that `corners` and `rays` generate. */
export function outsideOf(
  corners: PointIndex,
  rays: readonly Vector[],
  points: readonly Vector[],
  witness: (index: number, nearest: Vector) => Witness,
): Suspect[] {
  return points.map((point, i) => ({
    bound: corners.bound(point),
    read() {
      const nearest = nearestPoint(point, [...corners.points, ...rays]);
      return { error: distance(point, nearest), witness: () => witness(i, nearest) };
    },
  }));
}
