// An unbounded polyhedron without lines is a polytope whose rays are vertices at infinity.
import type { Representation, Row } from './representation.js';

export function isRay(generator: Row): boolean {
  return generator[0].n === 0n;
}

/** Whether these rows are all rays. Their face is then none of the polyhedron itself. */
export function isAtInfinity({ rows }: Representation, face: readonly number[]): boolean {
  return face.every((i) => isRay(rows[i]));
}
