// Looks for a ball that no cell reaches, or that lies in one cell while another holds its centre.
// Where to look is a guess. What is found is measured.
import { widened } from '../../core/arithmetic/integer-row.js';
import { quotient } from '../../core/arithmetic/numbers.js';
import { dot, primitive, sum, type Vector } from '../../core/arithmetic/vectors.js';
import { inverseColumns } from '../../core/linear/linear-algebra.js';
import { intersect, pick, transpose } from '../../core/lists.js';
import type { Witness } from '../../core/verdict.js';
import type { Reading } from '../float/gauge.js';
import type { Corners } from '../float/mesh/chain.js';
import { centroid, distance, lengthOf, nearestPoint, UNIT } from '../float/metric.js';
import { about } from '../hull/witnesses.js';
import { indexList } from '../listing.js';
import { derived } from '../places.js';
import type { Cells } from './cells.js';
import type { Diagram } from './diagram.js';
import { overlap } from './exact.js';
import type { Sites } from './sites.js';

const MOST_SIMPLICES = 200;

/** Outside the simplex it is negative, and no more than the distance. */
function depthInSimplex(corners: readonly Vector[], point: Vector): number {
  const sides = inverseColumns(corners).map(widened);
  return Math.min(
    ...sides.map((side) => quotient(dot(side, point) * UNIT, lengthOf(side) * point[0])),
  );
}

function incentre(corners: readonly Vector[]): Vector {
  const weights = inverseColumns(corners).map((side) => lengthOf(widened(side)));
  return primitive(sum(corners.length, corners, weights));
}

/** The simplices at the seams that are likeliest to be missing or too many, and then all others. */
function* suspects(cells: Cells, diagram: Diagram, seams: readonly Corners[]): Generator<Corners> {
  const count = cells.sites.points.length;
  const [listed, open] = [cells.corners, seams].map((sets) => transpose(sets, count));
  for (const seam of seams) {
    yield* pick(diagram.cells, pick(diagram.holders, seam).reduce(intersect));
    yield* pick(cells.corners, pick(listed, seam).reduce(intersect));
    for (const other of pick(seams, pick(open, seam).flat())) {
      const both = [...new Set([...seam, ...other])].sort((a, b) => a - b);
      if (both.length === seam.length + 1) yield both;
    }
  }
  yield* cells.corners;
  yield* diagram.cells;
}

/** The incentre of each simplex, and after all those, points towards its sides and corners. */
function* probes(
  { points }: Sites,
  simplices: readonly Corners[],
): Generator<{ simplex: Corners; point: Vector }> {
  for (const simplex of simplices) yield { simplex, point: incentre(pick(points, simplex)) };
  for (const simplex of simplices) {
    const corners = pick(points, simplex);
    for (const k of corners.keys()) {
      for (const own of [1n, 64n]) {
        const weights = corners.map((_, j) => (j === k ? own : BigInt(8 + j)));
        yield { simplex, point: centroid(corners, weights) };
      }
    }
  }
}

/** The first gap or overlap that is found to be beyond the allowance. */
export function coverFault(
  cells: Cells,
  diagram: Diagram,
  seams: readonly Corners[],
  allowed: number,
): Reading | undefined {
  const { sites } = cells;
  const chosen = new Map<string, Corners>();
  for (const simplex of suspects(cells, diagram, seams)) {
    if (sites.orientation(simplex) !== 0) chosen.set(String(simplex), simplex);
    if (chosen.size === MOST_SIMPLICES) break;
  }
  for (const { simplex, point } of probes(sites, [...chosen.values()])) {
    const radius = depthInSimplex(pick(sites.points, simplex), point);
    if (radius <= allowed) continue;
    const holders = cells.holding(point).cells;
    const reading =
      holders.length === 0
        ? gapAt(cells, simplex, point, radius, allowed)
        : overlapAt(cells, holders, point);
    if (reading.error > allowed) return reading;
  }
  return undefined;
}

/** The ball of this radius about the point lies in the simplex, and so in the hull. */
function gapAt(
  cells: Cells,
  simplex: Corners,
  point: Vector,
  radius: number,
  allowed: number,
): Reading {
  const error = cells.near(point, radius).reduce((least, cell) => {
    const corners = cells.pointsOf(cell);
    const bound = cells.signs[cell] === 0 ? 0 : -depthInSimplex(corners, point);
    return Math.min(least, bound > allowed ? bound : distance(point, nearestPoint(point, corners)));
  }, radius);
  const witness = (): Witness => {
    const why = `is in no cell, though it lies between the sites ${indexList(simplex)}`;
    const found = about('missing', derived('point', 'point', point), why);
    return { ...found, tight: simplex.map((i) => i + 1) };
  };
  return { error, witness };
}

function overlapAt(cells: Cells, holders: readonly number[], point: Vector): Reading {
  const deepest = holders
    .map((cell) => ({ cell, depth: depthInSimplex(cells.pointsOf(cell), point) }))
    .sort((a, b) => b.depth - a.depth);
  const order = deepest.map(({ cell }) => cell);
  return {
    error: holders.length > 1 ? deepest[0].depth : 0,
    witness: () => overlap(cells, order, point),
  };
}
