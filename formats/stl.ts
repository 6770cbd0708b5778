// STL, as text and in binary: triangles that each spell out their corners. Normals are skipped.
import { parseNumber } from '../core/arithmetic/numbers.js';
import { InputError } from '../core/errors.js';
import { range } from '../core/lists.js';
import { ByteReader } from './byte-reader.js';
import type { Format, Mesh, NamedOptions } from './format.js';
import { MeshBuilder, meshReader } from './mesh-builder.js';
import { checkRows } from './point-rows.js';
import { countMatches } from './row-counts.js';
import { Scanner } from './scanner.js';
import { headOf, startsAsText } from './text.js';

const [TITLE_BYTES, HEADER_BYTES, TRIANGLE_BYTES] = [80, 84, 50];
const AXES = range(3);

export const stl: Format = {
  extensions: ['stl'],
  isMarked: (text) => /^\s*solid\b.*[\r\n]\s*(?:facet|endsolid)\b/i.test(headOf(text)),
  countRows: (pieces) => countMatches(pieces, /\bvertex\s/gi),
  ...meshReader(readTextStl),
  binary: { isMarked: isBinaryStl, ...meshReader(readBinaryStl) },
};

/** The title of a binary file may start with "solid" too, so only its size tells. */
function isBinaryStl(head: Uint8Array, size: number, name: string): boolean {
  const count = Buffer.from(head.subarray(TITLE_BYTES, HEADER_BYTES));
  if (count.length === 4 && size === HEADER_BYTES + TRIANGLE_BYTES * count.readUInt32LE())
    return true;
  return /\.stl$/i.test(name) && !startsAsText(head);
}

function readBinaryStl(bytes: Uint8Array, { name }: NamedOptions): Mesh {
  const [data, mesh] = [new ByteReader(bytes, name), new MeshBuilder()];
  return data.placing(() => {
    data.skip(TITLE_BYTES);
    const count = data.whole('u4');
    checkRows(3 * count);
    if (data.left !== count * TRIANGLE_BYTES) {
      throw new InputError(
        `the header declares ${count} triangles of ${TRIANGLE_BYTES} bytes, but ${data.left} bytes follow`,
      );
    }
    while (data.left > 0) {
      data.skip(12);
      mesh.face(AXES.map(() => mesh.corner(AXES.map(() => data.exact('f4')))));
      data.skip(2);
    }
    return mesh.finish(3);
  });
}

function readTextStl(text: string, { name }: NamedOptions): Mesh {
  const [scanner, mesh] = [new Scanner(text, name), new MeshBuilder()];
  return scanner.placing(() => {
    do {
      // The name of a solid is the rest of its line, unless the whole file is one line.
      scanner.expect(/solid\b.*?(?=\bfacet\s+normal\b|\bendsolid\b|$)/imy, '"solid"');
      while (!scanner.token(/end ?solid\b.*/iy)) mesh.face(readFacet(scanner, mesh));
    } while (scanner.token(/$/y) === undefined);
    return mesh.finish(3);
  });
}

function readFacet(scanner: Scanner, mesh: MeshBuilder): number[] {
  scanner.expect(/facet\b/iy, '"facet" or "endsolid"');
  scanner.token(/normal(?:\s+\S+){3}/iy);
  scanner.expect(/outer\s+loop\b/iy, '"outer loop"');
  const corners: number[] = [];
  while (scanner.token(/vertex\b/iy))
    corners.push(mesh.corner(AXES.map(() => parseNumber(scanner.expect(/\S+/y, 'a number')))));
  if (corners.length < 3) throw scanner.unexpected('"vertex"');
  scanner.expect(/end ?loop\b/iy, '"endloop"');
  scanner.expect(/end ?facet\b/iy, '"endfacet"');
  return corners;
}
