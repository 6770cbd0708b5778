// A cloud less the points that are proven to be inside, on which the plain oracles are quick.
import { primitive } from '../core/arithmetic/vectors.js';
import { type Cloud, cloudIn } from '../core/polyhedra/cloud.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { withStoredRows } from '../core/polyhedra/stored-rows.js';
import type { Mesh } from '../formats/format.js';
import type { Numbering } from '../oracles/listing.js';
import { cloudOf, cornersOf, withAllVertices } from './facts/cloud.js';
import type { Subject } from './facts/subject.js';

export interface Thinned extends Mesh {
  /** Any point that is added later is numbered as if it came after the whole cloud. */
  numbering: Numbering;
}

/** The same hull and the same faces. Undefined if fewer than half of the points would go. */
export function thinned(
  cloud: Cloud,
  faces: number[][],
  seeds = faces.flat(),
): Thinned | undefined {
  const own = [...new Set(seeds)];
  const kept = 2 * own.length < cloud.count ? withAllVertices(cloud, own) : undefined;
  if (!kept || 2 * kept.length > cloud.count) return undefined;
  const places = new Map(kept.map((point, k) => [point, k]));
  const rows = kept.map((point) => primitive(cloud.row(point)));
  return {
    points: withStoredRows({ kind: 'V', dimension: cloud.dimension, linearity: [] }, rows),
    faces: faces.map((face) => face.map((point) => places.get(point) as number)),
    numbering: (k) => kept[k] ?? cloud.count + k - kept.length,
  };
}

export function thinnedMesh(mesh: Mesh): Mesh & Partial<Thinned> {
  const cloud = cloudIn(mesh.points);
  return (cloud && thinned(cloud, mesh.faces)) ?? mesh;
}

/** For an oracle that cites no point of the input by its index. */
export function thinnedInput(subject: Subject): Representation {
  const cloud = subject.fact(cloudOf);
  return (cloud && thinned(cloud, [], cornersOf(cloud)))?.points ?? subject.input;
}
