// The oracle for rings, meshes and lists of extreme points. docs/hulls.md has the theorems.
import { PASS, redundant, type Verdict } from '../../core/verdict.js';
import { Frame, type Precision } from '../float/frame.js';
import { Solid } from '../float/solid.js';
import { exactFault } from './exact.js';
import type { KnownHull } from './hull.js';
import { needless } from './needless.js';
import { type Form, type Listing, Outline } from './outline.js';
import { judgeRounded } from './rounded.js';
import type { Way } from './winding.js';

export interface Demands {
  form: Form;
  way: Way;
  /** Absent where the answer must be exact. */
  precision?: Precision;
}

/** No face of a mesh is empty. */
export function judgeCorners(
  hull: KnownHull,
  listing: Listing,
  { form, way, precision }: Demands,
): Verdict {
  const outline = new Outline(hull, form, listing);
  const frame = precision && new Frame(hull.vertices, precision);
  const allowed = frame?.isMeasurable ? frame.allowed.distance : 0;
  const fault = exactFault(outline, way);
  if (!fault) {
    const witness = needless(outline, hull.isFlat, frame?.isMeasurable ? frame : undefined);
    const accuracy = frame && ({ error: 0, allowed, measure: 'distance' } as const);
    return { ...(witness ? redundant(witness) : PASS), ...accuracy } as Verdict;
  }
  if (!frame) return fault;
  if (outline.listed.size > 0 && !frame.isMeasurable) {
    const reason = 'the answer is not exact, and the hull is too large or too small to measure';
    return { status: 'inconclusive', reason };
  }
  // Emptiness is not a matter of degree.
  const verdict =
    outline.listed.size === 0
      ? fault
      : judgeRounded(outline, new Solid(hull.input, hull.truth, frame.precision), way);
  return verdict.status === 'wrong' ? { allowed, ...verdict } : verdict;
}
