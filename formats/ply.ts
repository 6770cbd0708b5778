// PLY, as text and in binary. Of all that a header may declare, the coordinates and the faces count.
import type Fraction from 'fraction.js';
import { ONE, parseNumber } from '../core/arithmetic/numbers.js';
import { integerRow, type Vector } from '../core/arithmetic/vectors.js';
import { InputError, quote } from '../core/errors.js';
import { MANY_POINTS } from '../core/polyhedra/cloud.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { withPoints } from '../core/polyhedra/stored-rows.js';
import { ByteReader, byteText, type NumberType, sizeOf } from './byte-reader.js';
import type { Format, Mesh, NamedOptions } from './format.js';
import { MeshBuilder, meshReader } from './mesh-builder.js';
import { type Element, type Header, isCornerList, readHeader } from './ply-header.js';
import { atCurrent } from './scanner.js';
import { eachLine, headOf } from './text.js';

const AXES = ['x', 'y', 'z'];

export const ply: Format = {
  extensions: ['ply'],
  isMarked: (text) => /^\s*ply\s+(?:format|comment|obj_info)\b/i.test(headOf(text)),
  ...meshReader(readTextPly),
  binary: {
    isMarked: (head) => /^ply[\r\n](?:.*[\r\n])*?format +binary_/.test(byteText(head, 0, 4096)),
    ...meshReader(readBinaryPly),
  },
};

/** The values after the header, in their order. */
interface Values {
  /** Runs `read` on the values of one element. */
  element(element: Element, read: () => void): void;
  exact(type: NumberType): Fraction;
  whole(type: NumberType): number;
  skip(type: NumberType): void;
}

function readTextPly(text: string, { name }: NamedOptions): Mesh {
  const lines = eachLine(text);
  const header = readHeader(lines, name);
  let [line, words, taken]: [number, string[], number] = [header.line, [], 0];
  const advance = (): boolean => {
    const { done, value } = lines.next();
    if (!done) [line, words, taken] = [value.line, value.text.split(/\s+/), 0];
    return !done;
  };
  const word = (): string => {
    if (taken < words.length) return words[taken++];
    throw new InputError('this line has fewer numbers than the header declares');
  };
  const values: Values = {
    element({ name: kind, count }, read) {
      if (!advance())
        throw new InputError(`the text stops here, short of ${count} elements ${quote(kind)}`);
      read();
      if (taken < words.length)
        throw new InputError('this line has more numbers than the header declares');
    },
    exact: () => parseNumber(word()),
    whole: () => parseNumber(word()).valueOf(),
    skip: word,
  };
  const place = (): string => `${name}:${line}`;
  return atCurrent(place, () => {
    if (header.encoding !== 'ascii')
      throw new InputError('the header declares binary data, but the file was saved as text');
    const mesh = readElements(header, values);
    if (advance()) throw new InputError('this line is one more than the header declares');
    return mesh;
  });
}

function readBinaryPly(bytes: Uint8Array, { name }: NamedOptions): Mesh {
  const head = byteText(bytes, 0, 2 ** 20);
  // The data may start with the byte of a line feed, so the first line shows what ends a line.
  const end = (head.startsWith('ply\r\n') ? /^end_header *\r?\n/m : /^end_header *\s/m).exec(head);
  const length = end ? end.index + end[0].length : head.length;
  const header = readHeader(eachLine(head.slice(0, length)), name);
  const [data, little] = [new ByteReader(bytes, name), header.encoding !== 'binary_big_endian'];
  return data.placing(() => {
    data.skip(length);
    const points = cloudAt(data, header.elements[0], little);
    const values: Values = {
      element: (_, read) => read(),
      exact: (type) => data.exact(type, little),
      whole: (type) => data.whole(type, little),
      skip: (type) => data.skip(sizeOf(type)),
    };
    const mesh = points
      ? { points, faces: readElements(header, values, 1).faces }
      : readElements(header, values);
    if (!/^(?:\r?\n)?$/.test(byteText(bytes, data.offset, data.offset + 3)))
      throw new InputError(`there are ${data.left} bytes more than the header declares`);
    return mesh;
  });
}

/** Takes many vertices of one size as doubles. For anything else it stays where it is. */
function cloudAt(
  data: ByteReader,
  { name, count, properties }: Element,
  little: boolean,
): Representation | undefined {
  if (name !== 'vertex' || count < MANY_POINTS || properties.some(({ length }) => length))
    return undefined;
  const start = data.offset;
  let step = 0;
  const axes: { type: NumberType; offset: number }[] = [];
  for (const { name: axis, type } of properties) {
    if (AXES.includes(axis)) axes[AXES.indexOf(axis)] = { type, offset: start + step };
    step += sizeOf(type);
  }
  if (count * step > data.left) return undefined;
  const seek = (point: number, k: number): NumberType => {
    data.offset = axes[k].offset + point * step;
    return axes[k].type;
  };
  const dimension = axes.length;
  const doubles = new Float64Array(count * dimension);
  for (let at = 0; at < doubles.length; at++)
    doubles[at] = data.whole(seek(Math.floor(at / dimension), at % dimension), little);
  const areNumbers = doubles.every(Number.isFinite);
  data.offset = areNumbers ? start + count * step : start;
  const row = (point: number): Vector =>
    integerRow([ONE, ...axes.map((_, k) => data.exact(seek(point, k), little))]);
  return areNumbers ? withPoints({ dimension, count, doubles, row }) : undefined;
}

/** The elements before `first` are read already. */
function readElements({ elements }: Header, values: Values, first = 0): Mesh {
  const mesh = new MeshBuilder();
  const vertices = elements.find(({ name }) => name === 'vertex') as Element;
  for (const element of elements.slice(first)) {
    const read = (): void => {
      const { coordinates, corners } = readProperties(element, values);
      if (element === vertices) mesh.point(coordinates);
      const { name } = element;
      for (const face of name === 'face' ? [corners] : name === 'tristrips' ? unstrip(corners) : [])
        mesh.face(face.map((index) => checkedIndex(index, vertices.count)));
    };
    for (let i = 0; i < element.count; i++) values.element(element, read);
  }
  return mesh.finish(vertices.properties.some(({ name }) => name === 'z') ? 3 : 2);
}

function readProperties(
  { name: kind, properties }: Element,
  values: Values,
): { coordinates: Fraction[]; corners: number[] } {
  const [coordinates, corners]: [Fraction[], number[]] = [[], []];
  for (const property of properties) {
    const { name, type, length } = property;
    const axis = kind === 'vertex' ? AXES.indexOf(name) : -1;
    const count = length ? values.whole(length) : 1;
    if (!Number.isInteger(count) || count < 0)
      throw new InputError(`${count} is not the length of a list`);
    const isCorners = isCornerList(property);
    for (let i = 0; i < count; i++) {
      if (axis >= 0) coordinates[axis] = values.exact(type);
      else if (isCorners) corners.push(values.whole(type));
      else values.skip(type);
    }
  }
  return { coordinates, corners };
}

function checkedIndex(index: number, count: number): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  throw new InputError(`there is no vertex ${index}: indices go from 0 to ${count - 1}`);
}

/** Every second triangle of a strip is turned over. -1 ends a strip, and a repeat joins two. */
function unstrip(indices: number[]): number[][] {
  let start = 0;
  return indices.flatMap((index, i) => {
    if (index === -1) start = i + 1;
    if (i - start < 2) return [];
    const [a, b] = indices.slice(i - 2, i);
    if (new Set([a, b, index]).size < 3) return [];
    return [(i - start) % 2 === 0 ? [a, b, index] : [b, a, index]];
  });
}
