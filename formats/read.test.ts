import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../core/errors.js';
import { withInputPath } from '../runners/shell.js';
import { V } from '../testing/polyhedra.js';
import { SAVINGS } from '../testing/reader-samples.js';
import { writeCdd } from './cdd-writer.js';
import { readCocircuits } from './cocircuit-list.js';
import { readIncidenceList } from './incidence-list.js';
import { readPolyhedron } from './read.js';
import { decodeText } from './text.js';

const BIG = '123456789012345678901';
const EXPECTED = writeCdd(V(`1 0 1/2, 1 -3/2 4, 1 ${BIG} 7`));
const read = (text, options) => writeCdd(readPolyhedron(text, { name: 'f', ...options }));

const SAMPLES = Object.entries({
  cdd: `V-representation\nbegin\n3 3 real\n1 0 .5\n1 -1.5 4\n1 ${BIG} 7\nend\n`,
  CSV: `0,0.5\n-1.5,4\n${BIG},7\n`,
  'CSV with spaces': `0, 0.5\n-1.5, 4\n${BIG}, 7`,
  'a title, headings and empty rows': `Survey, part 2\n\nx,y,\n0,0.5,\n,,\n-1.5,4,\n${BIG},7,\n`,
  quotes: `"x","y"\n"0","0.5"\n"-1.5","4"\n"${BIG}","7"\n`,
  'quoted decimal commas': `0,"0,5"\n"-1,5",4\n${BIG},7\n`,
  TSV: `x\ty\n0\t0.5\n-1.5\t4\n${BIG}\t7\n`,
  'TSV with decimal commas': `0\t0,5\n-1,5\t4\n${BIG}\t7\n`,
  columns: `# a comment\n  0   1/2\n-15e-1 +4\n${BIG} 7.\n`,
  'columns with decimal commas': `0 0,5\n-1,5 4\n${BIG} 7\n`,
  'columns under a title': `Points 2024\n0 0.5\n-1.5 4\n${BIG} 7\n`,
  semicolons: `x;y\n0;0,5\n-1,5;4\n${BIG};7\n`,
  'thousands separators': 'sep=;\n0;0,5\n-1,5;4\n123.456.789.012.345.678.901;7\n',
  'a column of names': `A,0,0.5\nB,-1.5,4\nC,${BIG},7\n`,
  'a column of ids': `id,x,y\n1,0,0.5\n2,-1.5,4\n3,${BIG},7\n`,
  'a data frame': `,0,1\n0,0,0.5\n1,-1.5,4\n2,${BIG},7\n`,
  pairs: `(0, 0.5)\n(-1.5, 4)\n(${BIG}, 7)\n`,
  rbox: `2 rbox 3 D2\n3\n0 0.5\n-1.5 4\n${BIG} 7\n`,
  'Qhull, wrapped': `2\n3 # points\n0 0.5 -1.5\n4 ${BIG} 7\n`,
  OFF: `nOFF\n2\n# c\n3 1 0\n0 0.5\n-1.5 4\n${BIG} 7\n2 0 1 255 0 0\n`,
  "Qhull's OFF": `2\n3 1 3\n0 0.5\n-1.5 4\n${BIG} 7\n2 0 1\n`,
  JSON: `[[0, 0.5], [-1.5, 4], [${BIG}, "7"]]`,
  'JSON objects': `{"name": "t", "points": [{"y": 0.5, "x": 0}, {"x": -1.5, "y": 4}, {"x": ${BIG}, "y": 7}]}`,
  'JSON rows': `{"kind": "V", "rows": [[1, 0, "1/2"], [2, -3, 8], [1, ${BIG}, 7]], "linearity": []}`,
});

test.each(SAMPLES)('%s reads the same however it is saved', (_, text) => {
  const results = Object.entries(SAVINGS).map(([name, save]) => [
    name,
    read(decodeText(save(text))),
  ]);
  expect(results.filter(([, result]) => result !== EXPECTED)).toEqual([]);
});

test('comments may be in Windows-1252', () => {
  expect(read(decodeText(Buffer.from(`* caf\u00e9 \u0096\n${SAMPLES[0][1]}`, 'latin1')))).toBe(
    EXPECTED,
  );
});

test('JSON has rays, lines, inequalities and equations', () => {
  expect(read('{"points": [[1]], "rays": [[2]], "lines": [[3]]}')).toContain(
    'linearity 1 3\nbegin\n3 2 rational\n1 1\n0 2\n0 3\n',
  );
  expect(read('{"equations": [[1, 2]], "inequalities": [[3, 4]]}')).toContain(
    'H-representation\nlinearity 1 2\nbegin\n2 2 rational\n3 4\n1 2\n',
  );
});

test.each([
  ['2 3\n0 0\n1 0\n0 1\n', /^f:1: .*--format/, { format: 'qhull' }, '1 0 0, 1 1 0, 1 0 1'],
  ['1\t1,234\n2\t3\n', /^f:1: .*--decimal/, { decimal: 'comma' }, '1 1 1.234, 1 2 3'],
  ['1;1.234\n2;3\n', /^f:1: .*--decimal/, { decimal: 'comma' }, '1 1 1234, 1 2 3'],
  ['x,y,weight\n1,2,3\n', /"weight".*--columns/, { columns: ['y', '1'] }, '1 2 1'],
])('%j is ambiguous until an option settles it', (text, message, options, rows) => {
  expect(() => read(text)).toThrow(message);
  expect(read(text, options)).toBe(writeCdd(V(rows)));
});

test.each([
  ['1,2\n3\n4,5\n', /^f:2: this row has 1 cells/],
  ['1\n3,4\n5,6\n7,8\n', /^f:2: this row has 2 cells, but line 1 has 1/],
  ['1,2x\n3,4\n', /^f:1: "2x" is not a number/],
  ['l,2\n3,4\n', /^f:1: "l" is not a number/],
  ['NaN,2\n3,4\n', /^f:1: "NaN"/],
  ['1,,2\n3,4,5\n', /^f:1: "" is not a number/],
  ['1\t\t2\n3\t4\t5\n', /^f:1: "" is not a number/],
  ['1;2,5\n3;4.5\n', /^f:2: .*decimal comma/],
  ['1,2\n3,4\ntotal\n', /^f:3: /],
  ['2\n3\n0 0\n1 1\n', /^f:1: .*declares 3 points/],
  ['3\n1000000000\n0 0 0\n', /^f:1: .*limit/],
  ['OFF\n1 1 0\n0 0 0\n', /^f:1: .*1 lines follow/],
  ['OFF\n1 1 0\n0 0 0\n3 0 0 1\n', /^f:4: there is no vertex 1/],
  ['[[1, 2],\n[3, 4]', /^f:2: not valid JSON/],
  ['[[1, 2], [3]]', /dimension/],
  ['[[1, null]]', /points\[0\]: null is not a number/],
  ['[[1e999999999]]', /limit/],
  ['{"pionts": [[1]]}', /Did you mean "points"/],
  ['['.repeat(100_000), /nested too deeply/],
])('refusal %# names the place and the cause', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

describe('any text gives a result or a clean error', () => {
  const pieces = [
    '\n',
    ' ',
    ',',
    ';',
    '\t',
    '"',
    '-',
    '.',
    '/',
    '0',
    '1',
    '2',
    '99999999999',
    'e',
    'x',
    '[',
    ']',
    '{',
    '}',
    '*',
    '#',
    '+',
    'begin\n',
    'end\n',
    'linearity ',
    'OFF\n',
    'null',
    '"rows":',
  ];
  const edit = fc.tuple(fc.nat(200), fc.nat(6), fc.constantFrom('', ...pieces));
  const damaged = fc
    .tuple(
      fc.constantFrom(...SAMPLES.map(([, text]) => text), '{0 1}\n{1 2}\n', '+0-\n0++\n'),
      fc.array(edit, { maxLength: 4 }),
    )
    .map(([text, edits]) =>
      edits.reduce((result, [at, length, piece]) => {
        const start = at % (result.length + 1);
        return result.slice(0, start) + piece + result.slice(start + length);
      }, text),
    );
  const texts = fc.oneof(
    damaged,
    damaged,
    fc.string({ unit: fc.constantFrom(...pieces), size: 'medium' }),
  );

  function survives(reader) {
    try {
      reader();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/^f:/);
    }
  }

  test.each([undefined, 'cdd', 'table', 'qhull', 'off', 'json'])('as %s', (format) => {
    const wellFormed = (text) => {
      const { rows, dimension } = readPolyhedron(text, { name: 'f', format });
      expect(dimension >= 1 && rows.every(({ length }) => length === dimension + 1)).toBe(true);
    };
    fc.assert(
      fc.property(texts, (text) => survives(() => wellFormed(text))),
      { numRuns: 3000 },
    );
  });

  test.each([readIncidenceList, readCocircuits])('with %o', (reader) => {
    fc.assert(
      fc.property(texts, (text) => survives(() => reader(text, 'f'))),
      { numRuns: 2000 },
    );
  });
});

test.each([
  ['cat {input}', "cat '/a b/it'\\''s'"],
  ['cat "{input}"', `cat ""'/a b/it'\\''s'""`],
  ["cat '{input}' \\\"{input}", "cat '''/a b/it'\\''s''' \\\"'/a b/it'\\''s'"],
])('a path stays one word in %s', (command, expected) => {
  expect(withInputPath(command, "/a b/it's")).toBe(expected);
});
