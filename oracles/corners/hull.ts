import { type Rounded, rounded } from '../../core/arithmetic/integer-row.js';
import { integerRow, type Vector } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { extremeRows, pick, transpose } from '../../core/lists.js';
import { type Cone, homogeniseAs } from '../../core/polyhedra/cone.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import { provenIncidences } from '../hull/incidences.js';

/** A list of points, with what their proven facets say of each. */
export class KnownHull {
  /** Of the hull itself. If that is flat, its facets are those within its own span. */
  readonly dimension: number;
  readonly facets: Cone<Rounded>;
  /** For each input point, the facets that it lies on. */
  readonly holders: readonly number[][];
  /** The input points that are vertices, and of equal ones the first. */
  readonly vertexIndices: readonly number[];
  readonly vertices: readonly Vector[];
  /** For each facet, the positions of its vertices in those two lists. */
  readonly members: readonly number[][];

  constructor(
    readonly input: Representation,
    readonly truth: Representation,
  ) {
    this.facets = homogeniseAs(truth, rounded);
    const tight = provenIncidences(homogeniseAs(input, rounded), this.facets);
    this.holders = transpose(tight, input.rows.length);
    this.vertexIndices = extremeRows(this.holders, tight.length);
    this.vertices = pick(input.rows, this.vertexIndices).map(integerRow);
    this.members = transpose(pick(this.holders, this.vertexIndices), tight.length);
    this.dimension = rank(this.vertices) - 1;
  }

  get isFlat(): boolean {
    return this.dimension < this.input.dimension;
  }
}
