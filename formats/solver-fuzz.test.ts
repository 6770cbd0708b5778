// The readers of other solvers' files, on damaged, re-saved and oversized ones.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../core/errors.js';
import { contents, lines, SOLVER_FILES } from '../testing/solver-files.js';
import * as LIST from './list.js';
import { readPolyhedron } from './read.js';

const FORMATS = { ...LIST };

const INSERTS = [
  ...'\n \n \t;,:[](){}"/*-+.=<>~#x019e',
  ...['', '', '1e999', '99999999999', '1/0', 'null', 'sparse', 'end', 'END', 'begin', '__proto__'],
];

/** Each edit replaces a stretch of the text with a sign, a word, or another stretch. */
const edits = fc.array(
  fc.record({
    place: fc.nat(999),
    length: fc.oneof(fc.nat(2), fc.nat(25)),
    insert: fc.oneof(fc.constantFrom(...INSERTS), fc.constantFrom(...INSERTS), fc.nat(999)),
  }),
  { minLength: 1, maxLength: 3 },
);

function edited(text, { place, length, insert }) {
  const start = place % text.length || 0;
  const added = typeof insert === 'string' ? insert : text.slice(insert % text.length).slice(0, 12);
  return text.slice(0, start) + added + text.slice(start + length);
}

describe.each(Object.entries(SOLVER_FILES))('%s', (format, files) => {
  test('a damaged file gives a polyhedron, or an error with a line number', () => {
    const texts = fc.constantFrom(...files.map(([text]) => lines(text)));
    const kinds = fc.constantFrom(undefined, 'H', 'V');
    let values = 0;
    fc.assert(
      fc.property(texts, edits, kinds, (text, changes, kind) => {
        const damaged = changes.reduce(edited, text);
        const options = { name: 'f', answering: kind && { kind, dimension: 2 } };
        expect(FORMATS[format].countRows?.([damaged], options) ?? 0).not.toBeNaN();
        let result = {};
        try {
          result = FORMATS[format].read(damaged, options);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          return void expect(error.message).toMatch(/^f:[1-9]\d*: (?!.*(?:undefined|NaN))/);
        }
        const { kind: found, dimension, rows, linearity } = result;
        expect(dimension >= 1 && rows.every(({ length }) => length === dimension + 1)).toBe(true);
        expect(linearity.every((i) => found === 'H' || rows[i][0].n === 0n)).toBe(true);
        values++;
      }),
      { seed: 16, numRuns: 1000 },
    );
    expect(values).toBeGreaterThan(20);
  });

  test.each([
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['blank lines and indents', (text) => `\n${text.replaceAll('\n', ' \n\n\t')}`],
    ['capitals', (text) => (text[0] === '{' ? text : text.toUpperCase())],
    ['small letters', (text) => (text[0] === '{' ? text : text.toLowerCase())],
    ['typographic signs', (text) => text.replaceAll(' ', '\u00a0').replaceAll('-', '\u2212')],
  ])('%s change nothing', (_, resave) => {
    for (const [text, meaning] of files)
      expect(contents(readPolyhedron(resave(lines(text)))), text).toEqual(contents(meaning));
  });
});

test.each([
  ['cdd', 'begin|***** 3 rational', '1 2|3 # 4 5 6', 'end|maximize|0 1 1'],
  ['normaliz', '/* cone 9 */ amb_space 2 grading [1 1] cone [', '[1 2]', ']'],
  ['normaliz', 'amb_space 2|cone 12|inequalities 8', '', ''],
  ['porta', 'DIM = 2|VALID|0 0|INEQUALITIES_SECTION', 'x1 <= 1', 'END|1 2'],
  ['polymake', 'POINTS', '1 2', `VERTICES_IN_FACETS${'|{0}'.repeat(30)}`],
  ['polymake', '{"_info": {"a": [1]}, "POINTS": [', '["1", "2"],', '{"cols": 2}]}'],
])('the rows of %s are counted before they are held: %j', (format, start, row, end) => {
  const pieces = [start, ...new Array(20).fill(row), end].map(lines);
  expect(FORMATS[format].countRows(pieces, { name: 'f' })).toBe(20);
});
