// A cloud less the points that are proven to be inside, on which the plain oracles are quick.
import { primitive } from '../core/arithmetic/vectors.js';
import { type Cloud, cloudIn } from '../core/polyhedra/cloud.js';
import { withStoredRows } from '../core/polyhedra/stored-rows.js';
import type { Mesh } from '../formats/format.js';
import type { Surface } from '../oracles/cloud/surface.js';
import { AS_GIVEN, type Numbering } from '../oracles/listing.js';
import { provenSurface, surfaceOf } from './facts/cloud.js';
import { Subject } from './facts/subject.js';

export interface Thinned extends Mesh {
  /** Any point that is added later is numbered as if it came after the whole cloud. */
  numbering: Numbering;
}

/**
 * The same hull and the same faces. Undefined if fewer than half of the points would go. Indices
 * past the cloud stay past it.
 */
export function thinned(
  cloud: Cloud,
  faces: number[][],
  prove: () => Surface | undefined = () => provenSurface(cloud),
): Thinned | undefined {
  const named = new Set(faces.flat());
  const surface = 2 * named.size < cloud.count ? prove() : undefined;
  if (!surface) return undefined;
  for (const corner of surface.corners) named.add(corner);
  const kept = [...named].filter((point) => point < cloud.count).sort((a, b) => a - b);
  if (2 * kept.length > cloud.count) return undefined;
  const places = new Map(kept.map((point, k) => [point, k]));
  const rows = kept.map((point) => primitive(cloud.row(point)));
  const placeOf = (point: number): number => places.get(point) ?? kept.length + point - cloud.count;
  return {
    points: withStoredRows({ kind: 'V', dimension: cloud.dimension, linearity: [] }, rows),
    faces: faces.map((face) => face.map(placeOf)),
    numbering: (k) => kept[k] ?? cloud.count + k - kept.length,
  };
}

export function thinnedMesh(mesh: Mesh): Mesh & Partial<Thinned> {
  const cloud = cloudIn(mesh.points);
  return (cloud && thinned(cloud, mesh.faces)) ?? mesh;
}

/** A question on the same polyhedron, with the corners alone if it is a cloud's and they are few. */
export function cornersAlone(subject: Subject): { subject: Subject; numbering: Numbering } {
  const surface = subject.fact(surfaceOf);
  const thin = surface && thinned(surface.cloud, [], () => surface);
  return thin
    ? {
        subject: new Subject({ ...subject.testCase, input: thin.points }),
        numbering: thin.numbering,
      }
    : { subject, numbering: AS_GIVEN };
}
