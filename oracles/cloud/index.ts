// Quick proofs that an answer on a cloud is right. `false` proves nothing.
import { type IntegerRow, primitiveRow, widened } from '../../core/arithmetic/integer-row.js';
import type { Vector } from '../../core/arithmetic/vectors.js';
import type { Cloud } from '../../core/polyhedra/cloud.js';
import { CloudPlanes } from '../../core/polyhedra/cloud-planes.js';
import type { Way } from '../corners/winding.js';
import { Surface } from './surface.js';

type Cells = readonly (readonly number[])[];

/** In space, a polygon stands for its fan of triangles. */
export function surfaceOfFaces(cloud: Cloud, faces: Cells): Surface | undefined {
  const corners: number[] = [];
  for (const face of faces) {
    if (face.length === cloud.dimension) for (const point of face) corners.push(point);
    else if (cloud.dimension !== 3 || face.length < 3) return undefined;
    else for (let k = 2; k < face.length; k++) corners.push(face[0], face[k - 1], face[k]);
  }
  return Surface.proven(cloud, Int32Array.from(corners));
}

/** Counter-clockwise edges face the inside of a ring, and outward faces the outside of a mesh. */
export function wayOfSurface({ turn, cloud }: Surface): number {
  return cloud.dimension === 2 ? turn : -turn;
}

/** Whether it turns the right way, and each of its corners is a vertex. */
function isLean(surface: Surface | undefined, way: Way): surface is Surface {
  return (
    surface !== undefined &&
    surface.turn !== 0 &&
    wayOfSurface(surface) !== -way &&
    (!surface.hasFlats || surface.vertices()?.length === new Set(surface.corners).size)
  );
}

export function isRing(cloud: Cloud, given: readonly number[], way: Way): boolean {
  const ring = given[0] === given.at(-1) ? given.slice(1) : given;
  const edges = ring.map((point, k) => [ring.at(k - 1) as number, point]);
  return isLean(surfaceOfFaces(cloud, edges), way);
}

export function isMesh(cloud: Cloud, faces: Cells, way: Way): boolean {
  const surface = surfaceOfFaces(cloud, faces);
  if (!isLean(surface, way)) return false;
  let first = 0;
  return faces.every((face) => {
    const plane = first;
    first += face.length - 2;
    return (
      face.length === 3 ||
      (new Set(face).size === face.length &&
        face.every((point) => surface.planes.height(plane, point) === 0))
    );
  });
}

/** For simplices, whichever way each is turned. */
export function isBoundary(cloud: Cloud, cells: Cells): boolean {
  const areSimplices = cells.every(({ length }) => length === cloud.dimension);
  return areSimplices && surfaceOfFaces(cloud, cells) !== undefined;
}

export function areVertices(surface: Surface, points: readonly number[]): boolean {
  const vertices = surface.vertices();
  const sorted = Int32Array.from(points).sort();
  return vertices?.length === sorted.length && vertices.every((point, k) => point === sorted[k]);
}

/** Whether these are the facets, each once. */
export function areFacets({ planes, count }: Surface, rows: readonly IntegerRow[]): boolean {
  const keyOf = (row: Vector): string => row.map((x) => x.toString(32)).join();
  const claimed = new Set(rows.map((row) => keyOf(widened(primitiveRow(row)))));
  const unmet = new Set(claimed);
  for (let simplex = 0; simplex < count; simplex++) {
    const key = keyOf(planes.normal(simplex));
    if (!unmet.delete(key) && !claimed.has(key)) return false;
  }
  return unmet.size === 0 && claimed.size === rows.length;
}

/** Whether the cells are just the simplices under the hull of the lifted sites, each once. */
export function areLowerCells(
  sites: Cloud,
  { planes, count, corners }: Surface,
  cells: Cells,
): boolean {
  const size = sites.dimension + 1;
  const side = new CloudPlanes(sites);
  // The simplices that are still to be met, as a chain from their least corner.
  const [first, next] = [new Int32Array(sites.count).fill(-1), new Int32Array(count)];
  let lower = 0;
  for (let simplex = 0; simplex < count; simplex++) {
    const inward = planes.cornersOf(simplex);
    side.set(0, inward);
    if (side.height(0, inward[size - 1]) <= 0) continue;
    next[simplex] = first[corners[simplex * size]];
    first[corners[simplex * size]] = simplex;
    lower++;
  }
  const isMet = new Uint8Array(count);
  const meets = (cell: readonly number[]): boolean => {
    for (let simplex = first[Math.min(...cell)]; simplex >= 0; simplex = next[simplex]) {
      let k = 0;
      while (k < size && cell.includes(corners[simplex * size + k])) k++;
      if (k === size) return isMet[simplex]++ === 0;
    }
    return false;
  };
  return cells.length === lower && cells.every((cell) => cell.length === size && meets(cell));
}
