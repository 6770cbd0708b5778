// Distances from the affine hull of a few points. Each is 0 only where it is exactly so.
import { quotient } from '../../core/arithmetic/numbers.js';
import { isZero, type Vector } from '../../core/arithmetic/vectors.js';
import {
  directionOf,
  inner,
  lengthOf,
  orthogonalBasis,
  orthogonalPart,
  relativeTo,
  UNIT,
} from '../float/metric.js';

export type Flat = (point: Vector) => number;

export function flatThrough([origin, ...others]: readonly Vector[]): Flat {
  const basis = orthogonalBasis(others.map((point) => directionOf(relativeTo(origin, point))));
  return (point) => {
    const step = relativeTo(origin, point);
    const across = orthogonalPart(directionOf(step), basis);
    if (isZero(across)) return 0;
    return quotient(inner(across, step) * UNIT, lengthOf(across) * step[0]) || Number.MIN_VALUE;
  };
}

/** The least height of a corner over the opposite side. A single point has no side. */
export function breadth(corners: readonly Vector[]): number {
  if (corners.length === 1) return Infinity;
  return Math.min(...corners.map((corner, k) => flatThrough(corners.toSpliced(k, 1))(corner)));
}
