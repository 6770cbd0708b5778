// Whether the cells cover the hull once, outside a margin along its boundary and some slabs.
import type { Vector } from '../../core/arithmetic/vectors.js';
import { pick, range } from '../../core/lists.js';
import { centroid, distance, nearestPoint } from '../float/metric.js';
import type { Cells } from './cells.js';
import { breadth } from './flats.js';
import { Slabs, type Term } from './slabs.js';

/** Points tried for one that is on no side and in no slab. */
const ATTEMPTS = 24n;

export interface Interior {
  /** Well inside the convex region that the other seams avoid. */
  centre: Vector;
  isInside(point: Vector): boolean;
  /** No less than the diameter of the hull. */
  size: number;
}

export interface Cover {
  /** A point in general position, and the cells that hold it. */
  point: Vector;
  holders: number[];
  /** Half the total width of some slabs. Outside them, each inner point is held as often. */
  reach: number;
}

/** `seams` are all that reach into the interior. Slabs are sought up to `limit` from their middle. */
export function coverOf(
  cells: Cells,
  seams: readonly Term[],
  interior: Interior,
  limit: number,
): Cover | undefined {
  const { points } = cells.sites;
  const { slabs, rest } = new Slabs(points, limit).split(seams);
  for (const point of pointsBeside(interior.centre, cells.pointsOf(cells.solids[0]))) {
    if (!interior.isInside(point) || slabs.some(({ flat, reach }) => flat(point) <= reach))
      continue;
    const { cells: holders, isOnSide } = cells.holding(point);
    if (isOnSide) continue;
    // Seen from the point, a narrow simplex hides no more than a thin slab.
    const shadows = rest.map(({ corners }) => {
      const simplex = pick(points, corners);
      const width = breadth(simplex);
      if (width === 0) return 0;
      const stretch = interior.size / distance(point, nearestPoint(point, simplex));
      return width * Math.max(1, stretch);
    });
    const reaches = [...slabs.map(({ reach }) => reach), ...shadows];
    return { point, holders, reach: reaches.reduce((a, b) => a + b, 0) };
  }
  return undefined;
}

/** On a curve that meets no hyperplane often, at most a sixteenth of the way to the simplex. */
function* pointsBeside(centre: Vector, simplex: readonly Vector[]): Generator<Vector> {
  for (let k = 2n; k < ATTEMPTS; k++) {
    const weights = range(simplex.length).map((j) => k ** BigInt(j));
    yield centroid([centre, ...simplex], [16n * weights.reduce((a, b) => a + b), ...weights]);
  }
}
