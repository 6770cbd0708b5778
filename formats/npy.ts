// NumPy's .npy files, versions 1 to 3: a Python dictionary with the type and the shape, then the data.
import { InputError, quote } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { readMatrix, squeezed } from './bare-matrix.js';
import { ByteReader, byteText, isNumberType, type NumberType, sizeOf } from './byte-reader.js';
import type { Format, NamedOptions } from './format.js';
import { checkSize } from './point-rows.js';

const MAGIC = '\x93NUMPY';

export const npy: Format = {
  extensions: ['npy'],
  read(_, { name }) {
    throw new InputError(`${name}: byte 0: this is text, not what numpy.save writes`);
  },
  binary: {
    isMarked: (head, _, name) => byteText(head, 0, 6) === MAGIC || /\.npz$/i.test(name),
    read: readNpy,
  },
};

interface Column {
  type: NumberType;
  little: boolean;
  /** Of its first number, from the start of the data. */
  offset: number;
}

interface Layout {
  count: number;
  columns: Column[];
  /** The bytes from a number to the one below it. */
  step: number;
  size: number;
  headings?: string[];
}

function readNpy(bytes: Uint8Array, options: NamedOptions): Representation {
  const data = new ByteReader(bytes, options.name);
  const { count, columns, step, headings } = data.placing(() => {
    const layout = layoutOf(readDictionary(bytes, data));
    if (layout.size === data.left) return layout;
    throw new InputError(`the header declares ${layout.size} bytes, but ${data.left} follow`);
  });
  const start = data.offset;
  return readMatrix(
    {
      count,
      width: columns.length,
      headings,
      place: `${options.name}: byte ${start}`,
      double(i, j) {
        data.offset = start + columns[j].offset + i * step;
        return data.whole(columns[j].type, columns[j].little);
      },
      entry(i, j) {
        data.offset = start + columns[j].offset + i * step;
        return data.placing(() => data.exact(columns[j].type, columns[j].little));
      },
    },
    options,
  );
}

function readDictionary(bytes: Uint8Array, data: ByteReader): string {
  if (byteText(bytes, 0, 6) !== MAGIC)
    throw new InputError('an .npz archive is not read. Unzip it, or use numpy.save');
  data.skip(6);
  const [major, minor] = [data.whole('u1'), data.whole('u1')];
  if (major < 1 || major > 3) throw new InputError(`version ${major}.${minor} is not known`);
  const length = data.whole(major === 1 ? 'u2' : 'u4');
  data.skip(length);
  return byteText(bytes, data.offset - length, data.offset).replaceAll('"', "'");
}

function layoutOf(dictionary: string): Layout {
  const descr = /'descr'\s*:\s*('[^']*'|\[.*\])/.exec(dictionary)?.[1];
  const order = /'fortran_order'\s*:\s*(True|False)/.exec(dictionary)?.[1];
  const axes = /'shape'\s*:\s*\(([\d\s,L]*)\)/.exec(dictionary)?.[1];
  if (!descr || !order || axes === undefined)
    throw new InputError('the header lacks "descr", "fortran_order" or "shape"');
  const shape = (axes.match(/\d+/g) ?? []).map(Number);
  if (descr.startsWith('[')) return recordLayout(descr, shape);
  const [count, width] = squeezed(shape);
  checkSize(count, Math.max(1, width - 1));
  const column = columnOf(descr.slice(1, -1), 0);
  const size = sizeOf(column.type);
  const [step, across] = order === 'True' ? [size, count * size] : [width * size, size];
  const columns = Array.from({ length: width }, (_, j) => ({ ...column, offset: j * across }));
  return { count, columns, step, size: count * width * size };
}

/** A list of records is a table, with the names of the fields as headings. */
function recordLayout(descr: string, shape: number[]): Layout {
  const FIELD = /\('([^']*)',\s*'([^']*)'\)/g;
  if (shape.length !== 1 || /[^\s,[\]]/.test(descr.replace(FIELD, '')))
    throw new InputError('records are read only as one list, with one number in each field');
  const [columns, headings]: [Column[], string[]] = [[], []];
  let step = 0;
  for (const [, heading, code] of descr.matchAll(FIELD)) {
    const isPadding = heading === '' && /^\|V\d+$/.test(code);
    if (!isPadding) {
      columns.push(columnOf(code, step));
      headings.push(heading);
    }
    step += Number(code.slice(2));
  }
  checkSize(shape[0], Math.min(columns.length, 1));
  return { count: shape[0], columns, step, size: shape[0] * step, headings };
}

function columnOf(code: string, offset: number): Column {
  const type = code.slice(1) === 'b1' ? 'u1' : code.slice(1);
  if (/^[<>|]/.test(code) && isNumberType(type)) return { type, little: code[0] !== '>', offset };
  throw new InputError(
    `the dtype ${quote(code)} is not read. Save integers, or floats of 16, 32 or 64 bits`,
  );
}
