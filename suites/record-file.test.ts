import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { InputError } from '../core/errors.js';
import { compareChecks } from '../reports/compare/checks.js';
import { mergeRuns } from '../reports/merge.js';
import { REPORT_FORMATS, render } from '../reports/render.js';
import { ROOT, workspace } from '../testing/workspace.js';
import { readKnownFailures } from './check/known-failures.js';
import { readRun } from './record-file.js';

const stored = (name) => JSON.parse(readFileSync(`${ROOT}testing/stored/v1/${name}`, 'utf8'));

/** Each copy of `value` in which one part is missing or of another type, with the path to it. */
function* damaged(value, path = []) {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, part] of Object.entries(value)) {
    const put = (other) =>
      Array.isArray(value) ? value.with(key, other) : { ...value, [key]: other };
    for (const other of [undefined, null, typeof part === 'string' ? 7 : 'x'])
      yield [put(other), [...path, key]];
    for (const [other, place] of damaged(part, [...path, key])) yield [put(other), place];
  }
}

/** Uses each damaged copy that `read` takes. Returns the count of those that it refuses. */
async function tryDamaged(whole, read, use) {
  const space = workspace();
  let refused = 0;
  for (const [copy, path] of damaged(whole)) {
    space.write('file', JSON.stringify(copy));
    let taken = null;
    try {
      taken = read(space.path('file'));
    } catch (error) {
      expect(error, path.join('.')).toBeInstanceOf(InputError);
      const field = path.findLast((key) => Number.isNaN(Number(key)));
      if (field !== 'format') expect(error.message).toContain(field.replace(/s$/, ''));
      refused++;
      continue;
    }
    await use(taken, path.join('.'));
  }
  return refused;
}

test('a damaged check is refused by the name of the field, or every report of it is sound', async () => {
  const record = stored('check-run.json');
  const [{ implementation, task }] = record.suites;
  const whole = {
    ...record,
    times: [{ implementation, task, byOrigin: { random: 1 }, shrinking: 1 }],
    remarks: ['a remark'],
    shortfalls: ['a shortfall'],
    shards: { count: 2, held: [1] },
  };
  const refused = await tryDamaged(whole, readRun, async (run, path) => {
    compareChecks(run, run);
    for (const format of REPORT_FORMATS)
      expect(await render(mergeRuns([run]), format), path).not.toMatch(
        /undefined|NaN|\bnull\b(?!;)/,
      );
  });
  expect(refused).toBeGreaterThan(100);
});

test('a damaged list of known failures is refused by the name of the field', async () => {
  const whole = stored('hullcheck.known-failures.json');
  const refused = await tryDamaged(whole, readKnownFailures, (list) =>
    expect(list).toHaveLength(whole.failures.length),
  );
  expect(refused).toBeGreaterThan(50);
});

test.each([['report'], ['compare', 'run.json']])('%s names the damaged field', (...command) => {
  const record = stored('check-run.json');
  delete record.suites[0].findings[0].verdict.witness.row.values;
  const space = workspace({ 'run.json': JSON.stringify(record) });
  expect(space.run(...command, 'run.json')).toMatchObject({
    code: 2,
    err: expect.stringContaining('suites[0].findings[0].verdict.witness.row.values must be a list'),
  });
});
