// The points that the built-ins are given: by their coordinates, or as a large file has listed them.
import { exact, type Numeric, ONE, toDouble } from '../../core/arithmetic/numbers.js';
import { integerRow, primitive, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { Cloud, MANY_POINTS } from '../../core/polyhedra/cloud.js';
import type { PointList } from '../../core/polyhedra/stored-rows.js';

export type Points = readonly (readonly Numeric[])[] | PointList;

function rowOf(point: readonly Numeric[]): Vector {
  return integerRow([ONE, ...point.map(exact)]);
}

/** Primitive rows. */
export function homogeneous(points: Points): Vector[] {
  return 'doubles' in points
    ? range(points.count).map((i) => primitive(points.row(i)))
    : points.map(rowOf);
}

/** Undefined for few points, and for those that make no cloud. */
export function cloudOf(points: Points): Cloud | undefined {
  if ('doubles' in points) return Cloud.of(points);
  if (points.length < MANY_POINTS) return undefined;
  const dimension = points[0].length;
  const doubles = new Float64Array(points.length * dimension);
  points.forEach((point, i) => {
    for (let k = 0; k < dimension; k++) {
      const x = point[k];
      doubles[i * dimension + k] = typeof x === 'number' ? x : toDouble(exact(x));
    }
  });
  return Cloud.of({ dimension, count: points.length, doubles, row: (i) => rowOf(points[i]) });
}
