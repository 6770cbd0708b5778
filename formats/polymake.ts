// polymake's files, in JSON or plain text.

import { InputError } from '../core/errors.js';
import type { Format, NamedOptions } from './format.js';
import type { Cells } from './point-rows.js';
import { countJsonRows, isPolymakeJson, jsonObject } from './polymake-json.js';
import { MATRICES, polyhedronOf } from './polymake-object.js';
import { countPlainRows, PREAMBLE, plainObject } from './polymake-plain.js';
import { eachLine, plainSigns } from './text.js';

const XML = /^\s*<\?xml[^>]*>.{0,400}polymake/s;
const OWN_FILE = /\.(?:poly|cone)$/i;
/** Names that no table has for its title. */
const OWN_NAME =
  /^[ \t]*(?:INPUT_RAYS|INPUT_LINEALITY|LINEALITY_SPACE|AFFINE_HULL|(?:CONE_)?AMBIENT_DIM|VERTICES_IN_FACETS|N_VERTICES|N_FACETS)[ \t]*$/im;

// `.poly` is also the extension of Triangle and TetGen, so it tells nothing alone.
export const polymake: Format = {
  extensions: [],
  outranks: ['json', 'qhull', 'qhalf'],
  isMarked(whole) {
    const text = plainSigns(whole);
    if (isPolymakeJson(text) || XML.test(text.slice(0, 1000))) return true;
    for (const { text: first } of eachLine(text)) {
      if (first.startsWith('#')) continue;
      return PREAMBLE.test(first) || (/^\w+$/.test(first) && OWN_NAME.test(text));
    }
    return false;
  },
  fits: looksLikePlain,
  countRows(pieces) {
    const rest = pieces[Symbol.iterator]();
    const first: string = rest.next().value ?? '';
    function* all(): Generator<string> {
      yield first;
      yield* { [Symbol.iterator]: () => rest };
    }
    return /^\s*\{/.test(first) ? countJsonRows(all()) : countPlainRows(all());
  },
  read(whole, options) {
    const [text, { name }] = [plainSigns(whole), options];
    if (XML.test(text.slice(0, 1000))) {
      throw new InputError(
        `${name}:1: this is the XML of an older polymake. Load and save it with polymake 4, which writes JSON`,
      );
    }
    const object = /^\s*\{/.test(text) ? jsonObject(text, name) : plainObject(text, name);
    const [[property, line] = [], ...others] = object.lines;
    if (others.length === 0 && /^(?:POINTS|VERTICES)$/.test(property ?? '') && !OWN_FILE.test(name))
      options.warn?.(
        `${name}:${line}: read as polymake's ${property}, where a point starts with 1`,
      );
    return polyhedronOf(object, options);
  },
};

/** With no preamble, a file of one property is also a table with a title. */
function looksLikePlain(records: readonly Cells[], { name, rows }: NamedOptions): boolean {
  const isHeading = ({ cells }: Cells): boolean =>
    cells.length === 1 && /^[a-z]\w+$/i.test(cells[0]);
  const [first] = records;
  if (!first || !isHeading(first) || rows) return false;
  const [[title], rest] = [first.cells, records.slice(1)];
  const isMatrix = MATRICES.has(title.toUpperCase());
  const isSparse = rest.some(({ cells }) => /^\(\d+\)$/.test(cells[0]));
  if (isMatrix && (OWN_FILE.test(name) || isSparse)) return true;
  if (title !== title.toUpperCase()) return false;
  const headings = rest.filter(isHeading).map(({ cells }) => cells[0]);
  if (headings.length > 0) return isMatrix || headings.some((heading) => MATRICES.has(heading));
  if (!isMatrix || rest.some(({ cells }) => cells.length < 2 || /[,;]/.test(cells[0])))
    return false;
  if (title !== 'POINTS' && title !== 'VERTICES') return true;
  const starts = new Set(rest.map(({ cells }) => cells[0]));
  if (!starts.has('1') || starts.size > (starts.has('0') ? 2 : 1)) return false;
  if (starts.size === 1) return true;
  throw new InputError(
    `${name}:${first.line}: this can be a table of points, or polymake's ${title}, where a point starts with 1 and a ray with 0. Say which with --format table or --format polymake`,
  );
}
