// Points and faces as a reader meets them, held to the limits as they come.
import { ONE } from '../core/arithmetic/numbers.js';
import { InputError } from '../core/errors.js';
import { type Row, rowKey } from '../core/polyhedra/representation.js';
import type { Mesh, NamedOptions, Reader } from './format.js';
import { checkRows, checkSize } from './point-rows.js';

export class MeshBuilder {
  readonly rows: Row[] = [];
  readonly faces: number[][] = [];
  private readonly corners = new Map<string, number>();
  private given = 0;

  /** Adds a point, and returns its index. */
  point(coordinates: Row): number {
    const dimension = (this.rows[0]?.length ?? coordinates.length + 1) - 1;
    if (coordinates.length !== dimension) {
      throw new InputError(
        `this point has ${coordinates.length} coordinates, but the first has ${dimension}`,
      );
    }
    checkSize(++this.given, dimension);
    return this.rows.push([ONE].concat(coordinates)) - 1;
  }

  /** As `point`, where each face spells out its corners: equal corners are one point. */
  corner(coordinates: Row): number {
    const key = rowKey(coordinates);
    const known = this.corners.get(key);
    if (known === undefined) this.corners.set(key, this.point(coordinates));
    else checkRows(++this.given);
    return known ?? this.rows.length - 1;
  }

  face(indices: number[]): void {
    if (indices.length === 0) throw new InputError('this face has no vertices');
    checkRows(this.faces.push(indices));
  }

  /** `usual` is the dimension where no point shows it. */
  finish(usual: number): Mesh {
    const dimension = (this.rows[0]?.length ?? usual + 1) - 1;
    return { points: { kind: 'V', dimension, rows: this.rows, linearity: [] }, faces: this.faces };
  }
}

/** As an input, a mesh stands for its points. One with no faces is no more than those. */
export function meshReader<Content>(
  read: (content: Content, options: NamedOptions, needsFaces: boolean) => Mesh,
): Reader<Content> {
  return {
    read: (content, options) => read(content, options, false).points,
    readMesh(content, options) {
      // Whoever is told that there is no mesh reads the points next, and hears the warnings then.
      const warnings: string[] = [];
      const mesh = read(content, { ...options, warn: (text) => warnings.push(text) }, true);
      if (mesh.faces.length === 0) return undefined;
      for (const warning of warnings) options.warn?.(warning);
      return mesh;
    },
  };
}
