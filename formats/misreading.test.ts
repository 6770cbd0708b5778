// Files that a lenient reader would take for another polyhedron without a word.
import { expect, test } from 'vitest';
import { V } from '../testing/polyhedra.js';
import { writeCdd } from './cdd-writer.js';
import { readPolyhedron } from './read.js';

const read = (text, options) => writeCdd(readPolyhedron(text, { name: 'f', ...options }));
const MATRIX = 'begin\n2 2 integer\n1 1\n1 -1\nend\n';

test.each([
  ['headings in another order', 'y,x\n-2,-1\n4000,3'],
  ['headings with units', 'Y (mm);X [mm]\n-2;-1\n4000;3'],
  ['headings in a comment', '# id y x\n1 -2 -1\n2 4000 3'],
  ['a column headed #', '#,x,y\n1,-1,-2\n2,3,4000'],
  ['a column of named ids', 'point_id,a,b\n1,-1,-2\n2,3,4000'],
  ['a title that names the axes', 'values of x and y\n-1 -2\n3 4000'],
  ['a semicolon after each row', '-1,-2;\n3,4000;'],
  ['a comment after each row', '-1 -2 # row 1\n3 4000 # row 2'],
  ['rows in brackets', '[-1, -2],\n[3, 4000]'],
  ['spaces between thousands in a TSV', '-1\t-2\n3\t4 000'],
  ['marks of direction', '\u200e-1,\u200e-2\n3,4000'],
  ['em dashes', '\u20141,\u20142\n3,4000'],
  ['Ctrl-Z at the end', '-1,-2\r\n3,4000\r\n\x1a'],
  ['an invisible mark in cdd', '\u200bV\u2014representation\nbegin\n2 3\n1 -1 -2\n1 3 4000\nend'],
])('%s', (_, text) => {
  expect(read(text)).toBe(writeCdd(V('1 -1 -2, 1 3 4000')));
});

test.each([
  ['x,y\n1,\n3,', /^f:1: there are 2 headings, but the rows have 1 cells/],
  ['x;y\n1,5;\n2,5;', /^f:1: there are 2 headings/],
  ['x,y\n1,5,2,5\n3,5,4,5', /^f:1: there are 2 headings/],
  ['"x" "y"\n"4" 5 6\n"2" 7 8', /^f:1: there are 2 headings.*--columns/],
  ['x (m),y (m),weight\n1,2,3', /"weight"/],
  ['1 250\t2\n3 100\t4', /^f:2: "3 100" can be one number or several/],
  ['name,x,y\nA,1,2\nB,3,4\nTotal,4,6', /^f:4: the row "Total" looks like a summary/],
  ['1,2\n#DIV/0!,4\n5,6', /^f:2: "#DIV\/0!" is not a number/],
  ['#N/A,#N/A\n3,4', /^f:1: "#N\/A" is not a number/],
  ['x,y\nn/a,n/a\n3,4', /^f:2: "n\/a" is not a number/],
  ['1,$2\n3,$4', /^f:1: "\$2" is not a number/],
  ['x,y\n1,a\n3,b', /^f:2: "a" is not a number/],
  ['{"inequalities": [[1, 2]], "linearity": [0]}', /"linearity" goes with "rows"/],
  ['{"kind": "H", "points": [[1, 2]]}', /"kind" is "H"/],
  ['{"points": null, "dimension": 2}', /"points"/],
  [`Vrepresentation\n${MATRIX}`, /^f:1: are the rows points/],
  [`V-rperesentation\n${MATRIX}`, /^f:1: are the rows points/],
  [`segment V-representation\n${MATRIX}`, /^f:1: are the rows points/],
  [`linearity=1 1\n${MATRIX}`, /^f:1: write "linearity/],
  [`H-representation linearity 1 1\n${MATRIX}`, /^f:1: write "linearity/],
  [`non-negative\n${MATRIX}`, /^f:1: write "nonnegative"/],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('free text may speak of the other representation', () => {
  expect(read(`made from a V-representation\nH-representation\n${MATRIX}`)).toBe(read(MATRIX));
});

test("columns by number settle R's row names", () => {
  expect(read('"x" "y"\n"1" 5 6', { columns: ['2', '3'] })).toBe(writeCdd(V('1 5 6')));
});

test.each([
  ['a,b\n1,2,3', '1 1 2 3', /^f:1: there are 2 headings.*title/],
  ['3,2\n0,0\n1,0\n0,1', '1 3 2, 1 0 0, 1 1 0, 1 0 1', /^f:1: .*if it counts the rows/],
])('%j is read with a warning', (text, rows, message) => {
  const warnings = [];
  expect(read(text, { rows: 'points', warn: (warning) => warnings.push(warning) })).toBe(
    writeCdd(V(rows)),
  );
  expect(warnings).toEqual([expect.stringMatching(message)]);
});
