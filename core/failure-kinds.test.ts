import { expect, test } from 'vitest';
import { groupFailures, kindOf } from './failure-kinds.js';
import { range } from './lists.js';

const crash = (reason, stderr = '') => ({ status: 'crash', reason, stderr });
const thrown = (reason, ...frames) =>
  crash(reason, [reason, ...frames.map((frame) => `    at ${frame}`)].join('\n'));
const raised = (reason, ...lines) =>
  crash(
    reason,
    `Traceback (most recent call last):\n${lines.map((line) => `  File "/a/hull.py", line ${line}, in f\n    g()\n`).join('')}${reason}`,
  );
const aborted = (stderr) => crash('killed by SIGABRT', stderr);

test.each([
  ['addresses', crash('bad access at 0x7fab12cd'), crash('bad access at 0x7f00eeff')],
  ['ids', crash('job 3fa85f64-5717-abcd lost'), crash('job c9bf9e57-beef-4d3c lost')],
  ['quoted input', crash('no hull of [[1, 2], [NaN]]: sorry'), crash('no hull of [[-3/4, 5')],
  ['bare input', crash('no hull of 1,2,-3/4'), crash('no hull of 5 Infinity')],
  ['temporary files', crash('cannot open /tmp/abc/in'), crash('cannot open C:\\t\\xyz\\in')],
  [
    'words at one place, on two machines',
    thrown('Error: ab', 'f (file:///a/m.mjs:3:9)', 'g (file:///a/m.mjs:7:1)'),
    thrown('Error: cd', 'f (C:\\Program Files (x86)\\m.mjs:3:9)', 'h (C:\\m.mjs:8:1)'),
  ],
  ['logs', aborted('a.c:1: hi\nb.c:9: Assertion'), aborted('a.c:2: ho\nb.c:9: Assertion')],
  ['Python messages', raised('KeyError: ab', 1, 9), raised('KeyError: cd', 2, 9)],
  [
    'depths of recursion',
    thrown('RangeError: Maximum call stack size exceeded', 'f (/m.js:1:1)'),
    thrown('RangeError: Maximum call stack size exceeded', 'g (/m.js:2:1)'),
  ],
])('one fault despite different %s', (_, a, b) => {
  expect(kindOf(a)).toBe(kindOf(b));
});

test.each([
  ['lines', thrown('Error: no', '/m.mjs:3:9'), thrown('Error: no', '/m.mjs:4:9')],
  ['classes', thrown('TypeError: no', 'f (/m.js:3:9)'), thrown('Error: no', 'f (/m.js:3:9)')],
  [
    'callers of an assertion',
    thrown('Error: no', 'assert (/m.js:1:1)', 'f (/m.js:5:1)'),
    thrown('Error: no', 'assert (/m.js:1:1)', 'f (/m.js:6:1)'),
  ],
  [
    'callers of a built-in',
    thrown('Error: no', 'BigInt (<anonymous>)', 'x (node:fs:1:2)', 'f (/m.js:5:1)'),
    thrown('Error: no', 'BigInt (<anonymous>)', 'x (node:fs:1:2)', 'f (/m.js:6:1)'),
  ],
  ['Python lines', raised('KeyError: 1', 1, 8), raised('KeyError: 1', 1, 9)],
  ['C assertions', aborted('a: hull.c:12: f: Assertion'), aborted('a: hull.c:40: f: Assertion')],
  ['signals', crash('killed by SIGSEGV'), crash('killed by SIGFPE')],
  ['words, where no place is known', crash('too flat'), crash('too large')],
])('two faults for different %s', (_, a, b) => {
  expect(kindOf(a)).not.toBe(kindOf(b));
});

test('many wordings without a place are one fault, and many places are many', () => {
  const words = range(12).map((i) => crash(`Error: ${'z'.repeat(i + 1)}`));
  const places = range(12).map((i) => thrown('Error: z', `f (/m.js:${i}:1)`));
  const sizes = (verdicts) => groupFailures(verdicts, (one) => one).map(({ length }) => length);
  expect(sizes([...words, ...places])).toEqual([12, ...places.map(() => 1)]);
  expect(sizes(words.slice(0, 3))).toEqual([1, 1, 1]);
});
