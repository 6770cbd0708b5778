import { expect, test, vi } from 'vitest';
import { panelsOf } from '../../reports/panels.js';
import { taskNamed } from '../../tasks/index.js';
import { FAILURES, lists, trialOf } from '../../testing/failures.js';
import { V } from '../../testing/polyhedra.js';
import { literal, stringLiteral } from './literal.js';
import { toValue } from './values.js';

const TRIANGLE = { task: 'ring', input: lists('0 0, 0.1 0, 0 3e-7') };
const shownFor = async (...args) => (await (await trialOf(...args)).exhibit()).shown;

test.each([
  ['javascript', '[[0, 0], [0.1, 0], [0, 3e-7]]', '[[0.1, 0], [NaN, 0]]'],
  ['python', '[[0.0, 0.0], [0.1, 0.0], [0.0, 3e-7]]', '[[0.1, 0], [float("nan"), 0]]'],
  ['cpp', '{{0.0, 0.0}, {0.1, 0.0}, {0.0, 3e-7}}', '{{0.1, 0}, {NAN, 0}}'],
  [undefined, '[[0, 0], [0.1, 0], [0, 3e-7]]', '[[0.1, 0], ["NaN", 0]]'],
])('doubles are shown as their shortest decimals in %s', async (language, input, returned) => {
  const answer = lists('0.1 0, NaN 0');
  expect(await shownFor(TRIANGLE, () => answer, language)).toMatchObject({ input, returned });
});

test('exact rows are shown as fractions, and to a program as its cdd file', async () => {
  const failure = { task: 'facets', input: V('1 0, 1 2/3') };
  const lower = () => [[0, 1]];
  expect(await shownFor(failure, lower, 'javascript')).toMatchObject({
    input: "{ kind: 'V', dimension: 1, rows: [[1, 0], [1, '2/3']], linearity: [] }",
    returned: '[[0, 1]]',
  });
  expect((await shownFor(failure, lower, 'python')).input).toContain('[1, Fraction(2, 3)]');
  expect(await shownFor(failure, lower)).toEqual({
    returned: 'H-representation\nbegin\n1 2 rational\n0 1\nend',
    right: expect.stringContaining('\n2 -3\n'),
  });
});

test('a floating-point program has decimals in the cdd file of its answer', async () => {
  const failure = { task: 'facets', input: V('1 0, 1 1'), domain: { arithmetic: 'float' } };
  expect((await shownFor(failure, () => [[0.1, 1]])).returned).toContain('1 2 real\n0.1 1\n');
});

test.each([
  ['indices', (points) => [...points.keys()], '[0, 1]'],
  ['coordinates', (points) => points, '[[0, 0], [2.5, 5]]'],
  ['objects', (points) => points.map(([x, y]) => ({ x, y })), '[{ x: 0, y: 0 }, { x: 2.5, y: 5 }]'],
])('after a crash, the right answer has the %s of other calls', async (_, solve, right) => {
  const failure = { task: 'ring', input: lists('0 0, 2.5 5') };
  const fragile = (points) => solve(points[2].length && points);
  expect(await shownFor(failure, fragile, 'javascript')).toEqual({
    input: '[[0, 0], [2.5, 5]]',
    right,
  });
});

test('after a bad index, the right answer has the shape of other calls', async () => {
  const failure = { task: 'ring', input: lists('0 0, 2.5 5') };
  const fragile = (points) => (points.length > 2 ? points : [0.5]);
  expect((await shownFor(failure, fragile, 'javascript')).right).toBe('[[0, 0], [2.5, 5]]');
});

test.each(FAILURES)('the right answer that is shown for $name passes', async (failure) => {
  const { right } = await shownFor(failure, () => failure.wrong[0], 'javascript');
  const again = await trialOf(failure, new Function(`return ${right}`));
  expect(again.verdict.status).toBe('pass');
});

test('a boundary is answered in simplices, unless the function gives whole facets', async () => {
  const failure = FAILURES.find(({ task }) => task === 'boundary');
  const sizes = async (wrong) =>
    JSON.parse((await shownFor(failure, () => wrong)).right)
      .map(({ length }) => length)
      .sort();
  expect(await sizes(failure.wrong[0])).toEqual([3, 3, 3, 3, 4]);
  expect(await sizes(failure.wrong[1])).toEqual([3, 3, 3, 3, 3, 3]);
});

test('an answer of any length or depth takes little room in the record', async () => {
  let deep = [0];
  for (let i = 0; i < 500; i++) deep = [deep];
  for (const answer of [deep, Array(60_000).fill(7)]) {
    const { shown, test: made } = await (await trialOf(TRIANGLE, () => answer, 'python')).exhibit();
    expect(shown.returned).toContain('...');
    expect(shown.returned.length).toBeLessThan(101_000);
    expect(made).toBeUndefined();
  }
});

test('an error while a failure is prepared is reported beside its case file', async () => {
  const trial = await trialOf(TRIANGLE, () => [0, 1], 'javascript');
  vi.spyOn(taskNamed('ring'), 'rightAnswer').mockImplementationOnce(() => {
    throw new RangeError('too long');
  });
  expect(panelsOf({ ...(await trial.exhibit()), input: 'the file' })).toEqual([
    { label: 'Input', text: 'the file' },
    { label: 'The answers cannot be shown', text: 'too long' },
  ]);
});

test('text in an answer stays one string, and sign vectors are no numbers', () => {
  const text = `a'b"c\\\n\u2028\x1b\u{1f4a5}`;
  const source = stringLiteral(text, 'javascript');
  expect(source).toMatch(/^[ -~]+$/);
  expect(new Function(`return ${source}`)()).toBe(text);
  const value = toValue({ covectors: ['00', '-0'], 'a b': ['00'] }, 'fractions');
  expect(literal(value, 'javascript')).toBe("{ covectors: ['00', '-0'], 'a b': [0] }");
});
