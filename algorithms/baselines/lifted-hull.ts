// Delaunay cells and Voronoi vertices as a hull problem in one dimension more, which is how D. Avis
// and K. Fukuda, "A Pivoting Algorithm for Convex Hulls and Vertex Enumeration of Arrangements and
// Polyhedra" (1992), section 1, apply their method to them.
//
// Idea: lift each site x to the height |x|^2, and add the ray straight up. Each facet that is not
// upright then lies over the sites of one empty sphere, and its normal gives the centre.
//
// Cost: that of the hull algorithm, on numbers twice as long.
//
// Departures: any hull algorithm serves for the vertices. The cells are the simplices of
// beneath-beyond, which divides co-spherical sites by placing them, alike on both sides of a face.
import { type IntegerRow, widened } from '../../core/arithmetic/integer-row.js';
import { unit } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { distinct, pick, range } from '../../core/lists.js';
import type { Cloud } from '../../core/polyhedra/cloud.js';
import { CloudPlanes } from '../../core/polyhedra/cloud-planes.js';
import { centreOf, lift } from '../../core/polyhedra/paraboloid.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import { type Row, toRow } from '../../core/polyhedra/representation.js';
import type { Work } from '../../core/work.js';
import { grownHull } from './beneath-beyond/index.js';
import type { CornerPlanes } from './beneath-beyond/planes.js';
import { cloudOf, homogeneous, type Points } from './points.js';

/** Row 0 is the ray, and row k lifts the site `sites[k - 1]`. Undefined if the sites lie flat. */
function liftedCone(points: Points): (PointedCone & { sites: number[] }) | undefined {
  const all = homogeneous(points);
  if (all.length === 0 || rank(all) < all[0].length) return undefined;
  const sites = distinct(range(all.length), (i) => String(all[i]));
  const size = all[0].length + 1;
  return { size, rows: [unit(size, size - 1), ...pick(all, sites).map(lift)], sites };
}

/** A cloud needs no ray. The hull is above a cell if the corners that face it turn left. */
function* cellsOfCloud(sites: Cloud, lifted: Cloud, work: Work): Generator<number[]> {
  const { boundary, planes } = grownHull(lifted, work);
  const side = new CloudPlanes(sites);
  for (const simplex of boundary.live()) {
    const corners = (planes as CornerPlanes).cornersOf(simplex);
    side.set(0, corners);
    if (side.height(0, corners[sites.dimension]) > 0) yield corners.sort((a, b) => a - b);
  }
}

export function* delaunayCells(points: Points, work: Work): Generator<number[]> {
  const cloud = cloudOf(points);
  const lifted = cloud?.lifted();
  if (cloud && lifted) return yield* cellsOfCloud(cloud, lifted, work);
  const cone = liftedCone(points);
  if (!cone) return;
  const { boundary } = grownHull(cone, work);
  const { corners, vertices, neighbours } = boundary;
  const listAt = (table: Int32Array, simplex: number): number[] =>
    range(corners).map((k) => table[simplex * corners + k]);
  const live = boundary.live();
  // The upright simplices span the ray. They hang together, so only their neighbours are tested.
  const upright = new Set(live.filter((simplex) => listAt(vertices, simplex).includes(0)));
  for (const simplex of upright) {
    for (const next of listAt(neighbours, simplex))
      if (!upright.has(next) && rank(pick(cone.rows, [0, ...listAt(vertices, next)])) < cone.size)
        upright.add(next);
  }
  for (const simplex of live) {
    if (upright.has(simplex)) continue;
    yield listAt(vertices, simplex)
      .map((row) => cone.sites[row - 1])
      .sort((a, b) => a - b);
  }
}

export function voronoiBy(
  facets: (cone: PointedCone, work: Work) => Iterable<IntegerRow>,
): (points: Points, work: Work) => Generator<Row> {
  return function* (points, work) {
    const cone = liftedCone(points);
    for (const normal of cone ? facets(cone, work) : [])
      if (normal[normal.length - 1]) yield toRow('V', centreOf(widened(normal))).slice(1);
  };
}
