// The header of a PLY file: its encoding, and its elements with their properties.
import { at, InputError, quote } from '../core/errors.js';
import type { NumberType } from './byte-reader.js';
import { checkRows } from './point-rows.js';
import type { Line } from './text.js';

export interface Property {
  name: string;
  type: NumberType;
  /** For a list: the type of its length. */
  length?: NumberType;
}

export interface Element {
  name: string;
  count: number;
  properties: Property[];
}

export interface Header {
  encoding?: string;
  elements: Element[];
  /** Where `end_header` stands. */
  line: number;
}

const TYPE_NAMES: [NumberType, ...string[]][] = [
  ['i1', 'char', 'int8'],
  ['u1', 'uchar', 'uint8'],
  ['i2', 'short', 'int16'],
  ['u2', 'ushort', 'uint16'],
  ['i4', 'int', 'int32'],
  ['u4', 'uint', 'uint32'],
  ['i8', 'int64'],
  ['u8', 'uint64'],
  ['f4', 'float', 'float32'],
  ['f8', 'double', 'float64'],
];

function typeNamed(word: string): NumberType {
  const type = TYPE_NAMES.find((names) => names.includes(word, 1))?.[0];
  if (!type) throw new InputError(`${quote(word)} is no type of PLY`);
  return type;
}

/** The property that holds the corners of a face, or of a strip of triangles. */
export function isCornerList({ name, length }: Property): boolean {
  return length !== undefined && /^vertex_ind(?:ex|ices)$/.test(name);
}

/** Takes lines up to `end_header`, and leaves the rest. */
export function readHeader(lines: Iterator<Line>, name: string): Header {
  const header: Header = { elements: [], line: 1 };
  if (lines.next().value?.text.toLowerCase() !== 'ply')
    throw new InputError(`${name}:1: a PLY file starts with the line "ply"`);
  for (let next = lines.next(); !next.done; next = lines.next()) {
    header.line = next.value.line;
    const statement = next.value.text.toLowerCase().replace(/\s+/g, ' ');
    const isEnd = statement === 'end_header';
    at(`${name}:${header.line}`, () => (isEnd ? expectWhole(header) : declare(header, statement)));
    if (isEnd) return header;
  }
  throw new InputError(`${name}:${header.line}: the text stops here with no "end_header" line`);
}

function declare(header: Header, statement: string): void {
  if (/^(?:comment|obj_info)\b/.test(statement)) return;
  const format = /^format (ascii|binary_little_endian|binary_big_endian) 1(?:\.0)?$/.exec(
    statement,
  );
  const element = /^element (\S+) (\d+)$/.exec(statement);
  const property = /^property (?:list (\S+) )?(\S+) (\S+)$/.exec(statement);
  const last = header.elements.at(-1);
  if (format) header.encoding = format[1];
  else if (element) {
    checkRows(Number(element[2]));
    header.elements.push({ name: element[1], count: Number(element[2]), properties: [] });
  } else if (property && last) {
    const length = property[1] === undefined ? undefined : typeNamed(property[1]);
    last.properties.push({ name: property[3], type: typeNamed(property[2]), length });
  } else throw new InputError(`${quote(statement)} is no line of a PLY header`);
}

function expectWhole({ encoding, elements }: Header): void {
  if (!encoding) throw new InputError('the header has no "format" line');
  const vertices = elements.filter(({ name }) => name === 'vertex');
  if (vertices.length !== 1) throw new InputError('the header must declare one element "vertex"');
  const axes = vertices[0].properties.filter(({ name }) => /^[xyz]$/.test(name));
  const names = axes.map(({ name, length }) => (length ? '' : name));
  if (!['x,y', 'x,y,z'].includes(String(names.sort())))
    throw new InputError('a vertex needs the properties x and y, and perhaps z, once each');
  for (const { name, count, properties } of elements.filter(({ count }) => count > 0)) {
    if (properties.length === 0)
      throw new InputError(`the ${count} elements ${quote(name)} have no properties`);
    if (/^(?:face|tristrips)$/.test(name) && properties.filter(isCornerList).length !== 1)
      throw new InputError(`the element "${name}" needs one list "vertex_indices"`);
  }
}
