// Wavefront OBJ: `v` for a vertex, and `f` for a face with indices from 1, or from the end.
import { ONE, parseNumber } from '../core/arithmetic/numbers.js';
import { at, InputError, quote } from '../core/errors.js';
import type { Format, Mesh, NamedOptions } from './format.js';
import { MeshBuilder, meshReader } from './mesh-builder.js';
import { type Cells, eachRecord } from './point-rows.js';
import { countMatches } from './row-counts.js';

/** Statements on textures, normals, groups and looks, and the points and lines between vertices. */
const ASIDE =
  /^(?:vt|vn|vp|p|l|o|g|s|mg|usemtl|mtllib|usemap|maplib|bevel|[cd]_interp|lod|(?:shadow|trace)_obj|[cs]tech)$/;
const FREE_FORM = /^(?:cstype|deg|bmat|step|curv2?|surf|parm|trim|hole|scrv|sp|end|con)$/;
const FACE = /^fo?$/;
const CORNER = /^([+-]?\d+)(?:\/(?:[+-]?\d+)?){0,2}$/;

export const obj: Format = {
  extensions: ['obj'],
  isMarked,
  countRows: (pieces) =>
    Math.max(countMatches(pieces, /^[ \t]*v[ \t]/gim), countMatches(pieces, /^[ \t]*f[ \t]/gim)),
  ...meshReader(readObj),
};

/** With nothing but `v` lines it is a table with labels, which comes to the same points. */
function isMarked(text: string): boolean {
  const [first] = eachRecord(text.slice(0, 2 ** 16));
  const keyword = first?.cells[0].toLowerCase() ?? '';
  return (
    (keyword === 'v' || ASIDE.test(keyword)) &&
    (text.slice(0, 2 ** 16).match(/^\s{0,20}v\s+[-+.\d\u2212]/gim)?.length ?? 0) > 1 &&
    (keyword !== 'v' || /^[^\S\r\n]*(?:f|l|vn|vt)\s/im.test(text))
  );
}

/** A backslash joins a line to the next. */
function* statements(text: string): Generator<Cells> {
  let open: Cells | undefined;
  for (const record of eachRecord(text)) {
    const last = record.cells[record.cells.length - 1];
    const goesOn = last.endsWith('\\');
    if (goesOn) record.cells.splice(-1, 1, ...[last.slice(0, -1)].filter(Boolean));
    if (open) for (const cell of record.cells) open.cells.push(cell);
    open ??= record;
    if (goesOn) continue;
    yield open;
    open = undefined;
  }
  if (open?.cells.length) yield open;
}

function readObj(text: string, { name, warn }: NamedOptions): Mesh {
  const mesh = new MeshBuilder();
  const faceLines: number[] = [];
  let weighted: number | undefined;
  for (const { line, cells } of statements(text)) {
    const [keyword, words] = [cells[0].toLowerCase(), cells.slice(1)];
    at(`${name}:${line}`, () => {
      if (keyword === 'v') {
        // A weight or a colour may follow the coordinates.
        const numbers = words.map(parseNumber);
        if (![2, 3, 4, 6, 7].includes(numbers.length))
          throw new InputError(`a vertex is x y z, but this one has ${numbers.length} numbers`);
        if (numbers.length === 4 && !numbers[3].equals(ONE)) weighted ??= line;
        mesh.point(numbers.slice(0, 3));
      } else if (FACE.test(keyword)) {
        mesh.face(words.map((word) => indexOf(word, mesh.rows.length)));
        faceLines.push(line);
      } else if (FREE_FORM.test(keyword))
        throw new InputError('free-form curves and surfaces are not read. Export them as polygons');
      else if (!ASIDE.test(keyword))
        throw new InputError(`${quote(cells[0])} is no statement of an OBJ mesh`);
    });
  }
  const count = mesh.rows.length;
  if (count === 0) throw new InputError(`${name}:1: there is no vertex here: no "v" line`);
  for (const [i, face] of mesh.faces.entries()) {
    const outside = face.find((index) => index >= count);
    if (outside === undefined) continue;
    throw new InputError(
      `${name}:${faceLines[i]}: there is no vertex ${outside + 1}: indices go from 1 to ${count}`,
    );
  }
  if (weighted) warn?.(`${name}:${weighted}: the fourth number of a vertex is a weight, left out`);
  return mesh.finish(3);
}

/** A corner is `v`, `v/vt`, `v//vn` or `v/vt/vn`. */
function indexOf(word: string, count: number): number {
  const index = Number(CORNER.exec(word)?.[1]);
  if (Number.isNaN(index)) throw new InputError(`${quote(word)} is not the index of a vertex`);
  if (index === 0 || index < -count)
    throw new InputError(`there is no vertex ${index}: indices start at 1, or go back from -1`);
  return index > 0 ? index - 1 : count + index;
}
