// G. Rote, "Degenerate Convex Hulls in High Dimensions Without Extra Storage", Proceedings of the
// 8th Annual Symposium on Computational Geometry (1992).
//
// Idea: reverse search over facets instead of bases. Pivoting a facet about its own best facet
// leads towards a target facet, and the facets of a facet are listed by the same search, one
// dimension down. The only storage is the chain of faces on the call stack.
//
// Cost: at most 3A pivots and as many LPs, where A counts the descending paths from the top of the
// face lattice. That is about d! a facet, however degenerate. The hybrid stops at simplices.
//
// Departures: each face on the chain has its own coordinates and tableau, where the paper adds rows
// to one. The centre of a face is the sum of its primitive integer rows. A neighbour that ranks
// better cannot be a child, and is passed over without its LP.

import { compareVectors, type Vector } from '../../core/arithmetic/vectors.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import { Face } from './face.js';

/** Also the paper's `selectfacet`. */
function firstFacet(face: Face): Vector {
  return face.target;
}

/** The part of the depth-first search of a face's facets that lies between two outputs. */
function nextFacet(face: Face, start: Vector): Vector | undefined {
  const direct = face.directFacets;
  if (direct) return direct[direct.findIndex((normal) => compareVectors(normal, start) === 0) + 1];
  let normal = start;
  let facet = face.facet(normal);
  let ridge: Vector | undefined = firstFacet(facet);
  for (;;) {
    for (; ridge; ridge = nextFacet(facet, ridge)) {
      const neighbour = face.pivot(normal, ridge);
      if (face.compare(neighbour, normal) < 0) continue;
      const selected = firstFacet(face.facet(neighbour));
      if (compareVectors(selected, face.ridge(neighbour, normal)) === 0) return neighbour;
    }
    if (compareVectors(normal, firstFacet(face)) === 0) return undefined;
    // Back to the parent, and on from the ridge by which it was left.
    const child = normal;
    normal = face.pivot(child, firstFacet(facet));
    facet = face.facet(normal);
    ridge = nextFacet(facet, face.ridge(normal, child));
  }
}

function* enumerateFacets(polytope: Face): Generator<Vector> {
  let normal: Vector | undefined = firstFacet(polytope);
  for (; normal; normal = nextFacet(polytope, normal)) yield normal;
}

export function rote({ rows }: PointedCone, work: Work): Iterable<Vector> {
  return enumerateFacets(new Face(rows, false, work));
}

export function roteHybrid({ rows }: PointedCone, work: Work): Iterable<Vector> {
  return enumerateFacets(new Face(rows, true, work));
}
