// The coordinates in which nearness is measured: homogeneous, with the polyhedron scaled so that
// its largest coordinate is 1, and with rows of the answer taken orthogonal to its linear rows.

import type Fraction from 'fraction.js';
import { bitLength, numerator, ONE, ZERO } from '../../core/numbers.js';
import { type Kind, type Representation, type Row, splitRows } from '../../core/representation.js';
import { combine, dot, integerRow, isZero, type Vector } from '../../core/vectors.js';

/** What is left of `v` orthogonal to `basis`, whose vectors are orthogonal to each other. */
export function orthogonalPart(v: Vector, basis: readonly Vector[]): Vector {
  return basis.reduce((rest, b) => combine(dot(b, b), rest, -dot(rest, b), b), v);
}

export function orthogonalBasis(vectors: readonly Vector[]): Vector[] {
  const basis: Vector[] = [];
  for (const v of vectors) {
    const rest = orthogonalPart(v, basis);
    if (!isZero(rest)) basis.push(rest);
  }
  return basis;
}

/** The unit vector along `v`, in doubles. */
export function direction(v: Vector): number[] {
  const excess = BigInt(Math.max(0, ...v.map((x) => bitLength(x) - 200)));
  const doubles = v.map((x) => Number(x / (1n << excess)));
  const length = Math.hypot(...doubles) || 1;
  return doubles.map((x) => x / length);
}

export function cosine(u: readonly number[], v: readonly number[]): number {
  return u.reduce((total, x, i) => total + x * v[i], 0);
}

export class Frame {
  /** The largest coordinate of a point, or 1 if that is zero. */
  readonly scale: Fraction;
  /** An orthogonal basis of the true equations or lines. */
  readonly linear: Vector[];

  constructor(input: Representation, truth: Representation) {
    const points = (input.kind === 'V' ? input : truth).rows.filter((row) => row[0].n !== 0n);
    const coordinates = points.flatMap((row) => row.slice(1).map((x) => x.abs()));
    const largest = coordinates.reduce((most, x) => (x.gt(most) ? x : most), ZERO);
    this.scale = largest.n === 0n ? ONE : largest;
    this.linear = orthogonalBasis(
      splitRows(truth).linear.map((row) => this.scaled(truth.kind, row)),
    );
  }

  scaled(kind: Kind, row: Row): Vector {
    const [top, bottom] = [numerator(this.scale), this.scale.d];
    const [first, rest] = kind === 'V' ? [top, bottom] : [bottom, top];
    return integerRow(row).map((x, i) => x * (i === 0 ? first : rest));
  }
}
