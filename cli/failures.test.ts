// A failure as a user meets it: printed, saved, replayed, and run as a test of their own file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testWith } from '../testing/peers.js';
import { SCIENTIFIC_PYTHON, testWithScipy } from '../testing/python.js';
import { ROOT, workspace } from '../testing/workspace.js';

const OPTIONS = ['--corpus', 'corpus', '--task', 'ring', '--runs', '0', '--threads', '1'];
const CORPUS = { 'corpus/points.csv': '0,0\n7,0\n3,1\n0,5\n' };
const example = (name) => readFileSync(join(ROOT, 'examples', name), 'utf8');

const chain = (spoil) => `let calls = 0;
const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const half = (points) => points.reduce((kept, p) => {
  while (kept.length > 1 && turn(kept.at(-2), kept.at(-1), p) <= 0) kept.pop();
  return [...kept, p];
}, []).slice(0, -1);
export default { name: 'mine', domain: { orientation: 'ccw', fullDimensional: true }, ring(points) {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const ring = [...half(sorted), ...half(sorted.toReversed())];
  ${spoil};
  return ring;
} };`;

/** Checks what `args` name, and saves the printed test as `pasted`. */
function failing(files, pasted, args, env = {}) {
  const space = workspace({ ...CORPUS, ...files });
  const { code, out, err } = space.runWith({ env }, 'check', ...args, ...OPTIONS);
  expect(code, err).toBe(1);
  const [, saved, source] = /Regression test, saved as (.*):\n([\s\S]*?)\n\nCases judged/.exec(out);
  space.write(pasted, source.replace(/^ {4}/gm, ''));
  return { space, out, saved };
}

test('a failure starts with the finding, and ends with a test that the fix makes pass', () => {
  const file = `it's "a" #1 100%/m.mjs`;
  const { space, out, saved } = failing({ [file]: chain('ring.reverse()') }, 'pasted.mjs', [file]);
  expect(out).toMatch(
    /^mine, ring: wrong\n.*\n {2}Witness: .*\n {2}Input: +\[\[.*\n {2}Returned: +\[\[.*\n {2}A right answer: \[\[.*\n {2}Saved as .*\n {2}Replay: .*\n {2}Regression test[\s\S]*\nFAIL [\s\S]*\nFailed: .*\n$/,
  );
  expect(saved).toMatch(/^hullcheck-out\/regressions\/ring-\w+\.mjs$/);
  expect(space.read(saved)).not.toContain('hullcheck');
  const panels = out.match(/(?<=^ {2})(Input|Returned|A right answer):.*/gm);
  const replayed = space.shell(/Replay: (.*)/.exec(out)[1]).out;
  for (const text of [replayed, space.read('hullcheck-out/report.md')])
    for (const line of [...panels, 'await implementation.ring(points)'])
      expect(text).toContain(line);
  expect(space.run('report', 'hullcheck-out').out).toBe(out);
  for (const name of [saved, 'pasted.mjs'])
    expect(space.shell(`node ${name}`).err).toContain('AssertionError');
  space.write(file, chain('ring.push(ring.shift())'));
  for (const name of [saved, 'pasted.mjs']) expect(space.shell(`node ${name}`).code).toBe(0);
});

test.each([
  ['a crash', "if (points.length > 3) throw new Error('too many')", 'too many'],
  ['a changed input', 'points.reverse()', 'the input is changed'],
])('the test of %s fails for that reason', (_, spoil, message) => {
  const { space, saved } = failing({ 'm.mjs': chain(spoil) }, 'pasted.mjs', ['m.mjs']);
  expect(space.shell(`node ${saved}`).err).toContain(message);
  space.write('m.mjs', chain(''));
  expect(space.shell(`node ${saved}`).code).toBe(0);
});

test('the test of a fault at the second call makes two calls', () => {
  const space = workspace({ ...CORPUS, 'm.mjs': chain('if (++calls === 2) ring.pop()') });
  const { out } = space.run('replay', 'corpus/points.csv', 'm.mjs', '--task', 'ring');
  space.write('pasted.mjs', out.split('Regression test:\n')[1]);
  expect(space.shell('node pasted.mjs').err).toContain('AssertionError');
  space.write('m.mjs', chain(''));
  expect(space.shell('node pasted.mjs').code).toBe(0);
});

testWithScipy("a Python test imports the user's file, and reads shapely's shapes", () => {
  const [file, python] = ['my code/hull-2d.py', SCIENTIFIC_PYTHON];
  const source = (shape) =>
    `from shapely.geometry import MultiPoint\ndef ring(points):\n    return MultiPoint(points).${shape}\n`;
  const { space, saved } = failing({ [file]: source('envelope') }, 'pasted.py', [file], {
    PYTHON: python,
  });
  expect(space.shell(`${python} pasted.py`).err).toContain('AssertionError');
  space.write(file, source('convex_hull'));
  expect(space.shell(`${python} ${saved}`)).toMatchObject({ code: 0, err: '' });
});

testWith('g++')('a C++ test includes the source beside the program', () => {
  const right = example('monotone-chain.cpp');
  const space = workspace({
    ...CORPUS,
    'hullcheck.hpp': example('hullcheck.hpp'),
    'hull.cpp': right.replace('return corners;', 'return {corners.rbegin(), corners.rend()};'),
  });
  expect(space.shell('g++ -std=c++17 -o hull hull.cpp').code).toBe(0);
  expect(space.run('check', '--process', './hull', ...OPTIONS).code).toBe(1);
  // The test itself has no use for the header.
  const alone = (source) => source.replace('#include "hullcheck.hpp"', '').split('int main')[0];
  const runOn = (source) => {
    space.write('hull.cpp', alone(source));
    return space.shell('g++ -std=c++17 hullcheck-out/regressions/*.cpp && ./a.out');
  };
  expect(runOn(space.read('hull.cpp')).err).toContain('Assertion');
  expect(runOn(right)).toMatchObject({ code: 0, err: '' });
});
