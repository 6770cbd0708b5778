import { parse } from 'csv-parse/sync';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { AWKWARD, awkwardBench, awkwardCheck, benchRun } from '../testing/records.js';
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
  for (const table of prose.match(/(^\|.*\n)+/gm)) {
    const widths = table.match(/.+/g).map((row) => row.replace(/\\./g, '').split('|').length);
    expect(new Set(widths).size).toBe(1);
  }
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

test('a long sweep is split into tables that fit a page', async () => {
  const text = await render(benchRun({ a: [1, 2, 3, 4, 5, 6, 7, 8] }), 'latex');
  expect(text.match(/(?<=begin\{tabular\}\{)\w+/g)).toEqual(['lrrrrrr', 'lrr']);
  expect(text).toContain('{box 8 V}');
});
