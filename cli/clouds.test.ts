import { expect } from 'vitest';
import { testWith } from '../testing/peers.js';
import { workspace } from '../testing/workspace.js';

const test = testWith('rbox', 'qconvex');

for (const [task, dimension] of Object.entries({ ring: 2, delaunay: 2, mesh: 3, extreme: 3 }))
  test(`the ${task} of a cloud is proven, and a damaged one gets a witness`, () => {
    const space = workspace();
    space.shell(`rbox 3000 D${dimension} t1 > cloud`);
    const answer = JSON.parse(space.run('solve', 'cloud', '--task', task).out)[task];
    const verdict = (list) => {
      space.write('answer.json', JSON.stringify(list));
      return JSON.parse(space.run('verify', 'cloud', 'answer.json', '--task', task, '--json').out);
    };
    expect(verdict(answer).status).toBe('pass');
    expect(verdict(answer.slice(1))).toMatchObject({
      status: 'wrong',
      witness: { type: 'missing' },
    });
  });

test("Qhull's mesh of a cloud passes as it is, rounded within the allowance, and not beyond", () => {
  const space = workspace();
  space.shell('rbox 2500 s D3 t1 > cloud && qconvex Qt o < cloud > hull.off');
  const verify = (...flags) => space.run('verify', 'cloud', 'hull.off', ...flags);
  expect(verify().out).toMatch(/^pass: 4996 faces, proven to cover.*\nAll faces point inward/);
  expect(verify('--task', 'mesh', '--orientation', 'inward').code).toBe(0);
  expect(verify('--task', 'mesh').out).toMatch(/the faces point inward/);
  space.write(
    'hull.off',
    space.read('hull.off').replace(/(?<![\de])-?0\.\d+/g, (x) => Number(x).toFixed(8)),
  );
  const { status, error, allowed } = JSON.parse(verify('--float', '--json').out);
  expect([status, error > 5e-9 && error < 8.7e-9, allowed.toPrecision(2)]).toEqual([
    'pass',
    true,
    '0.0000017',
  ]);
  expect(verify().code).toBe(1);
  expect(verify('--tolerance', '1e-10').code).toBe(1);
});

test('a point just outside is found, also where the inner points are set aside', () => {
  const space = workspace();
  space.shell('rbox 3000 D3 t1 B0.4 c G0.5 > inner');
  const lines = space.read('inner').trimEnd().split('\n');
  space.shell('qconvex Qt o < inner > hull.off');
  const withPoint = (x) => {
    space.write('cloud', `3\n3009\n${lines.slice(2).join('\n')}\n${x} 0.1 0.2\n`);
    return JSON.parse(space.run('verify', 'cloud', 'hull.off', '--float', '--json').out);
  };
  expect(withPoint('0.5')).toMatchObject({ status: 'pass', error: 0 });
  expect(withPoint('0.5000001').error).toBeGreaterThanOrEqual(1e-7);
  expect(withPoint('0.5000001').status).toBe('pass');
  expect(withPoint('0.50001').status).toBe('wrong');
});

test('a witness cites the points by their indices in the files, though most are set aside', () => {
  const space = workspace();
  space.shell('rbox 3000 D3 t1 > cloud && qconvex Qt o < cloud > hull.off');
  const [dimension, counts, ...rest] = space.read('hull.off').trimEnd().split('\n');
  const lost = rest.pop().trim().split(' ').slice(1).map(Number);
  const header = counts.replace(/ \d+/, (faces) => ` ${faces - 1}`);
  space.write('hull.off', [dimension, header, ...rest].join('\n'));
  const witness = (...flags) =>
    JSON.parse(space.run('verify', 'cloud', 'hull.off', '--json', ...flags).out).witness;
  expect(witness().message).toContain(
    `points [${lost.toSorted((a, b) => a - b).join(', ')}] lie, is missing`,
  );
  const cited = witness('--task', 'mesh')
    .message.match(/(?<=point )\d+(?= at)/g)
    .map(Number);
  expect(lost).toEqual(expect.arrayContaining(cited));
});

const CORNERS = ['0 0 0', '1000 0 0', '0 1000 0', '0 0 1000'];
const INNER = Array.from(
  { length: 2000 },
  (_, i) => `${1 + (i % 97)} ${1 + (i % 89)} ${1 + (i % 83)}`,
);
const off = (points, faces) =>
  `OFF\n${points.length} ${faces.length} 0\n${[...points, ...faces.map((face) => `3 ${face}`)].join('\n')}\n`;
const SIDES = ['0 2 1', '0 1 3', '0 3 2'];

test.each([
  ['an input point', '1 1 1'],
  ['an input point that is repeated', '0 0 1000'],
])('a crack stays open though both its sides are near %s', (_, fifth) => {
  const cloud = [...CORNERS, fifth, ...INNER];
  const points = cloud.with(3, '0 0 1000.0005').with(4, '0 0 1000');
  const space = workspace({
    cloud: cloud.join('\n'),
    'cracked.off': off(points, [...SIDES, '1 2 4']),
    'whole.off': off(points, [...SIDES, '1 2 3']),
  });
  for (const flags of [['--float'], ['--float', '--task', 'mesh']]) {
    expect(space.run('verify', 'cloud', 'cracked.off', ...flags).out).toMatch(
      /^wrong.*not closed/s,
    );
    expect(space.run('verify', 'cloud', 'whole.off', ...flags).code).toBe(0);
  }
});

test('the flags and tasks of a small mesh file hold for a large one', () => {
  const points = [...CORNERS, '100 100 0', ...INNER];
  const space = workspace({
    cloud: points.join('\n'),
    'split.off': off(points, ['0 2 4', '2 1 4', '1 0 4', ...SIDES.slice(1), '1 2 3']),
    'small.off': off(CORNERS, [...SIDES, '1 2 3']),
    'open.off': off(CORNERS, SIDES),
  });
  const verify = (...args) => space.run('verify', ...args).out.split(/\W/)[0];
  expect([
    verify('cloud', 'split.off', '--task', 'mesh'),
    verify('cloud', 'split.off', '--task', 'mesh', '--allow-redundant'),
    verify('cloud', 'split.off', '--task', 'boundary'),
    verify('small.off', 'small.off', '--task', 'boundary'),
    verify('small.off', 'open.off', '--task', 'boundary'),
  ]).toEqual(['redundant', 'pass', 'pass', 'pass', 'wrong']);
});

test('the task is told from an answer on a cloud as from any other', () => {
  const space = workspace();
  space.shell('rbox 2000 D2 t1 > cloud');
  const solved = (task) => JSON.parse(space.run('solve', 'cloud', '--task', task).out)[task];
  const verify = (answer) => {
    space.write('answer.json', JSON.stringify(answer));
    return space.run('verify', 'cloud', 'answer.json');
  };
  expect(verify([solved('ring')])).toMatchObject({ code: 0, err: expect.stringContaining('ring') });
  const closed = solved('delaunay').map((cell) => [...cell, cell[0]]);
  expect(verify(closed).err).toContain('--task boundary or --task delaunay');
});
