// Rays, lines and normals are held to an angle.

import { isZero, type Vector } from '../../core/arithmetic/vectors.js';
import { project } from '../../core/linear/projection.js';
import type { Witness } from '../../core/verdict.js';
import { type Suspect, settled } from './gauge.js';
import { angleToCone, axes, chord, roughDot, unitVector } from './metric.js';

/** The angle from each of `rays` to the cone of `others`. See `angleToCone` for `outside`. */
export function turnedFrom(
  others: readonly Vector[],
  rays: readonly Vector[],
  witness: (index: number, outside: Vector) => Witness,
): Suspect[] {
  const units = others.map(unitVector);
  return rays.map((ray, i) => {
    const own = unitVector(ray);
    const cosines = units.map((other) => roughDot(own, other));
    const best = cosines.reduce((k, cos, j) => (cos > cosines[k] ? j : k), 0);
    return {
      bound: others.length === 0 ? 1 : chord(ray, others[best]),
      read() {
        const { sine, outside } = angleToCone(ray, others);
        return { error: sine, witness: () => witness(i, outside) };
      },
    };
  });
}

/** Beyond this sine, no sharp edge makes up for a difference between two cones. */
const GROSS = 0.5;

/**
 * Directions in the cone of `rays` that are far from the cone of `others`, as far as the axes lead
 * to them. Two cones can differ so, though each generator is near the other cone, where two of these
 * are nearly opposite: a slight turn then makes a line of a half-plane.
 */
export function grossGap(
  size: number,
  rays: readonly Vector[],
  others: readonly Vector[],
  witness: (ray: Vector, outside: Vector) => Witness,
): Suspect[] {
  return axes(size).flatMap((axis) => {
    const { inside: ray } = project(axis, rays);
    const gap = isZero(ray) ? undefined : angleToCone(ray, others);
    return gap && gap.sine > GROSS ? [settled(gap.sine, () => witness(ray, gap.outside))] : [];
  });
}
