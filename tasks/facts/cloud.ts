// What is known of an input that is a cloud.
import { grownHull } from '../../algorithms/baselines/beneath-beyond/index.js';
import { range } from '../../core/lists.js';
import { Cloud, manyPointsIn } from '../../core/polyhedra/cloud.js';
import type { PointList } from '../../core/polyhedra/stored-rows.js';
import { Counters } from '../../core/work.js';
import { Surface } from '../../oracles/cloud/surface.js';
import { Frame, type Precision } from '../../oracles/float/frame.js';
import type { Subject } from './subject.js';

export function manyPoints({ input }: Subject): PointList | undefined {
  return manyPointsIn(input);
}

export function cloudOf(subject: Subject): Cloud | undefined {
  const points = subject.fact(manyPoints);
  return points && Cloud.of(points);
}

function simplicesOf(cloud: Cloud): Int32Array {
  const { boundary } = grownHull(cloud, new Counters());
  return boundary.vertices
    .subarray(0, boundary.end * boundary.corners)
    .filter((_, at) => boundary.isLive(Math.floor(at / boundary.corners)));
}

/** Proposed by the built-in, and proven. */
export function provenSurface(cloud: Cloud | undefined): Surface | undefined {
  return cloud && Surface.proven(cloud, simplicesOf(cloud));
}

export function surfaceOf(subject: Subject): Surface | undefined {
  return provenSurface(subject.fact(cloudOf));
}

/** The frame depends on the bounding box alone. */
export function frameOf(
  { dimension, count, doubles, row }: PointList,
  precision: Precision,
): Frame {
  const ends = range(dimension).flatMap((k) => {
    let [least, most] = [0, 0];
    for (let point = 1; point < count; point++) {
      const x = doubles[point * dimension + k];
      if (x < doubles[least * dimension + k]) least = point;
      if (x > doubles[most * dimension + k]) most = point;
    }
    return [least, most];
  });
  return new Frame(
    ends.map((point) => row(point)),
    precision,
  );
}
