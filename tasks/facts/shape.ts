import { isZero } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { homogenise } from '../../core/polyhedra/cone.js';
import { linealitySpace } from '../../core/polyhedra/lineality.js';
import { cloudOf } from './cloud.js';
import type { Subject } from './subject.js';

export interface Shape {
  /** Of the polyhedron itself: -1 if it is empty. */
  dimension: number;
  pointed: boolean;
  bounded: boolean;
}

export function shapeOf(subject: Subject): Shape {
  if (subject.fact(cloudOf))
    return { dimension: subject.input.dimension, bounded: true, pointed: true };
  const cone = homogenise(subject.input.kind === 'V' ? subject.input : subject.truth);
  const generators = [...cone.linear, ...cone.rows];
  const bounded = generators.every((row) => row[0] > 0n || isZero(row));
  const pointed = bounded || linealitySpace(cone).rank === 0;
  return { dimension: rank(generators) - 1, bounded, pointed };
}

/** Bounded, and more than a point. */
export function isPolytope(subject: Subject): boolean {
  const { bounded, dimension } = subject.fact(shapeOf);
  return bounded && dimension >= 1;
}
