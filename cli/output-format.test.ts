import { expect, test } from 'vitest';
import { writeCdd } from '../formats/cdd-writer.js';
import { meshOf, readPolyhedron } from '../formats/read.js';
import { family, H, sortedRows, V } from '../testing/polyhedra.js';
import { BIN, workspace } from '../testing/workspace.js';

const FILES = {
  'box.ine': writeCdd(H('0 1 0 0, 0 0 1 0, 0 0 0 1, 3 -1 0 0, 5 0 -2 0, 7 0 0 -1')),
  'third.ine': writeCdd(H('0 1 0 0, 0 0 1 0, 0 0 0 1, 1 -3 -1 -1')),
  'open.ine': writeCdd(H('0 1 0 0, 0 0 1 0, 0 0 0 1, 4 0 0 1')),
  'roof.ext': writeCdd(V('1 1 1 1, 1 0 0 0, 1 6 0 0, 1 6 4 0, 1 0 4 0, 1 3 2 5')),
  'cross.ext': writeCdd(family('cross-polytope 4', 'V')),
  'points.txt': '2\n3\n0 0\n4 0\n0 3\n',
  'either.txt': '2 3\n0 0\n4 0\n0 3\n',
  'points.json': '{"points": [[0, 0], [4, 0], [0, 3]]}',
};
const NOTE = /^hullcheck: --format \w+ names the input here; --output-format chooses the output\n$/;

test.each([
  ['either.txt --format qhull', /^H-representation\nbegin\n3 3/, NOTE],
  ['points.json --format json', /^H-representation/, NOTE],
  ['either.txt --format qhull --json', /^\{"kind":"H"/, /^$/],
  ['either.txt --format qhull --output-format porta', /^DIM = 2/, /^$/],
  ['either.txt --input-format qhull --format json', /^\{"kind":"H"/, /^$/],
  ['points.txt --format cdd', /^H-representation/, /^$/],
  ['box.ine --format qhull', /^3 hullcheck\n8\n/, /^$/],
  ['box.ine --format normaliz', /^amb_space 3\nvertices 8\n/, /^$/],
  ['third.ine --format off', /^0\.3333333333333333 0 0$/m, /"1\/3" is rounded/],
  ['open.ine --task irredundant --format normaliz', /^inhom_inequalities 3$/m, /^$/],
  ['box.ine --task projection --keep 2 --format porta', /^\+2x1 <= 5$/m, /^$/],
  ['third.ine --task arrangement --format qhull', /^3 hullcheck\n4\n/, /rounded/],
])('solve %s', (words, out, err) => {
  expect(workspace(FILES).run('solve', ...words.split(' '))).toEqual({
    code: 0,
    out: expect.stringMatching(out),
    err: expect.stringMatching(err),
  });
});

test.each([
  ['solve open.ine --format csv', /unbounded/],
  ['solve open.ine --format off', /unbounded/],
  ['solve cross.ext --format obj', /only dimension 3, and this is dimension 4/],
  ['solve box.ine --format porta --incidence', /no place for --incidence/],
  ['solve box.ine --json --output-format csv', /different things/],
  ['solve box.ine --format normalis', /Did you mean "normaliz"/],
  ['solve roof.ext --task edges --format csv', /cannot be written as csv/],
  ['generate cube 3 --format table', /unknown output format "table"/],
])('%s is refused, with nothing printed', (words, cause) => {
  expect(workspace(FILES).run(...words.split(' '))).toEqual({
    code: 2,
    out: '',
    err: expect.stringMatching(cause),
  });
});

test.each([
  ['roof.ext', 'obj', '--task mesh', [5, 5]],
  ['box.ine', 'off', '', [8, 6]],
  ['cross.ext', 'off', '', [8, 16]],
])('the mesh of %s in %s is proven', (input, format, task, counts) => {
  const { shell, read } = workspace(FILES);
  const command = `'${BIN}' solve - --format ${format} < ${input} > a && '${BIN}' verify ${input} a ${task}`;
  expect(shell(command)).toMatchObject({ code: 0, err: '' });
  const { points, faces } = meshOf(read('a'));
  expect([points.rows.length, faces.length]).toEqual(counts);
});

test('generate gives points where the format is known for them', () => {
  const { out } = workspace().run('generate', 'cube', '3', '--format', 'qhull');
  expect(sortedRows(readPolyhedron(out))).toEqual(sortedRows(family('cube 3', 'V')));
});

test('a search in parallel is written in any format', () => {
  const { run } = workspace(FILES);
  const [one, two] = ['1', '2'].map((n) => run('solve', 'box.ine', '--format=csv', '--threads', n));
  expect(two).toMatchObject({ code: 0, err: '' });
  expect(two.out.split('\n').sort()).toEqual(one.out.split('\n').sort());
  expect(two.out).toContain('3,2.5,7');
});
