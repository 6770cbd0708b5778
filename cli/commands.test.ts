import { expect, test } from 'vitest';
import { readCdd } from '../formats/cdd-reader.js';
import { writeCdd } from '../formats/cdd-writer.js';
import { family, H, sortedRows, V } from '../testing/polyhedra.js';
import { BIN, workspace } from '../testing/workspace.js';

const FILES = {
  'square.ext': writeCdd(V('1 0 0, 1 2 0, 1 0 2, 1 2 2')),
  'square.ine': writeCdd(H('0 1 0, 0 0 1, 2 -1 0, 2 0 -1')),
  'open.ine': writeCdd(H('0 1 0, 0 0 1, 2 -1 0')),
  'loose.ine': writeCdd(H('0 1 0, 0 0 1, 2 -1 0, 2 0 -1, 9 -1 -1')),
  'bad.ine': 'begin\n1 3 integer\n1 2 three\nend\n',
  'binary.ine': Buffer.from([0, 0, 1, 2, 255]),
  'empty.mjs': 'export default {};',
  'broken.mjs': 'export default {',
};

test('generate, solve and verify work in a pipe', () => {
  const { shell, read } = workspace();
  const result = shell(
    `h='${BIN}'; "$h" generate cube 3 > in && "$h" solve - < in | tee out | "$h" verify in -`,
  );
  expect(result).toEqual({
    code: 0,
    out: 'pass: 8 points, proven valid, minimal and complete\n',
    err: '',
  });
  expect(sortedRows(readCdd(read('out')))).toEqual(sortedRows(family('cube 3', 'V')));
});

test('solve gives the true row count, also for output that it cannot hold in memory', () => {
  const { out } = workspace({ cube: writeCdd(family('cube 16', 'H')) }).run('solve', 'cube');
  const lines = out.trimEnd().split('\n');
  expect([lines[2], new Set(lines).size, lines.at(-1)]).toEqual([
    '65536 17 rational',
    65_540,
    'end',
  ]);
});

test.each([
  [['square.ine'], 0, /^pass/],
  [['open.ine'], 1, /^wrong\nWitness: the facet 2 - x2 >= 0 is missing/],
  [['open.ine', '--allow-redundant'], 1, /^wrong/],
  [['open.ine', '--json'], 1, /^\{"status":"wrong","witness":\{"type":"missing"/],
  [['loose.ine'], 1, /^redundant\nWitness: .*answer row 5/],
  [['loose.ine', '--allow-redundant'], 0, /^pass.*with redundant rows/],
])('verify square.ext %j exits with %i', (args, code, out) => {
  expect(workspace(FILES).run('verify', 'square.ext', ...args)).toMatchObject({
    code,
    out: expect.stringMatching(out),
  });
});

test('a proof that runs out of budget is inconclusive', () => {
  const space = workspace({
    v: writeCdd(family('cube 6', 'V')),
    h: writeCdd(family('cube 6', 'H')),
  });
  expect(space.run('verify', 'v', 'h', '--budget', '1')).toMatchObject({
    code: 3,
    out: expect.stringMatching(/^inconclusive/),
  });
});

test.each([
  [['solve', 'bad.ine'], /bad.ine:3: "three" is not a number/],
  [['solve', 'binary.ine'], /binary.ine: this is not a text file/],
  [['solve', 'absent.ine'], /absent.ine: cannot read it: no such file/],
  [['solve', '.'], /it is a folder/],
  [['solve'], /too few arguments/],
  [['solve', 'square.ine', '--algorithm', 'avis-fukoda'], /Did you mean "avis-fukuda"/],
  [['solve', 'square.ine', '--algoritm', 'auto'], /Did you mean "--algorithm"/],
  [['solve', 'square.ine', '--algorithm'], /algorithm/],
  [['verify', 'square.ext', 'bad.ine'], /bad.ine:3/],
  [['verify', 'square.ext', 'square.ext'], /square.ext:2: .*must be in H form/],
  [['verify', '-', '-'], /only one/],
  [['chekc'], /Did you mean "check"/],
  [[], /name a command/],
  [['check', '--runs', 'many'], /--runs must be a whole number/],
  [['check', '--timeout', '0'], /--timeout must be a positive/],
  [['check', '--task', 'facet'], /Did you mean "facets"/],
  [['check', 'double-descripton'], /Did you mean "double-description"/],
  [['check', './absent.js'], /no such module/],
  [['check', 'empty.mjs'], /empty.mjs did not start[\s\S]*default export/],
  [['check', 'broken.mjs'], /broken.mjs did not start[\s\S]*Unexpected end/],
  [['check', '--cmd', 'no-such-program-here'], /cannot run/],
  [['check', 'auto', '--corpus', '.'], /bad.ine:3/],
  [['check', 'auto', '--out', 'square.ine/out'], /cannot write to this folder/],
  [['replay', 'square.ine'], /exactly one implementation/],
  [['generate', 'cube', '60', '--form', 'V'], /beyond the limit/],
  [['list', 'familes'], /Did you mean "families"/],
])('%j is a usage error with a cause and no stack trace', (args, message) => {
  const { code, out, err } = workspace(FILES).run(...args);
  expect({ code, out }).toEqual({ code: 2, out: '' });
  expect(err).toMatch(message);
  expect(err).not.toMatch(/^\s+at /m);
});

test('list names what exists', () => {
  expect(workspace().run('list').out).toMatch(
    /avis-fukuda[\s\S]*lrs[\s\S]*facets[\s\S]*cyclic N D[\s\S]*coplanar[\s\S]*round-trip/,
  );
});

test('every command has help with examples', () => {
  const { run } = workspace();
  const commands = run('--help')
    .out.split('Commands:')[1]
    .split('Examples:')[0]
    .match(/^ {2}\w+/gm);
  expect(commands.length).toBeGreaterThan(5);
  for (const name of commands.map((line) => line.trim())) {
    expect(run(name, '--help')).toMatchObject({
      code: 0,
      out: expect.stringContaining(`Examples:\n  hullcheck ${name}`),
    });
  }
});

test('a closed pipe ends quietly, even in an endless enumeration', () => {
  const { shell } = workspace({ cube: writeCdd(family('cube 40', 'H')) });
  const result = shell(`('${BIN}' solve cube --stream; echo $? >&2) | head -n 1`);
  expect(result).toEqual({ code: 0, out: 'V-representation\n', err: '0\n' });
});
