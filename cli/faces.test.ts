import { expect, test } from 'vitest';
import { writeCdd } from '../formats/cdd-writer.js';
import { family, H } from '../testing/polyhedra.js';
import { workspace } from '../testing/workspace.js';

const FILES = {
  'cube.ine': writeCdd(family('cube 3', 'H')),
  'cube.ext': writeCdd(family('cube 3', 'V')),
  'box.ine': writeCdd(H('1 1 0 0, 1 -1 0 0, 1 0 1 0, 1 0 -1 0, 1 0 0 1')),
  'km.inc': '{1 2 3 4}\n{1 2 7 8}\n{1 4 5 8}\n{2 3 6 7}\n{3 4 5 6}\n{5 6 7 8}\n',
  'open.inc': '0 1 2\n0 1 3\n0 2 4\n0 3 4\n1 2 5\n1 3 5\n2 4 5\n',
};
const run = (...args) => workspace(FILES).run(...args);
const json = (line) => JSON.parse(run(...line.split(' ')).out);

test('nodes are labelled by vertices, by facets or by both', () => {
  expect(json('faces km.inc --diagram json --labels both').nodes).toContainEqual({
    dimension: 1,
    vertices: [7, 8],
    facets: [1, 5],
  });
  const { nodes, inequalities } = json('faces cube.ine --diagram json --labels facets');
  expect(nodes).toContainEqual({ dimension: 2, facets: [0] });
  expect(inequalities).toEqual(family('cube 3', 'H').rows.map((row) => row.map(String)));
  expect(run('faces', 'km.inc', '--diagram', 'dot', '--labels', 'both').out).toContain(
    '[label="{7 8}\\n[1 5]"]',
  );
});

test('depth first, the faces are the same', () => {
  const [whole, streamed] = ['', ' --depth-first'].map((flag) =>
    json(`faces km.inc --diagram json --labels both${flag}`),
  );
  const texts = ({ nodes }) => nodes.map((node) => JSON.stringify(node)).sort();
  expect(texts(streamed)).toEqual(texts(whole));
  expect(json('faces cube.ext --depth-first --json')).toEqual({
    dimension: 3,
    fVector: [8, 12, 6],
    faces: 28,
  });
});

test.each([
  ['faces open.inc --depth-first', /open.inc: these are not all the facets/],
  ['faces cube.ine --depth-first --diagram dot', /no arcs/],
  ['faces cube.ine --labels facets', /--diagram/],
  ['solve cube.ext --task completeness --against cube.ext', /both are V-representations/],
])('%s is refused', (line, message) => {
  expect(run(...line.split(' '))).toMatchObject({ code: 2, err: expect.stringMatching(message) });
});

test('solve decides completeness from coordinates, in either order', () => {
  expect(json('solve cube.ext --task completeness --against cube.ine').complete).toBe(true);
  expect(json('solve box.ine --task completeness --against cube.ext')).toMatchObject({
    complete: false,
    vertices: { length: 4 },
  });
});
