// Meshes, geometry, point clouds and NumPy files.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { V } from '../testing/polyhedra.js';
import { SCIENTIFIC_PYTHON, testWithScipy } from '../testing/python.js';
import { CLOUDS, FACES, MESHES, npyFile } from '../testing/reader-samples.js';
import { workspace } from '../testing/workspace.js';
import { writeCdd } from './cdd-writer.js';
import { meshOf, readPolyhedron } from './read.js';

const CORNERS = writeCdd(V('1 0 0 0, 1 3 0 0, 1 0 -3/2 0, 1 0 0 7'));
const read = (source, name = 'f', options = {}) =>
  writeCdd(readPolyhedron(source, { name, ...options }));

test.each(Object.entries(MESHES))('%s has its points and faces, by any name', (name, source) => {
  for (const options of [{ name }, {}]) {
    const { points, faces } = meshOf(source, options);
    expect([writeCdd(points), faces]).toEqual([CORNERS, FACES]);
  }
  expect(read(source)).toBe(CORNERS);
});

test.each(Object.entries(CLOUDS))('%s has points, and no faces', (name, source) => {
  expect([read(source, name), meshOf(source, { name })]).toEqual([CORNERS, undefined]);
});

test.each([
  ['a.obj', 'v 0.1000000000000000000001 0 1e-30'],
  ['a.wkt', 'POINT Z (0.1000000000000000000001 0 1e-30)'],
  ['a.json', '{"type": "Point", "coordinates": [0.1000000000000000000001, 0, 1e-30]}'],
])('%s keeps every digit', (name, text) => {
  expect(read(text, name)).toBe(writeCdd(V('1 0.1000000000000000000001 0 1e-30')));
});

test.each([
  ['a.xyz', CLOUDS['colours.xyz'], /columns 1, 2, 3 .* other 3 are left out.*--columns/],
  ['a.obj', 'v 1 2 3 4', /^a.obj:1: .*weight/],
  ['a.wkt', 'POINT M (1 2 3)', /^a.wkt:1: the measure M/],
  ['a', '{"type": "Feature",\n"geometry": null}', /^a:1: a feature with no geometry/],
])('%s says what it leaves out', (name, text, message) => {
  const warnings = [];
  readPolyhedron(text, { name, warn: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

const PLY = 'ply\nformat ascii 1.0\nelement vertex 4\nproperty int x\nproperty int y\n';
const SQUARE = 'end_header\n0 0\n1 0\n0 1\n1 1\n';

test('every second triangle of a strip is turned', () => {
  const strips = `${PLY}element tristrips 1\nproperty list int int vertex_indices\n${SQUARE}8 0 1 2 3 -1 3 1 0`;
  expect(meshOf(strips).faces).toEqual([
    [0, 1, 2],
    [2, 1, 3],
    [3, 1, 0],
  ]);
});

test.each([
  ['POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))', 6, /^f:1: this polygon has a hole/],
  ['POLYGON ((0 0, 9 0, 0 9, 0 0))\nPOINT (20 20)', 4, /^f:2: .* has both/],
])('%s is an input, but no hull', (text, count, message) => {
  expect(readPolyhedron(text).rows).toHaveLength(count);
  expect(() => meshOf(text, { name: 'f' })).toThrow(message);
});

const NAN = Buffer.from(new Float64Array([1, Number.NaN]).buffer);

test.each([
  ['a.obj', 'v 0 0 0\nv 1 0 0\nf 1 2 3', /^a.obj:3: there is no vertex 3/],
  ['a.obj', 'v 0 0 0\nf 0 1 1', /^a.obj:2: there is no vertex 0/],
  ['a.obj', 'v 0 0 0\nv 1 0', /^a.obj:2: this point has 2 coordinates/],
  ['a.obj', 'v 0 0 0\ncstype bezier', /^a.obj:2: free-form/],
  ['a.obj', 'v 0 0 0\nw 1 0 0', /^a.obj:2: "w" is no statement/],
  ['a.ply', `${PLY}${SQUARE}2 2`, /^a.ply:11: this line is one more/],
  ['a.ply', `${PLY}end_header\n0 0\n1 0 0\n1\n1 1`, /^a.ply:8: this line has more numbers/],
  ['a.ply', `${PLY}end_header\n0 0\n`, /^a.ply:7: the text stops here/],
  ['a.ply', MESHES['big.ply'].subarray(0, -1), /^a.ply: byte \d+: the file ends too early/],
  ['a.stl', MESHES['binary.stl'].subarray(0, -50), /^a.stl: byte 84: .*declares 4 triangles/],
  ['a.stl', MESHES['a.stl'].replace('endsolid a b\n', ''), /^a.stl:30: expected "facet" or/],
  ['a', 'POLYGON ((0 0, 1 0,\n0 1))', /^a:2: this ring is not closed/],
  ['a', 'LINESTRING (0 0, 1 0 0)', /^a:1: this point has 3 coordinates/],
  ['a', 'POINT Z (1 2)', /^a:1: a point here is 3 numbers/],
  ['a', 'CIRCULARSTRING (0 0, 1 1, 2 0)', /^a:1: curves are not read/],
  ['a', '{"type": "MultiPoint", "coordinates": [\n[1, 2],\n[3]]}', /^a:3: coordinates\[1\]: a pos/],
  ['a.xyz', '1 5 5 5\n2 6 6 7\n3 0 0 1', /^a.xyz:1: .*--columns 2,3,4/],
  ['a.xyz', '3\nwater\nO 0 0 0\nH 0 1 0', /^a.xyz:1: this declares 3 points/],
  ['a', npyFile("'<f8'", '1, 2', NAN), /^a: byte 78: NaN is not a finite number/],
  ['a', npyFile("'<f8'", '2, 2', NAN), /^a: byte 70: the header declares 32 bytes/],
  ['a', npyFile("'<f8'", '2,', NAN), /a flat list/],
  ['a', npyFile("'|O'", '1, 2', NAN), /the dtype "\|O"/],
  ['a.npz', Buffer.from('PK\x03\x04\0\0'), /Unzip it/],
])('refusal %# of %s names the place and the cause', (name, source, message) => {
  expect(() => read(source, name)).toThrow(message);
});

testWithScipy('what NumPy saves and prints, and what shapely writes, is read', () => {
  const space = workspace({
    'make.py': `
import json, numpy as np
from fractions import Fraction
from shapely.geometry import MultiPoint, mapping
p = np.random.default_rng(5).normal(size=(6, 3)) * 40
expected = {}
def note(name, a):
    expected[name] = ', '.join('1 ' + ' '.join(str(Fraction(x)) for x in row) for row in a)
for i, a in enumerate([p, np.asfortranarray(p), p.astype('>f4'), p.astype('f2') / 2**18, p.astype('>i2'),
                       p.astype('i8') * 2**55 + 1, abs(p).astype('u1'), p > 0]):
    with open(f'{i}.npy', 'wb') as f: np.lib.format.write_array(f, a, version=(i % 3 + 1, 0))
    note(f'{i}.npy', a.tolist())
np.save('cv.npy', np.asfortranarray(p.reshape(6, 1, 3))); note('cv.npy', p.tolist())
fields = np.dtype([('y', 'i1'), ('x', 'f8')], align=True)
np.save('fields.npy', np.array([(1, 0.1), (-3, 4)], fields)); note('fields.npy', [(0.1, 1), (4, -3)])
q = np.round(p * 8) / 8
hull = MultiPoint(q[:, :2]).convex_hull
wide = np.tile(q, 12)
for name, text, a in [('print', str(wide), wide), ('repr', repr(wide.astype('f4')), wide),
                      ('cv', repr(q.reshape(6, 1, 3)), q), ('matrix', repr(np.matrix(q)), q),
                      ('wkt', MultiPoint(q).wkt, q), ('ring', hull.wkt, hull.exterior.coords[:-1]),
                      ('geojson', json.dumps(mapping(hull)), hull.exterior.coords[:-1])]:
    open(name, 'w').write(text); note(name, np.array(a).tolist())
print(json.dumps(expected))`,
  });
  const { out, err } = space.shell(`${SCIENTIFIC_PYTHON} make.py`);
  const expected = Object.entries(JSON.parse(out || '{}'));
  expect(expected, err).toHaveLength(17);
  for (const [name, rows] of expected)
    expect(read(readFileSync(space.path(name))), name).toBe(writeCdd(V(rows)));
});
