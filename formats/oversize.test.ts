import { afterEach, beforeEach, expect, test } from 'vitest';
import { LIMITS } from '../core/limits.js';
import { workspace } from '../testing/workspace.js';
import { readSource } from './read.js';

// With a lower limit, a file of a few megabytes shows that the count is exact.
const [USUAL, MOST] = [LIMITS.rows, 60_000];
beforeEach(() => void Object.assign(LIMITS, { rows: MOST }));
afterEach(() => void Object.assign(LIMITS, { rows: USUAL }));

const X = `0.${'7'.repeat(36)}`;

test.each([
  ['a.csv', 'Survey 2\n# 3\nx1,x2\n', `${X},1`, '\n', '\n'],
  ['a frame', `${' '.repeat(40)}u  v\n`, `0  ${X}  1`, '\n', ''],
  ['a.json', '{"dimension": 2, "points": [\n', `[\n${X},\n1\n]`, ',', ']}'],
  ['JSON objects', '[', `{"x": ${X}, "y": 1}`, ',', ']'],
  ['a.geojson', '{"type": "MultiPoint", "coordinates": [', `[${X}, 1]`, ',', ']}'],
  ['a.ext', 'V-representation\nbegin\n***** 3 real\n', `1 ${X} 1`, '\n', '\nend'],
  ['dense cdd', 'begin\n***** 20 integer\n', `1${' 0'.repeat(19)}`, '\n', '\nend'],
  [
    'cdd after a wide matrix',
    `begin\n2000 40 integer\n${`1${' 0'.repeat(39)}\n`.repeat(2000)}end\nbegin\n***** 2 real\n`,
    `1 ${X}`,
    '\n',
    '\nend',
  ],
  ['a.wkt', 'MULTIPOINT (', `(${X} 1)`, ', ', ')'],
  ['a.obj', 'vn 0 0 1\n', `v ${X} 1 1`, '\n', '\nf 1 2 3'],
  ['a.xyz', '', `${X} 1 1 255 0 0`, '\r\n', ''],
  ['NumPy', 'array([', `[${X}, 1.]`, ',\n', '], dtype=float32)'],
  ['Julia', '[', `${X} 1`, '; ', ']'],
  ['MATLAB', 'P = [', `${X} 1`, '\n', '];'],
])(
  '%s is let through at the limit, and refused unread past it',
  (name, head, row, between, tail) => {
    const space = workspace();
    const load = (count) => {
      space.write(name, head + Array(count).fill(row).join(between) + tail);
      return readSource(space.path(name));
    };
    expect(load(MOST).length).toBeGreaterThan(MOST * row.length);
    expect(() => load(MOST + 1)).toThrow(/more rows than the limit of 60000/);
  },
);

test.each([
  ['', '1.5 ', ''],
  ['[[', '1,', '1]]'],
  ['[[', '1 ', ']]'],
  ['OFF\n70000 0 0\n', '1 2 3\n', ''],
])('what starts with %j and goes on with %j is refused unread', (head, unit, tail) => {
  const space = workspace({ long: head + unit.repeat(1_200_000) + tail });
  expect(() => readSource(space.path('long'))).toThrow(/the limit of/);
});
