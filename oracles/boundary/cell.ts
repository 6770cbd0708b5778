// A full-dimensional polytope within one facet, in coordinates of that facet.
import type Fraction from 'fraction.js';
import { abs, ratio, ZERO } from '../../core/arithmetic/numbers.js';
import { dot, integerRow, negate, sum, type Vector } from '../../core/arithmetic/vectors.js';
import { nullspace } from '../../core/linear/linear-algebra.js';
import { locate } from '../../core/linear/lp.js';
import { intersect, maximal, pick, range } from '../../core/lists.js';
import { type Representation, represent, toRow } from '../../core/polyhedra/representation.js';

/** Gives the proven other representation. */
export type Hull = (input: Representation) => Representation;

export class Cell {
  private readonly size: number;
  private readonly walls: Vector[];

  /** The points are homogeneous, distinct, and span their space. */
  constructor(
    private readonly points: Vector[],
    hull: Hull,
  ) {
    this.size = points[0].length;
    const opposite = (point: Vector, i: number): Vector => {
      const [wall] = nullspace(this.size, points.toSpliced(i, 1));
      return dot(wall, point) > 0n ? wall : negate(wall);
    };
    this.walls =
      points.length === this.size
        ? points.map(opposite)
        : hull(
            represent(
              'V',
              this.size - 1,
              points.map((p) => toRow('V', p)),
            ),
          ).rows.map(integerRow);
  }

  /** Up to a factor that depends only on the dimension. */
  volume(): Fraction {
    const all = range(this.points.length);
    const facets = this.walls.map((wall) => all.filter((i) => dot(wall, this.points[i]) === 0n));
    return [...pulling(all, facets)].reduce((total, simplex) => {
      const corners = pick(this.points, simplex);
      const scale = corners.reduce((product, corner) => product * corner[0], 1n);
      return total.add(ratio(abs(determinant(corners)), scale));
    }, ZERO);
  }

  /** Positive weights for this cell's points that give a point inside both cells, if there is one. */
  overlap(other: Cell): Vector | undefined {
    if (this.hasWallAgainst(other) || other.hasWallAgainst(this)) return undefined;
    const columns = [...this.points, ...other.points.map(negate)];
    // Weights of at least 1 are 1 plus nonnegative ones, and the solution has a common scale.
    const target = negate(sum(this.size, columns));
    const found = locate(target, columns);
    if (!found.inside) return undefined;
    return found.weights.slice(0, this.points.length).map((weight) => weight + found.multiple);
  }

  private hasWallAgainst(other: Cell): boolean {
    return this.walls.some((wall) => other.points.every((point) => dot(wall, point) <= 0n));
  }
}

/** The simplices of the pulling triangulation of a face. */
function* pulling(
  face: readonly number[],
  facets: readonly (readonly number[])[],
): Generator<number[]> {
  if (face.length === 1) yield [face[0]];
  const traces = facets
    .map((facet) => intersect(face, facet))
    .filter(({ length }) => length > 0 && length < face.length);
  const own = maximal(traces);
  for (const facet of own.filter(([first]) => first !== face[0])) {
    for (const simplex of pulling(facet, own)) yield [face[0], ...simplex];
  }
}

/** Bareiss' elimination. The sign is not kept. */
function determinant(matrix: Vector[]): bigint {
  let [rows, previous] = [matrix, 1n];
  while (rows.length > 0) {
    const at = rows.findIndex((row) => row[0] !== 0n);
    if (at < 0) return 0n;
    const [pivot, ...tail] = rows[at];
    rows = rows
      .toSpliced(at, 1)
      .map(([first, ...rest]) => rest.map((x, j) => (x * pivot - first * tail[j]) / previous));
    previous = pivot;
  }
  return previous;
}
