import { expect, test } from 'vitest';
import { range } from '../core/lists.js';
import { awkwardCheck } from '../testing/records.js';
import { render } from './render.js';

function withFindings(count, reason) {
  const run = awkwardCheck();
  const [suite] = run.suites;
  const [finding] = suite.findings;
  suite.findings = range(count).map(() => ({
    ...finding,
    verdict: { ...finding.verdict, reason },
  }));
  return run;
}

test.each([
  ['terminal', 30],
  ['markdown', 30],
  ['junit', 100],
  ['html', 60],
])(
  '%s shows %i findings, among them those of every suite, and counts the rest',
  async (format, most) => {
    const text = await render(withFindings(1000, 'x'.repeat(3000)), format);
    expect(text.match(/Seen in 1 case\./g)).toHaveLength(most);
    expect(text).toContain(`Left out of this report: ${1004 - most} more findings`);
    expect(text).toContain('replay --name =1+1');
    expect(Buffer.byteLength(text)).toBeLessThan(2 ** 20);
  },
);

test.each(['terminal', 'markdown', 'junit'])('%s clips a long cause', async (format) => {
  const text = await render(withFindings(1, 'x'.repeat(2e6)), format);
  expect(text).toContain('1996000 more characters are left out');
  expect(text.length).toBeLessThan(30_000);
});

test('known failures that are all fixed take few lines', async () => {
  const run = awkwardCheck();
  run.suites[0].stale = range(5000).map((i) => ({ id: `${i}`, listed: 'wrong', status: 'pass' }));
  for (const format of ['terminal', 'markdown', 'junit', 'html']) {
    const text = await render(run, format);
    expect(text.match(/is listed as a known failure/g)).toHaveLength(20);
    expect(text).toContain('4980 more such cases');
  }
});

test('Markdown is cut to 1 MiB whatever makes it long', async () => {
  const run = awkwardCheck();
  run.suites = range(2000).map((i) => ({
    ...run.suites[0],
    implementation: `${'é'.repeat(500)}${i}`,
  }));
  const text = await render(run, 'markdown');
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(2 ** 20);
  expect(text).toMatch(/^## hullcheck\n\nFailed.*Left out for lack of room: \d+ more lines/s);
});
