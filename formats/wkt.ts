// Well-known text, as GEOS, shapely and PostGIS print it. Several geometries stand for their union.
import { parseNumber } from '../core/arithmetic/numbers.js';
import { InputError, quote } from '../core/errors.js';
import type { Row } from '../core/polyhedra/representation.js';
import type { Format, Mesh, NamedOptions } from './format.js';
import { GEOMETRIES, Geometry, type Part } from './geometry.js';
import { meshReader } from './mesh-builder.js';
import { checkRows } from './point-rows.js';
import { countMatches } from './row-counts.js';
import { Scanner } from './scanner.js';
import { shortened } from './shortened.js';
import { headOf } from './text.js';

const CURVED = /circularstring|compoundcurve|curvepolygon|multicurve|multisurface/;
const TYPES = [...GEOMETRIES.keys(), 'geometrycollection', CURVED.source].join('|');
/** Two numbers with no comma between them tell it from a call such as `Point(1, 2)`. */
const WKT_START = new RegExp(
  `^[\\s"'<]*(?:srid=\\d+;\\s*)?(?:${TYPES})\\s*(?:z?m?\\s+empty\\b|(?:zm?|m)?\\s*\\([\\s(]*(?:[-+.\\d][\\w.+-]*\\s+[-+.\\d]|empty|${TYPES})(?!\\w*\\([^\\s,]*,))`,
  'i',
);

export const wkt: Format = {
  extensions: ['wkt'],
  isMarked: (text) => WKT_START.test(headOf(text)),
  outranks: ['array'],
  countRows: (pieces) => countMatches(pieces, /[\d.] *[,)]/g),
  ...meshReader(readWkt),
};

/** What follows the name of a type: `z`, `m`, both or nothing. */
type Tag = string;

function readWkt(text: string, { name, warn }: NamedOptions, needsFaces: boolean): Mesh {
  const [scanner, geometry] = [new Scanner(text, name), new Geometry(needsFaces)];
  let [dimension, count] = [2, 0];
  let measured: number | undefined;

  function list(item: (index: number) => void): void {
    if (scanner.token(/empty\b/iy)) return;
    scanner.expect(/\(/y, '"(" or "EMPTY"');
    let index = 0;
    do item(index++);
    while (scanner.token(/,/y));
    scanner.expect(/\)/y, '"," or ")"');
  }

  function position(tag: Tag): Row {
    const words: string[] = [];
    for (let word = scanner.token(/[^\s,()>]+/y); word && words.length < 5; ) {
      if (/\.\.\.|\u2026/.test(word)) throw shortened('Print .wkt, not the geometry itself');
      words.push(word);
      word = scanner.token(/[^\s,()>]+/y);
    }
    const lengths = tag ? [2 + tag.length] : [2, 3, 4];
    if (!lengths.includes(words.length)) {
      throw new InputError(
        `a point here is ${tag ? lengths[0] : '2 to 4'} numbers with spaces between them, not ${quote(words.join(' '))}`,
      );
    }
    checkRows(++count);
    const hasMeasure = tag.includes('m') || words.length === 4;
    if (hasMeasure) measured ??= scanner.line;
    return (hasMeasure ? words.slice(0, -1) : words).map(parseNumber);
  }

  function ring(tag: Tag, isHole: boolean): void {
    const positions: Row[] = [];
    list(() => positions.push(position(tag)));
    geometry.ring(positions, isHole);
  }

  function part(kind: Part, tag: Tag): void {
    if (kind === 'polygon') list((index) => ring(tag, index > 0));
    else if (kind === 'ring') ring(tag, false);
    else {
      list((index) => {
        if (kind === 'point' && index > 0) throw new InputError('several points are a MULTIPOINT');
        geometry.point(position(tag));
      });
    }
  }

  function tagged(outer: Tag): void {
    const word = scanner.expect(/[a-z]+/iy, 'a geometry such as POLYGON').toLowerCase();
    // PostGIS joins the tag to the name.
    const type = word.replace(/(?:zm?|m)$/, '');
    const tag = word.slice(type.length) || (scanner.token(/(?:zm?|m)\b/iy)?.toLowerCase() ?? outer);
    if (tag.includes('z')) dimension = 3;
    const known = GEOMETRIES.get(type);
    if (type === 'geometrycollection') scanner.nested(() => list(() => tagged(tag)));
    else if (CURVED.test(type)) throw new InputError('curves are not read. Turn them into lines');
    else if (!known) throw new InputError(`${quote(word.toUpperCase())} is no type of geometry`);
    else if (!known.isMulti) part(known.part, tag);
    else {
      // The points of a MULTIPOINT may go without brackets of their own.
      const isBare = (): boolean => known.part === 'point' && !scanner.sees(/\s*(?:\(|empty)/iy);
      list(() => (isBare() ? geometry.point(position(tag)) : part(known.part, tag)));
    }
  }

  scanner.placing(() => {
    do {
      scanner.take(/[\s"'<]*(?:srid=\d+;)?/iy);
      tagged('');
      scanner.take(/[\s"'>,;]+/y);
    } while (scanner.next !== '');
  });
  if (measured) warn?.(`${name}:${measured}: the measure M is no coordinate, and is left out`);
  return geometry.finish(dimension);
}
