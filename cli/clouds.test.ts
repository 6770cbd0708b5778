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
