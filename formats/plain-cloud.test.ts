import { expect, test } from 'vitest';
import { fromDouble, parseNumber, toDouble } from '../core/arithmetic/numbers.js';
import { range } from '../core/lists.js';
import { MANY_POINTS } from '../core/polyhedra/cloud.js';
import { rowKey } from '../core/polyhedra/representation.js';
import { pointListOf } from '../core/polyhedra/stored-rows.js';
import { Dice } from '../generators/dice.js';
import * as LIST from './list.js';
import { formatOf, meshOf, readPolyhedron } from './read.js';

const dice = Dice.seeded(1);
const digits = (count) =>
  range(count)
    .map(() => dice.int(0, 9))
    .join('');
const ODD = [
  '0',
  '-0',
  '-0.0',
  '.5',
  '5.',
  '1e5',
  '-1.25E-7',
  '007.50',
  '9007199254740993',
  '1e+100',
];
const word = () =>
  dice.oneIn(9)
    ? dice.choose(ODD)
    : `${dice.choose(['', '-'])}${digits(dice.int(1, 3))}.${digits(dice.choose([4, 14, 16, 23, 24, 40]))}`;
const N = MANY_POINTS;
const POINTS = range(N).map(() => range(3).map(word));
const lines = (gap, prefix = '', end = '\n') =>
  POINTS.map((p) => `${prefix}${p.join(gap)}${end}`).join('');

const plyHead = (format, rest) =>
  `ply\nformat ${format} 1.0\ncomment a scan\nelement vertex ${N}\n${rest}end_header\n`;
const AXES = 'property float x\nproperty float y\nproperty float z\n';
const FACES = 'element face 2\nproperty list uchar int vertex_indices\n';

const FILES = {
  'a.txt': `3 rbox ${N} D3\n${N}\n${lines(' ', '', ' \n')}`,
  'b.txt': lines('\t', '', '\r\n'),
  'c.xyz': lines('  ', ' ').trimEnd(),
  'd.csv': `x,y,z\n${lines(', ')}\n`,
  'e.ext': `cloud\nV-representation\nbegin\n${N} 4 real\n${lines(' ', '1 ')}end\n`,
  'f.off': `OFF\n${N} 2 0\n${lines(' ')}3 0 1 2\n4 3 2 1 ${N - 1}\n`,
  'g.obj': `# cloud\no hull\n${lines(' ', 'v ')}f 1 2 3\nf 4 3 2 ${N}`,
  'h.ply': `${plyHead('ascii', `${AXES}property uchar red\n${FACES}`)}${lines(' ', '', ' 255\n')}3 0 1 2\n4 3 2 1 ${N - 1}\n`,
};

function outcome(read) {
  const warnings = [];
  try {
    const { kind, rows, linearity } = read((text) => warnings.push(text));
    return { kind, rows: rows.map(rowKey).join(), linearity, warnings };
  } catch (error) {
    return error.message;
  }
}

function expectAsUsual(text, options) {
  const usual = (warn) => ({ ...LIST })[formatOf(text, options)].read(text, { ...options, warn });
  expect(outcome((warn) => readPolyhedron(text, { ...options, warn }))).toEqual(outcome(usual));
}

test.each(Object.keys(FILES))('%s is read the short way, to the same points', (name) => {
  const { doubles, spelling } = pointListOf(readPolyhedron(FILES[name], { name }));
  expect(spelling).toBeDefined();
  const errors = POINTS.flat().map((text, at) => {
    const x = toDouble(parseNumber(text));
    return x === 0 ? Math.abs(doubles[at]) : Math.abs(doubles[at] / x - 1);
  });
  expect(Math.max(...errors)).toBeLessThan(2 ** -50);
  expectAsUsual(FILES[name], { name });
});

test.each(['f.off', 'g.obj', 'h.ply'])(
  'so are the faces of %s, unless an index is out of range',
  (name) => {
    expect(meshOf(FILES[name], { name }).faces).toEqual([
      [0, 1, 2],
      [3, 2, 1, N - 1],
    ]);
    const text = FILES[name].trimEnd().replace(/\d+$/, (last) => Number(last) + 1);
    expect(() => meshOf(text, { name })).toThrow(/there is no vertex/);
  },
);

test('a slip in the middle of a long file meets the usual reader', () => {
  const slips = [
    '1e',
    '-',
    '.',
    '1.2.3',
    '1-2',
    'nan',
    '1/3',
    '1e999',
    '1 2',
    '',
    '+1',
    '1,5',
    '4\n',
  ];
  const [middle] = POINTS.slice(N / 2).flatMap((point) =>
    point.filter(({ length }) => length > 20),
  );
  for (const [k, slip] of slips.entries()) {
    for (const name of Object.keys(FILES).filter((_, i) => (i + k) % 3 === 0))
      expectAsUsual(FILES[name].replace(middle, slip), { name });
  }
});

test.each([
  ['columns in another order', `y,x,z\n${lines(',')}`, {}],
  ['a column of labels', `id,x,y\n${lines(',')}`, {}],
  ['inequalities', lines(' '), { rows: 'ab' }],
  ['chosen columns', lines(' '), { columns: ['3', '1'] }],
  ['a count that is off', FILES['a.txt'].replace(`\n${N}\n`, `\n${N + 1}\n`), {}],
  [
    'a header that looks like a point',
    `2 ${N}\n${POINTS.map(([x, y]) => `${x} ${y}\n`).join('')}`,
    {},
  ],
  ['equations', FILES['e.ext'].replace('V-representation', 'linearity 1 1'), {}],
  ['options after the end', `${FILES['e.ext']}linearity 1 1\n`, {}],
])('a long file with %s means what a short one does', (_, text, options) => {
  expectAsUsual(text, { name: 'input', ...options });
});

test('a long NumPy array is held in doubles, unless one is no number', () => {
  const values = Float64Array.from(POINTS.flat(), Number);
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${N}, 3)}`.padEnd(118);
  const head = Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}`, 'latin1');
  const read = () => readPolyhedron(Buffer.concat([head, Buffer.from(values.buffer)]));
  expect(pointListOf(read()).doubles).toEqual(values);
  expect(read().rows.flatMap((row) => row.slice(1))).toEqual(Array.from(values, fromDouble));
  values[N] = Number.NaN;
  expect(read).toThrow(/byte \d+: NaN is not a finite number/);
});

const DOUBLES = POINTS.map((point) => point.map(Number));
const JSONS = {
  lists: JSON.stringify(DOUBLES),
  indented: JSON.stringify({ points: DOUBLES.map(([x, y]) => [x, y]) }, null, 2),
  objects: `${JSON.stringify(DOUBLES.map(([x, y, z]) => ({ x, y, z })))}\n`,
};

test.each(Object.keys(JSONS))('JSON in %s is read the short way, unless it has a slip', (key) => {
  const [text, name] = [JSONS[key], 'a.json'];
  expect(pointListOf(readPolyhedron(text, { name })).spelling).toBeDefined();
  expectAsUsual(text, { name });
  const middle = String(DOUBLES.slice(N / 2).find(([x]) => String(x).length > 15)[0]);
  for (const slip of ['.5', '5.', '007', '-.5', '1e', 'null', '"1/3"', '1,2', '', ' 1', '1],[2'])
    expectAsUsual(text.replace(middle, slip), { name });
  for (const end of [-1, -2, -3, -9]) expectAsUsual(text.trimEnd().slice(0, end), { name });
  expectAsUsual(`${text}]`, { name });
});

test.each([
  [
    'keys in another order',
    JSONS.objects.replace(/"[yz]"/g, (k) => (k === '"y"' ? '"z"' : '"y"')),
    {},
  ],
  ['rays too', JSONS.indented.replace(/}$/, ', "rays": [[1, 0]]}'), {}],
  ['inequalities', JSONS.lists, { rows: 'ab' }],
])('long JSON with %s means what short JSON does', (_, text, options) => {
  expectAsUsual(text, { name: 'a.json', ...options });
});

test('a long binary PLY file is held in doubles, unless one is no number or it is cut short', () => {
  const fields = 'property uchar red\nproperty double y\nproperty float x\nproperty short z\n';
  const head = Buffer.from(plyHead('binary_big_endian', `${fields}${FACES}`));
  const points = DOUBLES.map(([x, y], i) => [Math.fround(x % 1e30), y, i - 1000]);
  const body = Buffer.alloc(15 * N + 26);
  points.forEach(([x, y, z], i) => {
    body.writeDoubleBE(y, 15 * i + 1);
    body.writeFloatBE(x, 15 * i + 9);
    body.writeInt16BE(z, 15 * i + 13);
  });
  for (const at of [15 * N, 15 * N + 13]) body[at] = 3;
  body.writeInt32BE(N - 1, body.length - 4);
  const read = (length) => meshOf(Buffer.concat([head, body.subarray(0, length)]));
  const mesh = read();
  expect([...pointListOf(mesh.points).doubles]).toEqual(points.flat());
  expect(mesh.points.rows.flatMap((row) => row.slice(1))).toEqual(points.flat().map(fromDouble));
  expect(mesh.faces.flat()).toEqual([0, 0, 0, 0, 0, N - 1]);
  expect(() => read(15 * N - 1)).toThrow(/ends too early/);
  body.writeFloatBE(Number.NaN, 15 * 7 + 9);
  expect(read).toThrow(`byte ${head.length + 15 * 7 + 9}: NaN is not a finite number`);
});

test('the order of the columns holds where the first and last points do not show it', () => {
  const padding = range(40).map(() => [0, 0, 0]);
  const points = [...padding, ...range(N).map((i) => [i, i, i === N / 2 ? 7 : i]), ...padding];
  const table = points.map((point) => `${point}\n`).join('');
  expectAsUsual(`x,z,y\n${table}`, { name: 'a.csv' });
  expectAsUsual(`z,y,x\n${table}`, { name: 'a.csv' });
  expectAsUsual(table, { name: 'a.csv', columns: ['1', '3', '2'] });
  expectAsUsual(JSON.stringify(points.map(([x, z, y]) => ({ x, z, y }))), { name: 'a.json' });
  const apart = table.replace(/^(\d+),\d+/gm, (_, x) => `${x},${2 * x}`);
  expectAsUsual(`x,z,y\n${apart}`, { name: 'a.csv' });
  expect(pointListOf(readPolyhedron(`x,y,z\n${apart}`)).spelling).toBeDefined();
});
