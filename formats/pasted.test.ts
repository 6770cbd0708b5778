// Arrays and tables as people paste them, and the inequalities among them.
import { describe, expect, test } from 'vitest';
import { H, V } from '../testing/polyhedra.js';
import { PASTED, SYSTEMS } from '../testing/reader-samples.js';
import { writeCdd } from './cdd-writer.js';
import { readPolyhedron } from './read.js';

function heard(text, options) {
  const warnings = [];
  const warn = (warning) => warnings.push(warning);
  return { cdd: writeCdd(readPolyhedron(text, { name: 'f', warn, ...options })), warnings };
}
const read = (text, options) => heard(text, options).cdd;

test.each(Object.entries(PASTED))('%s', (_, text) => {
  expect(read(text)).toBe(writeCdd(V('1 1 -5/2, 1 30 4, 1 5 6')));
});

test.each(Object.entries(SYSTEMS))('inequalities: %s', (_, text) => {
  expect(read(text)).toBe(writeCdd(H('3 -1 -2, 6 4 -5, -9 -7 -8')));
});

test.each([
  'A_ub = [[1, 2]]\nb_ub = [3]\nA_eq = [[4, 5]]\nb_eq = [6]',
  'Aeq = [4 5]; beq = 6; A = [1 2]; b = 3;',
  '1 2 <= 3\n4 5 = 6',
])('%j has an equation', (text) => {
  expect(read(text)).toContain('linearity 1 2\nbegin\n2 3 rational\n3 -1 -2\n6 -4 -5\n');
});

test('a table that is printed in blocks of columns is one table', () => {
  const rows = writeCdd(V('1 1 2 3, 1 4 5 6'));
  expect(read('   0  1  \\\na  1  2   \nb  4  5   \n\n   2  \na  3  \nb  6  ')).toBe(rows);
  expect(
    read('     [,1] [,2]\n[1,]    1    2\n[2,]    4    5\n     [,3]\n[1,]    3\n[2,]    6'),
  ).toBe(rows);
  expect(read('   p  q  \\\n0  1  2   \n1  4  5   \n\n   r  \n0  3  \n1  6  ')).toBe(rows);
});

test.each([
  '[[1 2]\n [3 4]\n ...\n [7 8]]',
  'array([[1, 2, ..., 8, 9],\n       [1, 2, ..., 8, 9]])',
  '[[1, 2], [3, 4], ...\n [7, 8]]',
  '[(1, 2), (3, 4), \u2026]',
  '      x    y\n0   1.0  2.0\n..  ...  ...\n99  3.0  4.0\n\n[100 rows x 2 columns]',
  '   a  ...  z\n0  1  ...  2\n1  3  ...  4',
  '30\u00d72 Matrix{Int64}:\n 1  2\n \u22ee\n 3  4',
  '     [,1] [,2]\n[1,]    1    2\n [ reached getOption("max.print") -- omitted 9 rows ]',
  '# A tibble: 12 x 2\n      x     y\n  <dbl> <dbl>\n1     1     2\n# i 11 more rows',
  '1,2\n3,4\n...\n',
  '<POLYGON ((0 0, 1 0, 1 1, 0.5 1.2...>',
])('%j is refused as shortened', (text) => {
  expect(() => read(text)).toThrow(/^f:\d+: this printout is shortened/);
});

test.each([
  ['[[1 2]\n [3 4 5]]', /^f:2: this row has 3 numbers, but the first has 2/],
  ['[[1. 2.]\n [3. nan]]', /^f:2: "nan" is not a number/],
  ['[[1 2]\n [3 4]', /^f:2: the "\[" of line 1 is not closed/],
  ['[(1, 2), (3, sqrt(2))]', /^f:1: "sqrt" is not read/],
  ['[(1, 2), (3, 4-1)]', /^f:1: expected a comma/],
  ['[(1, 2), (3, 4 -1)]', /^f:1: .*commas between some items/],
  ['[1 - 2; 3 4]', /^f:1: expected a number/],
  ['np.array([[1, 2], [3, 4]]) * 2', /^f:1: expected a number or a list, found "\*"/],
  ['np.array([[1, 2], [3, 4]]).cumsum()', /^f:1: ".cumsum" is not read/],
  ['[[1,2] [3,4]]', /^f:1: lists side by side/],
  ['np.array([1, 2, 3, 4])', /^f:1: a flat list/],
  ['[[[1, 2], [3, 4]], [[5, 6], [7, 8]],]', /^f:1: this array has the shape 2 x 2 x 2/],
  ['matrix(c(1, 2, 3), ncol = 2)', /^f:1: 3 numbers do not fill/],
  ['cbind(c(1, 2), c(3))', /has 1 numbers, but the first has 2/],
  ['P = [1 2; 3 4]\nQ = [5 6; 7 8]', /^f:1: there are 2 values here/],
  ['A = [1 2; 3 4]\nb = [5]', /^f:2: A has 2 rows, but b has 1/],
  ['G = [1 2]\nh = [3]\nA = [4 5]\nb = [6]', /^f:1: there are 4 values here/],
  ['int p[2][3] = {{1, 2}, {3, 4}};', /^f:1: the rows are declared with 3/],
  ['{0 1 2}\n{1 2 3}', /^f:1: .*incidence list/],
  ['[(1.0f32, 2)]', /^f:1: "1.0f32" is not a number/],
  ['x + y <= 1\nx - y <= 2', /^f:1: an inequality is read as/],
  ['-2 x + 3 y <= 1\n4 x + 5 y <= 2', /^f:1: an inequality is read as/],
  ['a1,a2,b\n1,2,\n3,4,', /^f:1: there are 3 headings/],
  ['1 2 <= 3\n4 5 < 6', /^f:2: an inequality is read as/],
  ['fid,shape\n7,POINT (1 2)\n8,POINT (3 4)', /^f:2: a cell has WKT/],
  ['     2.5\n7  1.5\n8  3.5', /^f:2: this row has 2 cells/],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

describe('the meaning of rows', () => {
  const BARE = ['1 2 3\n4 5 6', '[[1, 2, 3], [4, 5, 6]]', '[1 2 3; 4 5 6]'];

  test.each(BARE)('%j is points, with one line that says so', (text) => {
    expect(heard(text)).toEqual({
      cdd: writeCdd(V('1 1 2 3, 1 4 5 6')),
      warnings: [expect.stringMatching(/^f: .*points in dimension 3\. .*--rows/)],
    });
  });

  test.each([
    ['points', V('1 1 2 3, 1 4 5 6')],
    ['cdd', H('1 2 3, 4 5 6')],
    ['ab', H('3 -1 -2, 6 -4 -5')],
    ['qhull', H('-3 -1 -2, -6 -4 -5')],
  ])('%s settles it', (rows, expected) => {
    for (const text of BARE)
      expect(heard(text, { rows })).toEqual({ cdd: writeCdd(expected), warnings: [] });
  });

  test.each(['x,y\n1,2', 'x1,x2\n1,2', 'b,a1\n1,2', '[{"x": 1, "y": 2}]', '1 2 <= 3'])(
    '%j leaves no doubt',
    (text) => expect(heard(text).warnings).toEqual([]),
  );

  test.each(['a1,a2,b\n1,2,3', 'A = [1 2]\nb = [3]'])('%j says how it is read', (text) => {
    expect(heard(text).warnings).toEqual([
      expect.stringMatching(/a\.x <= b in dimension 2.*--rows/),
    ]);
    expect(read(text, { rows: 'qhull' })).toBe(writeCdd(H('-3 -1 -2')));
  });

  test('with A and b, cdd means b + A x >= 0', () => {
    expect(read('A = [1 2]\nb = [3]', { rows: 'cdd' })).toBe(writeCdd(H('3 1 2')));
  });

  test.each([
    'nx,ny,offset\n1,2,3',
    'x,y,rhs\n1,2,3',
    'x1,x2,b\n1,2,3',
    'a2,a1,b\n1,2,3',
    '# the inequalities\n1 2 3',
    'halfspaces = np.array([[1, 2, 3]])',
    '>>> hull.equations\narray([[1, 2, 3]])',
  ])('%j needs the flag', (text) => {
    expect(() => read(text)).toThrow(/^f:\d: .*--rows cdd/);
    expect(read(text, { rows: 'ab' })).toBe(writeCdd(H('3 -1 -2')));
  });

  test('a title about the vertices of inequalities is over points', () => {
    expect(read('# vertices of Ax <= b\n1 2')).toBe(writeCdd(V('1 1 2')));
  });

  test('a bare answer to points needs its own flag', () => {
    const answering = { kind: 'V', dimension: 2 };
    expect(() => read('1,2,3', { answering })).toThrow(/--answer-rows cdd/);
    expect(read('1,2,3', { answering, rows: 'qhull' })).toBe(writeCdd(H('-3 -1 -2')));
  });
});

test('a title over a first column that counts is kept apart, with a word of doubt', () => {
  const { cdd, warnings } = heard('Moment curve\n0 0 0\n1 1 1\n2 4 8', { rows: 'points' });
  expect(cdd).toBe(writeCdd(V('1 0 0 0, 1 1 1 1, 1 2 4 8')));
  expect(warnings).toEqual([expect.stringMatching(/only numbers the rows, give --columns/)]);
});
