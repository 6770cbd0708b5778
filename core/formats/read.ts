// The one way in for a polyhedron in any format.
import { at, InputError } from '../errors.js';
import { expectAnswerTo, type Representation } from '../representation.js';
import { looksLikeCdd, readCdd } from './cdd-reader.js';
import { readJson } from './json.js';
import { looksLikeOff, type Mesh, readOff } from './off.js';
import type { Format, ReadOptions } from './options.js';
import { wordsByLine } from './point-rows.js';
import {
  looksLikeQhull,
  looksLikeQhullPlanes,
  readQhullPlanes,
  readQhullPoints,
} from './qhull-points.js';
import { readTable } from './table.js';
import { plainLines } from './text.js';

const EXTENSIONS: Record<string, Format> = {
  ine: 'cdd',
  ext: 'cdd',
  csv: 'table',
  tsv: 'table',
  off: 'off',
  json: 'json',
};

export function formatOf(text: string, { name = 'input', format, answering }: ReadOptions): Format {
  if (format) return format;
  // Nearly every cdd file is told by this, with no need to split it into lines twice.
  if (/^begin\s*$/im.test(text.slice(0, 10_000))) return 'cdd';
  const lines = plainLines(text);
  if (looksLikeCdd(lines) || text.trim() === '') return 'cdd';
  if (/^\s*(?:\[\s*[[{\]]|\{)/.test(text)) return 'json';
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  if (Object.hasOwn(EXTENSIONS, extension)) return EXTENSIONS[extension];
  const records = wordsByLine(lines);
  if (looksLikeOff(records)) return 'off';
  // No list of points answers a V-representation.
  if (answering?.kind === 'V')
    return looksLikeQhullPlanes(records, answering.dimension) ? 'qhull' : 'cdd';
  const qhull = looksLikeQhull(records);
  if (qhull !== 'either') return qhull === 'yes' ? 'qhull' : 'table';
  throw new InputError(
    `${name}:${records[0].line}: this can be a point, or the header of a Qhull file. Say which with --format table or --format qhull`,
  );
}

export function readMesh(text: string, name: string): Mesh {
  return readOff(wordsByLine(plainLines(text)), name);
}

export function readPolyhedron(text: string, options: ReadOptions = {}): Representation {
  const { name = 'input', answering } = options;
  const readers: Record<Format, () => Representation> = {
    cdd: () => readCdd(text, options),
    json: () => readJson(text, options),
    off: () => readMesh(text, name).points,
    qhull: () =>
      (answering?.kind === 'V' ? readQhullPlanes : readQhullPoints)(
        wordsByLine(plainLines(text)),
        name,
      ),
    table: () => readTable(text, { ...options, name }),
  };
  const result = readers[formatOf(text, options)]();
  if (answering) at(name, () => expectAnswerTo(answering, result));
  return result;
}
