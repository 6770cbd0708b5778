// The simple features that WKT and GeoJSON both describe, as points and faces.
import { InputError } from '../core/errors.js';
import { type Row, rowKey } from '../core/polyhedra/representation.js';
import type { Mesh } from './format.js';
import { MeshBuilder } from './mesh-builder.js';

/** What a list of positions is, and for a collection, what it collects. */
export type Part = 'point' | 'path' | 'ring' | 'polygon';

/** For each type in lower case: its part, and whether it has a list of them. */
export const GEOMETRIES: ReadonlyMap<string, { part: Part; isMulti: boolean }> = new Map([
  ['point', { part: 'point', isMulti: false }],
  ['multipoint', { part: 'point', isMulti: true }],
  ['linestring', { part: 'path', isMulti: false }],
  ['multilinestring', { part: 'path', isMulti: true }],
  ['linearring', { part: 'ring', isMulti: false }],
  ['polygon', { part: 'polygon', isMulti: false }],
  ['triangle', { part: 'polygon', isMulti: false }],
  ['multipolygon', { part: 'polygon', isMulti: true }],
  ['polyhedralsurface', { part: 'polygon', isMulti: true }],
  ['tin', { part: 'polygon', isMulti: true }],
]);

export class Geometry {
  private readonly mesh = new MeshBuilder();
  private hasLoosePoints = false;

  /** If it `needsFaces`, it is a claimed hull, and nothing in it may be passed over. */
  constructor(private readonly needsFaces: boolean) {}

  point(position: Row): void {
    this.hasLoosePoints = true;
    this.mesh.point(position);
    this.expectOneKind();
  }

  /** A ring is one face. Its last position repeats the first, and is no further point. */
  ring(positions: Row[], isHole: boolean): void {
    if (positions.length === 0) return;
    if (isHole && this.needsFaces)
      throw new InputError('this polygon has a hole, so it is no face of a hull');
    if (positions.length < 2 || rowKey(positions[0]) !== rowKey(positions[positions.length - 1]))
      throw new InputError('this ring is not closed: its last point must repeat the first');
    this.mesh.face(positions.slice(0, -1).map((position) => this.mesh.corner(position)));
    this.expectOneKind();
  }

  finish(usualDimension: number): Mesh {
    return this.mesh.finish(usualDimension);
  }

  private expectOneKind(): void {
    if (this.needsFaces && this.hasLoosePoints && this.mesh.faces.length > 0)
      throw new InputError('an answer is polygons, or points and lines, but this has both');
  }
}
