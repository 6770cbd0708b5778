import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { XMLValidator } from 'fast-xml-parser';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { BUILT_INS } from '../../tasks/built-ins.js';
import { ALL_TASKS, taskNamed } from '../../tasks/index.js';
import { FAILURES, trialOf } from '../../testing/failures.js';
import { testWith } from '../../testing/peers.js';
import {
  AWKWARD,
  awkwardBench,
  awkwardCheck,
  benchRun,
  checkRun,
  failed,
} from '../../testing/records.js';
import { hullModule, workspace } from '../../testing/workspace.js';
import { render } from '../render.js';
import { drawAnswers } from './answers.js';
import { lookOf } from './palette.js';

const inBrowser = testWith('chromium');
const QUIET = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'];

let browser: Browser | undefined;
afterAll(() => browser?.close(), 60_000);

/** Opens a page at phone width, and expects it to fit, to log nothing and to ask for nothing. */
async function visit(text, inspect) {
  browser ??= await chromium.launch({
    executablePath: execSync('command -v chromium', { encoding: 'utf8' }).trim(),
    args: QUIET.map((feature) => `--disable-${feature}`),
  });
  const url = pathToFileURL(workspace({ 'report.html': text }).path('report.html')).href;
  const page = await browser.newPage({ viewport: { width: 360, height: 700 } });
  onTestFinished(() => page.close());
  const [messages, requests] = [[], []];
  page.on('console', (message) => messages.push(message.text()));
  page.on('pageerror', (error) => messages.push(error.message));
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(url);
  for (const summary of await page.locator('summary').all()) await summary.click();
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(360);
  await inspect(page);
  expect({ messages, requests }).toEqual({ messages: [], requests: [url] });
}

inBrowser('the benchmark page fits exponents, and sorts by number with failures last', async () => {
  const run = benchRun({
    square: [1, 100, 1e4, 1e6],
    late: [5, failed('timeout')],
    linear: [2, 20, 200, 2000],
    flat: [9, 9, 9],
  });
  await visit(await render(run, 'html'), async (page) => {
    const chart = await page.locator('figure svg').first().textContent();
    expect(chart).toMatch(/square *k = 2\.00 ± .*linear *k = 1\.00 ± [\d.]+ *flat(?! *k)/s);
    const table = page.locator('table').first();
    const sortedBy = async (name) => {
      await table.getByRole('button', { name }).click();
      return table.locator('tbody th').allTextContents();
    };
    expect(await sortedBy('box 2 V')).toEqual(['flat', 'linear', 'square', 'late']);
    expect(await sortedBy('box 2 V')).toEqual(['square', 'linear', 'flat', 'late']);
    expect(await sortedBy('Competitor')).toEqual(['flat', 'late', 'linear', 'square']);
  });
});

for (const run of [awkwardBench(), awkwardCheck()]) {
  inBrowser(`names and stderr stay text on the page of a ${run.kind}`, async () => {
    await visit(await render(run, 'html'), async (page) => {
      const names = page.locator('table').first().locator('tbody th');
      expect(await names.allTextContents()).toEqual(AWKWARD);
      const blocks = await page.locator('pre').allTextContents();
      expect(blocks.map((text) => text.split('\n')[0])).toEqual(expect.arrayContaining(AWKWARD));
      expect(await page.locator('b').count()).toBe(0);
      expect(await page.locator('script').count()).toBe(1);
    });
  });
}

inBrowser('a saved chart is well-formed SVG with its legend', async () => {
  await visit(await render(awkwardBench(), 'html'), async (page) => {
    const legend = await page.locator('figure svg').first().textContent();
    for (const name of AWKWARD) expect(legend).toContain(name);
    const saving = page.waitForEvent('download');
    await page.getByText('Save SVG').first().click();
    const svg = readFileSync(await (await saving).path(), 'utf8');
    expect(XMLValidator.validate(svg)).toBe(true);
    expect(svg).toMatch(/^<svg[^>]* xmlns="http:\/\/www.w3.org\/2000\/svg"/);
    expect(svg).toContain('a_b|c&amp;d');
  });
});

for (const dimension of [2, 3]) {
  inBrowser(`a missing facet is drawn in dimension ${dimension}`, async () => {
    const space = workspace({
      'm.mjs': hullModule('facets: (input) => solve(input).rows.slice(1)'),
    });
    const domain = `--bounded --full-dimensional --min-dimension ${dimension} --max-dimension ${dimension}`;
    expect(space.run('check', 'm.mjs', '--runs', '3', ...domain.split(' ')).code).toBe(1);
    await visit(space.read('hullcheck-out/report.html'), async (page) => {
      const section = page.locator('section').first();
      expect(await section.textContent()).toMatch(/Witness: .*is missing/);
      expect(await section.locator('figure').count()).toBe(3);
      const hull = section.locator('figure').first();
      expect(await hull.locator('circle').count()).toBe(dimension + 1);
      expect(await section.locator('circle[fill="#d55e00"]').count()).toBe(dimension);
      const outline = await section.locator('[aria-description=witness] path').getAttribute('d');
      expect(outline.match(/[ML]/g)).toHaveLength(dimension);
    });
  });
}

inBrowser(
  'each answer is drawn over the numbered input, and a flipped face is dashed',
  async () => {
    const failure = FAILURES.find(({ name }) => name === 'a mesh');
    const trial = await trialOf(failure, () => failure.wrong[2], 'python');
    const finding = { verdict: trial.verdict, input: '', cases: [], ...(await trial.exhibit()) };
    const run = checkRun({ mine: ['wrong'] }, () => [finding]);
    run.suites[0].task = 'mesh';
    await visit(await render(run, 'html'), async (page) => {
      expect(await page.locator('h4').allTextContents()).toEqual([
        'Input',
        'Returned',
        'A right answer',
      ]);
      expect(await page.locator('pre.test').textContent()).toContain('def test_mesh():');
      const counts = (part) =>
        page
          .locator('figure')
          .evaluateAll((all, own) => all.map((one) => one.querySelectorAll(own).length), part);
      expect(await counts('[aria-description=input] circle')).toEqual([6, 6]);
      expect(await counts('text')).toEqual([6, 6]);
      expect(await counts('[aria-description=answer] path')).toEqual([1, 2]);
      expect(await counts('[aria-description=direction] path')).toEqual([3, 6]);
      expect(await counts('[aria-description=back] path')).toEqual([5, 4]);
    });
  },
);

test.each(FAILURES.filter(({ task }) => taskNamed(task).sketch))(
  '$name can be drawn',
  async (failure) => {
    const { sketches } = await (await trialOf(failure, () => failure.wrong[0])).exhibit();
    const [returned, right] = drawAnswers(failure.task, sketches).map(({ text }) => text);
    expect(returned).toContain('#d55e00');
    expect(right).toContain('#0072b2');
    expect(returned + right).not.toMatch(/NaN|Infinity/);
  },
);

test('built-ins and peers that meet in a chart differ in colour', () => {
  for (const { name: task } of ALL_TASKS) {
    const peers = ['facets', 'vertices'].includes(task) ? ['lrs', 'cdd', 'normaliz'] : [];
    const names = [...BUILT_INS.filter((one) => task in one).map(({ name }) => name), ...peers];
    expect(new Set(names.map((name) => lookOf(name).colour)).size, task).toBe(names.length);
  }
});
