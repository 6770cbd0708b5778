import { ratio, ZERO } from '../../core/arithmetic/numbers.js';
import { dot, integerRow } from '../../core/arithmetic/vectors.js';
import { pick } from '../../core/lists.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import { openEdges } from './edges.js';
import { cross } from './sight.js';

/**
 * Which way the faces of a mesh point, once it is proven to be the boundary of a polytope. That
 * rests on its directed edges and the sign of its volume. Undefined outside space, or with no volume.
 */
export function orientationOf(mesh: {
  points: Representation;
  faces: readonly (readonly number[])[];
}): 'outward' | 'inward' | 'mixed' | undefined {
  if (mesh.points.dimension !== 3) return undefined;
  const points = mesh.points.rows.map(integerRow);
  const places = new Map(points.map((point, i) => [String(point), i]));
  const same = points.map((point, i) => places.get(String(point)) ?? i);
  const loops = mesh.faces.map((face) => pick(same, face));
  if (openEdges(loops, points).length > 0) return 'mixed';
  // Six times the volume, by denominators, of which there are few.
  const terms = new Map<bigint, bigint>();
  for (const loop of loops) {
    for (let k = 2; k < loop.length; k++) {
      const [[p, ...a], [q, ...b], [r, ...c]] = pick(points, [loop[0], loop[k - 1], loop[k]]);
      terms.set(p * q * r, (terms.get(p * q * r) ?? 0n) + dot(a, cross(b, c)));
    }
  }
  const volume = [...terms].reduce((total, [bottom, top]) => total.add(ratio(top, bottom)), ZERO);
  return volume.n === 0n ? undefined : volume.s > 0n ? 'outward' : 'inward';
}
