import { parse } from 'csv-parse/sync';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { AWKWARD, awkwardBench, awkwardCheck, benchRun, failed } from '../testing/records.js';
import { markdown } from './escape.js';
import { render } from './render.js';

const csvOf = async (run) => parse(await render(run, 'csv'), { columns: true });
const BOTH = [
  ['bench', awkwardBench()],
  ['check', awkwardCheck()],
];

test('names and stderr stay text in JUnit XML', async () => {
  const xml = await render(awkwardCheck(), 'junit');
  expect(XMLValidator.validate(xml)).toBe(true);
  const parser = new XMLParser({ ignoreAttributes: false, htmlEntities: true });
  const suites = parser.parse(xml).testsuites.testsuite;
  expect(suites.map((suite) => suite['@_name'])).toEqual(AWKWARD.map((text) => `${text}: facets`));
  for (const [i, { testcase }] of suites.entries()) {
    expect(testcase[1].failure['@_message']).toBe(AWKWARD[i]);
    expect(testcase[1].failure['#text']).toContain(`End of stderr:\n  ${AWKWARD[i]}`);
  }
});

test('a long value is cut in the terminal, a long test is named, and the page has both', async () => {
  const long = Array.from({ length: 200 }, (_, i) => `line ${i} <b>`).join('\n');
  const run = awkwardCheck();
  Object.assign(run.suites[0].findings[0], {
    file: 'saved.ext',
    shown: { input: long, returned: 'x'.repeat(5000) },
    test: { language: 'python', head: '', body: long, file: 'saved.py' },
  });
  const text = await render(run, 'terminal');
  expect(text.match(/cut short here. The rest is in report.html/g)).toHaveLength(2);
  expect(text).toContain('A regression test is saved as saved.py');
  expect(text).not.toMatch(/line 199|x{401}/);
  expect((await render(run, 'html')).match(/line 199 &#60;b&#62;/g)).toHaveLength(2);
});

test.each(['terminal', 'html', 'markdown', 'junit'])(
  'control characters in stderr are spelt out in %s',
  async (format) => {
    const text = await render(awkwardCheck(), format);
    expect(text).toContain('\\u001b[2J\\u0000');
    expect(text).not.toMatch(/[^\P{Cc}\n]/u);
  },
);

test.each(BOTH)('names stay text in the CSV of a %s', async (_, run) => {
  const rows = await csvOf(run);
  const names = new Set(rows.map((row) => row.competitor ?? row.implementation));
  expect([...names]).toEqual(AWKWARD.with(1, "'=1+1"));
  expect(rows.flatMap(Object.entries).flat().join('\n')).not.toMatch(/^[=+@]/m);
});

test.each(BOTH)('names stay text in the Markdown of a %s', async (_, run) => {
  const prose = (await render(run, 'markdown')).replace(/^(`{3,})\n[\s\S]*?\n\1$/gm, '');
  for (const cell of ['&lt;/script&gt;&lt;b&gt;', '=1+1', 'a\\_b\\|c&amp;d'])
    expect(prose).toContain(`| ${cell} |`);
  expect(prose).not.toMatch(/[<>`]/);
  const widths = prose.match(/^\|.*/gm).map((row) => row.replace(/\\./g, '').split('|').length);
  expect(new Set(widths).size).toBe(1);
});

test('a name at the start of a Markdown line starts no list', () => {
  expect(['- a', '+ a', '1. a', '2) a', '1.5 ms'].map(markdown)).toEqual([
    '\\- a',
    '\\+ a',
    '1\\. a',
    '2\\) a',
    '1.5 ms',
  ]);
});

test.each(BOTH)('names stay text in the LaTeX of a %s', async (_, run) => {
  const rows = (await render(run, 'latex')).match(/^.* \\\\$/gm).map((row) => row.split(' & '));
  expect(rows.slice(1).map(([name]) => name)).toEqual([
    '{\\textless{}/script\\textgreater{}\\textless{}b\\textgreater{}}',
    '{=1+1}',
    '{a\\_b\\textbar{}c\\&d}',
    '{"q", \\textbackslash{}x\\{\\%\\$\\#\\}}',
    '{]]\\textgreater{}\\textless{}!-{}-}',
  ]);
  expect(rows.map(({ length }) => length)).toEqual(rows.map(() => 4));
});

test('ranks and ratios are of times less start-up, and a failure has neither', async () => {
  const run = benchRun({ module: [8], program: [14], bad: [failed('crash')] }, { program: [10] });
  expect(await csvOf(run)).toMatchObject([
    { median_ms: '8', net_ms: '8', ratio: '2', rank: '2', lost_in_startup: '0' },
    { median_ms: '14', startup_ms: '10', net_ms: '4', ratio: '1', rank: '1' },
    { status: 'crash', median_ms: '', ratio: '', rank: '' },
  ]);
  expect(await render(run, 'terminal')).toContain('program is 2 times as fast as module');
  expect(await render(run, 'latex')).toContain('{program} & \\textbf{4 ms (1x)}');
});

test('a time that is lost in start-up gives bounds, and loses no race', async () => {
  const textFor = (module) =>
    render(benchRun({ module: [module], program: [10.1] }, { program: [10] }), 'terminal');
  expect(await textFor(0.5)).toMatch(/<2 ms \(<4x\)[\s\S]*hides whether program is faster/);
  expect(await textFor(8)).toMatch(/8 ms \(>4x\)[\s\S]*program is at least 4 times as fast/);
});

test('a long sweep is split into tables that fit a page', async () => {
  const text = await render(benchRun({ a: [1, 2, 3, 4, 5, 6, 7, 8] }), 'latex');
  expect(text.match(/(?<=begin\{tabular\}\{)\w+/g)).toEqual(['lrrrrrr', 'lrr']);
  expect(text).toContain('{box 8 V}');
});
