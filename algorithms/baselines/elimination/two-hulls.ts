// Projection and redundancy removal by way of the other representation.
//
// Idea: find the vertices, rays and lines, drop coordinates from them, and take their hull. With
// nothing dropped, going there and back leaves a minimal representation, of either kind.
//
// Cost: two hulls. That beats linear programs where there are many rows and few dimensions.
import { collect, convert } from '../../../core/polyhedra/reduction.js';
import type { Representation } from '../../../core/polyhedra/representation.js';
import { type ProjectionQuestion, shadowOf } from '../../../core/polyhedra/shadow.js';
import type { Work } from '../../../core/work.js';
import { auto } from '../auto/index.js';

function other(input: Representation, work: Work): Representation {
  return collect(convert(input, (cone) => auto(cone, work)));
}

export function thereAndBack(input: Representation, work: Work): Representation {
  return other(other(input, work), work);
}

export function hullOfShadows(
  { polyhedron, keep }: ProjectionQuestion,
  work: Work,
): Representation {
  return other(shadowOf(other(polyhedron, work), keep), work);
}
