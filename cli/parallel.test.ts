import { expect, test } from 'vitest';
import { CHECK, resultsOf, rowsOf, SPOILT, withCube } from '../testing/parallel.js';
import { testWith } from '../testing/peers.js';
import { startRedis } from '../testing/redis.js';
import { BIN, hullModule, ROOT, workspace } from '../testing/workspace.js';

test('one thread, two threads and merged shards give the same verdicts and counterexamples', () => {
  const space = workspace({ 'm.mjs': SPOILT });
  const check = (out, ...options) => space.run(...CHECK, '--out', out, ...options).code;
  expect([check('one', '--threads', '1'), check('two', '--threads', '2')]).toEqual([1, 1]);
  for (const k of [1, 2]) check(`shard-${k}`, '--shard', `${k}/2`, '--threads', '1');
  expect(space.run('report', 'shard-2', 'shard-1', '--out', 'merged').code).toBe(1);
  const expected = resultsOf(space, 'one');
  expect(expected.map(({ findings }) => findings.length > 0)).toEqual([true, true]);
  expect(resultsOf(space, 'two')).toEqual(expected);
  expect(resultsOf(space, 'merged')).toEqual(expected);
});

test('report notices a shard that is missing, repeated or from another check', () => {
  const space = workspace();
  const check = [
    'check',
    'double-description',
    '--task',
    'facets',
    '--runs',
    '9',
    '--threads',
    '1',
  ];
  expect(space.run(...check, '--shard', '1/2', '--out', 'a').code).toBe(0);
  expect(space.run(...check, '--shard', '2/2', '--out', 'b').code).toBe(0);
  expect(space.run(...check, '--shard', '2/2', '--out', 'other', '--seed', '2').code).toBe(0);
  expect(space.run('report', 'a', '--out', 'part')).toMatchObject({
    code: 3,
    out: expect.stringContaining('Missing: shard 2 of 2'),
  });
  expect(space.run('report', 'part', 'b').code).toBe(0);
  expect(space.run('report', 'a', 'b', 'a')).toMatchObject({
    code: 2,
    err: expect.stringContaining('shard 1 is given twice'),
  });
  expect(space.run('report', 'a', 'other')).toMatchObject({
    code: 2,
    err: expect.stringContaining('not shards of one check'),
  });
});

const UNBOUNDED_WITH_A_LINE = `H-representation\nbegin\n15 10 integer\n${Array.from(
  { length: 15 },
  (_, i) => [1, ...Array.from({ length: 9 }, (_, j) => (j === i >> 1 ? (-1) ** i : 0))].join(' '),
).join('\n')}\nend\n`;

test.each([
  ['avis-fukuda-lex', 'cyclic 16 6'],
  ['avis-fukuda-lex', 'cube 6 --form V'],
  ['avis-fukuda', 'cross-polytope 4 --form H'],
  ['avis-fukuda', 'an unbounded polyhedron with a line'],
])('%s on two threads gives the rows and visits the bases of one thread: %s', (algorithm, name) => {
  const space = workspace();
  const isFamily = !name.startsWith('an ');
  space.write(
    'in',
    isFamily ? space.run('generate', ...name.split(' ')).out : UNBOUNDED_WITH_A_LINE,
  );
  const [one, two] = ['1', '2'].map((threads) =>
    space.run('solve', 'in', '--algorithm', algorithm, '--threads', threads, '--stats'),
  );
  expect([one.code, two.code]).toEqual([0, 0]);
  expect(Number(/jobs: (\d+)/.exec(two.err)[1])).toBeGreaterThan(1);
  expect(rowsOf(two.out)).toEqual(rowsOf(one.out));
  expect(/bases: \d+/.exec(two.err)[0]).toBe(/bases: \d+/.exec(one.err)[0]);
  space.write('out', two.out);
  expect(space.run('verify', 'in', 'out').code).toBe(0);
});

test.each([[[]], [['--stream']]])('long rows of several workers do not mix, with %j', (flags) => {
  const space = withCube(16);
  const rows = (threads) =>
    space.shell(
      `${BIN} solve in --algorithm avis-fukuda-lex --threads ${threads} ${flags} > out &&
      tail -n 1 out && wc -l < out && sort out | cksum`,
    ).out;
  const expected = rows(1);
  expect(expected).toMatch(/^end\n *65540\n/);
  expect(rows(3)).toBe(expected);
});

test('a search whose rows find no room says so, and prints no answer', () => {
  const { code, out, err } = withCube(16).shell(`ulimit -f 1000; ${BIN} solve in --threads 2`);
  expect({ code, out }).toEqual({ code: 2, out: '' });
  expect(err).toContain('cannot write to this folder: file too large');
});

testWith('redis-server')(
  'only --redis loads its packages, and Linux none of those for other systems',
  async () => {
    const space = workspace({
      'hooks.mjs': `export const resolve = (name, context, next) => {
      if (/^(#?bullmq|ioredis|cross-spawn|tree-kill|pidtree|pidusage)/.test(name)) refuse(name);
      return next(name, context);
    };
    import { appendFileSync } from 'node:fs';
    export function refuse(name) {
      appendFileSync(new URL('asked', import.meta.url), name);
      throw new Error('not installed');
    }`,
      'without.mjs': `import Module from 'node:module';
    import { refuse } from './hooks.mjs';
    Module.register('./hooks.mjs', import.meta.url);
    const load = Module._load;
    Module._load = (name, ...rest) => (/^(#?bullmq|ioredis|cross-spawn|tree-kill|pidtree|pidusage)/.test(name) ? refuse(name) : load(name, ...rest));`,
      'library.mjs': `import ${JSON.stringify(`${ROOT}dist/library/index.js`)};`,
      asked: '',
    });
    const options = { env: { NODE_OPTIONS: `--import=${space.path('without.mjs')}` } };
    const run = (...args) => space.runWith(options, ...args);
    space.write('in', run('generate', 'cube', '7').out);
    expect(run('solve', 'in', '--threads', '2').code).toBe(0);
    expect(run('check', 'double-description', '--runs', '2', '--threads', '2').code).toBe(0);
    expect(run('worker', '--help').code).toBe(0);
    expect(space.shell('node library.mjs', options).code).toBe(0);
    expect(space.read('asked')).toBe('');
    expect(run('solve', 'in', '--redis', (await startRedis(space)).url)).toMatchObject({
      code: 2,
      err: expect.stringContaining('npm install ioredis'),
    });
    expect(space.read('asked')).toBe('ioredis');
  },
);

test('a streamed search on two threads stops when its reader has gone', () => {
  const { out } = withCube(40).shell(
    `(${BIN} solve in --stream --threads 2; echo $? > code) | head -n 200 | wc -l; cat code`,
  );
  expect(out.trim().split('\n')).toEqual(['200', '0']);
});

test.each([
  ['exits', 'if (input.rows.length === 6) process.exit(7);'],
  ['prints', 'if (input.rows.length === 6) { console.error("six"); throw new Error("no"); }'],
  [
    'keeps its last input',
    'const key = input.rows.join(); const isSame = key === globalThis.last; globalThis.last = key; if (isSame) return [];',
  ],
])('a module that %s gets the same results on one thread and on three', (_, fault) => {
  const space = workspace({
    'm.mjs': hullModule(`facets(input) { ${fault} return solve(input); }`),
  });
  const check = ['check', './m.mjs', '--runs', '42', '--seed', '5', '--threads'];
  expect(['1', '3'].map((n) => space.run(...check, n, '--out', n).code)).toEqual([1, 1]);
  expect(resultsOf(space, '3')).toEqual(resultsOf(space, '1'));
});

test('implementations that run side by side get the results and the order of one thread', () => {
  const space = workspace({ 'm.mjs': SPOILT });
  const check = ['check', 'avis-fukuda-lex', './m.mjs', 'double-description', '--task', 'facets'];
  for (const n of ['1', '2', '3']) space.run(...check, '--runs', '16', '--threads', n, '--out', n);
  const expected = resultsOf(space, '1');
  expect(expected.map(({ findings }) => findings.length > 0)).toEqual([false, true, false]);
  expect([resultsOf(space, '2'), resultsOf(space, '3')]).toEqual([expected, expected]);
});

test.each(['solve in --threads 2', 'check auto --threads 1', 'check auto --threads 3'])(
  '%s names a temporary folder that it cannot write to',
  (words) => {
    const space = withCube(3);
    const env = { TMPDIR: space.path('missing') };
    expect(space.runWith({ env }, ...words.split(' '))).toMatchObject({
      code: 2,
      err: expect.stringContaining('missing: cannot write to this folder'),
    });
  },
);
