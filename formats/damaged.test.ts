// Valid files that are saved again, and valid files that are damaged.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../core/errors.js';
import { CLOUDS, MESHES, PASTED, SAVINGS, SYSTEMS } from '../testing/reader-samples.js';
import { writeCdd } from './cdd-writer.js';
import { formatOf, meshOf, readPolyhedron } from './read.js';

const FILES = Object.entries({ ...MESHES, ...CLOUDS, ...PASTED, ...SYSTEMS });
const read = (source, name) => writeCdd(readPolyhedron(source, { name }));

test.each(FILES.filter(([, text]) => typeof text === 'string'))(
  '%s reads the same however it is saved',
  (name, text) => {
    const saved = Object.entries(SAVINGS).map(([how, save]) => [how, save(text)]);
    if (/\.(obj|ply|stl|wkt|xyz)$/.test(name))
      saved.push(['upper case', text.toUpperCase()], ['lower case', text.toLowerCase()]);
    for (const [how, source] of saved) expect(read(source, name), how).toBe(read(text, name));
  },
);

const PIECES = [
  ...'\n \t,;"\'-.019ex[](){}#=/\\\0\xff',
  ...'99999999999 ... nan EMPTY c( A= null <= end_header \xff\xff\xff\x7f'.split(' '),
];
const edits = fc.array(fc.tuple(fc.nat(2000), fc.nat(5), fc.constantFrom('', ...PIECES)), {
  minLength: 1,
  maxLength: 3,
});

function damaged(source, changes) {
  return changes.reduce((bytes, [at, length, piece]) => {
    const start = at % (bytes.length + 1);
    // Half of the changes keep the size, which a binary file would else be refused for.
    const end = start + (length % 2 ? length : piece.length);
    return Buffer.concat([
      bytes.subarray(0, start),
      Buffer.from(piece, 'latin1'),
      bytes.subarray(end),
    ]);
  }, Buffer.from(source));
}

test.each(['obj', 'ply', 'stl', 'wkt', 'geojson', 'off', 'xyz', 'npy', 'array', 'table', 'json'])(
  'damage to %s gives a polyhedron, or an error with a line or a byte',
  (format) => {
    const files = FILES.filter(([name, source]) => formatOf(source, { name }) === format);
    const survives = ([name, source], changes, isTold) => {
      const bytes = damaged(source, changes);
      const options = { name, format: isTold ? format : undefined };
      try {
        const { rows, dimension } = readPolyhedron(bytes, options);
        expect(dimension > 0 && rows.every(({ length }) => length === dimension + 1)).toBe(true);
        const indices = meshOf(bytes, options)?.faces.flat() ?? [];
        expect(indices.filter((index) => !rows[index])).toEqual([]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message.replace(name, '')).toMatch(
          /^(?::\d+:|: byte \d+:|: .* byte \d+ is zero$)/,
        );
      }
    };
    fc.assert(fc.property(fc.constantFrom(...files), edits, fc.boolean(), survives), {
      numRuns: 1200,
      seed: 16,
    });
  },
);
