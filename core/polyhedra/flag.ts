import type { Vector } from '../arithmetic/vectors.js';
import { rotate } from './rotation.js';

/** The rows on a face, and a functional that is nonnegative on them and zero on the next face. */
export interface Level {
  rows: readonly Vector[];
  support: Vector;
}

/** A facet of the cone that holds the face below `level`, but not the face at `level`. */
export function cuttingFacet(flag: Level[], level: number): Vector {
  return flag
    .slice(0, level)
    .reduceRight((facet, { rows, support }) => rotate(rows, support, facet), flag[level].support);
}
