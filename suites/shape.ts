import { binomial } from '../core/combinatorics.js';
import { homogenise } from '../core/cone.js';
import { dotSign, rounded } from '../core/dot-sign.js';
import { linealitySpace } from '../core/lineality.js';
import { rank } from '../core/linear-algebra.js';
import { reduce } from '../core/reduction.js';
import { isZero } from '../core/vectors.js';
import type { Subject } from './subject.js';

export interface Shape {
  /** Of the polyhedron itself: -1 if it is empty. */
  dimension: number;
  pointed: boolean;
  bounded: boolean;
}

export function shapeOf(subject: Subject): Shape {
  const cone = homogenise(subject.input.kind === 'V' ? subject.input : subject.truth);
  const generators = [...cone.linear, ...cone.rows];
  const bounded = generators.every((row) => row[0] > 0n || isZero(row));
  const pointed = bounded || linealitySpace(cone).rank === 0;
  return { dimension: rank(generators) - 1, bounded, pointed };
}

/**
 * The ways to choose a basis among the input rows that are tight on a row of the answer, summed
 * over the answer, and the size of such a basis.
 */
export function basisBound(subject: Subject): { bases: number; size: number } {
  const reduction = reduce(subject.input);
  if (!reduction) return { bases: 0, size: 0 };
  const size = reduction.cone.size - 1;
  const given = homogenise(subject.input);
  const lineality = linealitySpace(given);
  const rows = given.rows.filter((row) => !lineality.contains(row)).map(rounded);
  const normals = homogenise(subject.truth).rows.map(rounded);
  const tight = normals.map((y) => rows.filter((row) => dotSign(row, y) === 0).length);
  return { bases: tight.reduce((total, count) => total + binomial(count, size), 0), size };
}
