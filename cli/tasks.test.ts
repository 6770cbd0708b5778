import { expect, test } from 'vitest';
import { writeCdd } from '../formats/cdd-writer.js';
import { family, H, V } from '../testing/polyhedra.js';
import { BIN, hullModule, importFromBuild, workspace } from '../testing/workspace.js';

const FILES = {
  'cube.ine': writeCdd(family('cube 3', 'H')),
  'km.inc': '{1 2 3 4}\n{1 2 7 8}\n{1 4 5 8}\n{2 3 6 7}\n{3 4 5 6}\n{5 6 7 8}\n',
  'km.txt': '1 2 3 4\n1 2 7 8\n1 4 5 8\n2 3 6 7\n3 4 5 6\n5 6 7 8\n',
  'km.json': '{"facets": [[1,2,3,4],[1,2,7,8],[1,4,5,8],[2,3,6,7],[3,4,5,6],[5,6,7,8]]}',
  'open.inc': '0 1 2\n0 1 3\n0 2 4\n0 3 4\n1 2 5\n1 3 5\n2 4 5\n',
  'nested.inc': '0 1\n0 1 2\n',
  'grid.txt': '0 0\n0 1\n1 0\n1 1\n',
  'point.ext': writeCdd(V('1 3 4, 1 3 4')),
  'empty.ine': writeCdd(H('-1 0')),
  'strip.ine': writeCdd(H('0 1 0, 1 -1 0, 0 0 1')),
  'strip.ext': writeCdd(V('1 0 0, 1 1 0, 0 0 1')),
  'lines.ine': writeCdd(H('0 1 0, 0 0 1, 1 -1 -1')),
  'matroid.txt': '+0\n0+\n',
};

const json = (...args) => JSON.parse(workspace(FILES).run(...args).out);

test.each(['cube.ine', 'km.inc', 'km.txt', 'km.json'])(
  'faces %s counts the lattice of the cube',
  (file) => {
    expect(json('faces', file, '--json')).toEqual({
      dimension: 3,
      fVector: [8, 12, 6],
      faces: 28,
      arcs: 62,
    });
  },
);

test.each([
  [['point.ext'], { fVector: [], faces: 2, arcs: 1 }],
  [['empty.ine'], { fVector: [], faces: 1, arcs: 0 }],
  [['cube.ine', '--skeleton', '1'], { fVector: [8, 12], faces: 21, arcs: 32 }],
  [['cube.ine', '--simple'], { faces: 28, arcs: 62 }],
  [['grid.txt', '--format', 'table'], { fVector: [4, 4] }],
])('faces %j', (args, counts) => {
  expect(json('faces', ...args, '--json')).toMatchObject(counts);
});

test("the diagram uses the file's own vertex numbers", () => {
  const { nodes, covers } = json('faces', 'km.inc', '--diagram', 'json');
  expect(nodes).toContainEqual({ dimension: 1, vertices: [7, 8] });
  expect(
    covers.filter(([lower, upper]) => nodes[upper].dimension === nodes[lower].dimension + 1),
  ).toHaveLength(62);
  expect(workspace(FILES).run('faces', 'km.inc', '--diagram', 'dot').out.match(/->/g)).toHaveLength(
    62,
  );
});

test.each([
  [['faces', 'strip.ine'], /unbounded/],
  [['faces', 'open.inc'], /not all the facets|no face lattice/],
  [['faces', 'nested.inc'], /nested.inc:1: this facet lies within/],
  [['faces', 'grid.txt'], /give --format/],
  [['solve', 'km.inc', '--task', 'completeness'], /give --dimension/],
  [
    ['solve', 'cube.ine', '--task', 'edges', '--algorithm', 'rote'],
    /These do: avis-fukuda, yang, kaibel-pfetsch/,
  ],
])('%j is refused', (args, message) => {
  expect(workspace(FILES).run(...args)).toMatchObject({
    code: 2,
    err: expect.stringMatching(message),
  });
});

test("solve runs every task on a user's file", () => {
  expect(json('solve', 'cube.ine', '--task', 'edges', '--algorithm', 'yang')).toMatchObject({
    edges: { length: 12 },
    points: { length: 8 },
  });
  expect(
    json('solve', 'km.inc', '--task', 'faces', '--algorithm', 'kaibel-pfetsch-dfs').faces,
  ).toHaveLength(28);
  expect(
    [3, 4].map(
      (d) => json('solve', 'km.inc', '--task', 'completeness', '--dimension', `${d}`).complete,
    ),
  ).toEqual([true, false]);
  expect(
    ['matroid.txt', 'lines.ine'].map(
      (file) => json('solve', file, '--task', 'covectors').covectors.length,
    ),
  ).toEqual([9, 27]);
  expect(workspace(FILES).run('solve', 'lines.ine', '--task', 'arrangement').out).toContain(
    '3 3 rational',
  );
});

test('solve prints incidence and adjacency', () => {
  const named = (file) => {
    const { rows, incidence, adjacency } = json(
      'solve',
      file,
      '--incidence',
      '--adjacency',
      '--json',
    );
    return Object.fromEntries(
      rows.map((row, i) => [
        row.join(' '),
        [incidence[i], adjacency[i].map((k) => rows[k].join(' ')).sort()],
      ]),
    );
  };
  expect(named('strip.ine')).toEqual({
    '1 0 0': [
      [0, 2],
      ['0 0 1', '1 1 0'],
    ],
    '1 1 0': [
      [1, 2],
      ['0 0 1', '1 0 0'],
    ],
    '0 0 1': [
      [0, 1],
      ['1 0 0', '1 1 0'],
    ],
  });
  expect(named('strip.ext')).toEqual({
    '0 1 0': [[0, 2], ['0 0 1']],
    '1 -1 0': [[1, 2], ['0 0 1']],
    '0 0 1': [
      [0, 1],
      ['0 1 0', '1 -1 0'],
    ],
  });
  const { out } = workspace(FILES).shell(
    `h='${BIN}'; "$h" solve cube.ine --adjacency > out; grep -c '^. .: . . .$' out; "$h" verify cube.ine out`,
  );
  expect(out).toMatch(/^8\npass/);
});

test.each([
  ['edges', 'yang', '(edges) => (input.incidences.dimension > 2 ? edges.slice(1) : edges)', 4],
  [
    'faces',
    'naive',
    '(answer) => (input.vertexCount > 3 ? { ...answer, arcs: answer.arcs.slice(1) } : answer)',
    4,
  ],
  [
    'completeness',
    'joswig-ziegler-homology',
    '(complete) => complete || input.facets.length > 2',
    4,
  ],
  ['arrangement', 'naive', '(rows) => (input.dimension > 1 ? rows.slice(1) : rows)', 2],
  ['covectors', 'naive', '(answer) => (input.size > 1 ? { ...answer, arcs: [] } : answer)', 2],
])('a faulty module for %s is refuted, shrunk and replayed', (task, name, spoil, rows) => {
  const right = `BUILT_INS.find(({ name }) => name === '${name}').${task}(input, work)`;
  const space = workspace({
    'm.mjs':
      importFromBuild('settled', 'runners/adapters/wire.js') +
      hullModule(`${task}: (input, work) => settled(${right}).then(${spoil})`),
  });
  const { code, out } = space.run('check', 'm.mjs', '--task', task, '--runs', '8');
  expect(code).toBe(1);
  expect(space.json('hullcheck-out/run.json').suites[0].findings[0].rows).toBeLessThanOrEqual(rows);
  expect(space.shell(/Replay: (.*)/.exec(out)[1]).out).toMatch(/^wrong/);
});
