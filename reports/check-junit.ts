// JUnit XML. A suite is an implementation on a task. Its tests are the input classes, which pass
// or are skipped, and the faults, so that one fault is one red test.
import { groupBy } from '../core/lists.js';
import { explain } from '../core/verdict.js';
import type { CheckRun, Finding, SuiteResult } from '../suites/record.js';
import { findingDetails } from './check-terminal.js';
import { markup, oneLine } from './escape.js';
import { conclusion, countsOf, countsText, runOutcome, suiteNotes } from './summary.js';

interface Test {
  name: string;
  result?: { tag: 'failure' | 'error' | 'skipped'; type?: string; message: string; body?: string };
}

function findingTest(finding: Finding, index: number): Test {
  const { verdict, excuse } = finding;
  return {
    name: `${excuse ? 'robustness' : 'fault'} ${index + 1}: ${verdict.status}`,
    result: {
      tag: excuse ? 'skipped' : 'failure',
      type: verdict.status,
      message: explain(verdict),
      body: findingDetails(finding),
    },
  };
}

function testsOf(suite: SuiteResult): Test[] {
  const classes = [...groupBy(suite.cases, ({ origin }) => origin)].flatMap(
    ([name, cases]): Test[] => {
      const { passed, failed, inconclusive } = countsOf(cases);
      const message = countsText(cases);
      if (failed > 0) return [];
      if (inconclusive > 0)
        return [{ name, result: { tag: 'error', type: 'inconclusive', message } }];
      return [passed > 0 ? { name } : { name, result: { tag: 'skipped', message } }];
    },
  );
  const stale = suite.stale.map(
    ({ id }, i): Test => ({
      name: `known failure ${id}`,
      result: { tag: 'failure', type: 'stale', message: suiteNotes(suite)[i] },
    }),
  );
  return [...classes, ...suite.findings.map(findingTest), ...stale];
}

function attribute(text: string): string {
  return `"${markup(oneLine(text))}"`;
}

function totals(tests: Test[]): string {
  const count = (tag: string): number => tests.filter(({ result }) => result?.tag === tag).length;
  return `tests="${tests.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function suiteXml(name: string, tests: Test[]): string {
  const cases = tests.map(({ name: own, result }) => {
    const start = `    <testcase classname=${attribute(name)} name=${attribute(own)}`;
    if (!result) return `${start}/>\n`;
    const { tag, type, message, body = '' } = result;
    const typed = type && tag !== 'skipped' ? ` type=${attribute(type)}` : '';
    return `${start}>\n      <${tag}${typed} message=${attribute(message)}>${markup(body)}</${tag}>\n    </testcase>\n`;
  });
  return `  <testsuite name=${attribute(name)} ${totals(tests)}>\n${cases.join('')}  </testsuite>\n`;
}

export function checkJunit(run: CheckRun): string {
  const suites = run.suites.map((suite): [string, Test[]] => [
    `${suite.implementation}: ${suite.task}`,
    testsOf(suite),
  ]);
  if (runOutcome(run) === 'inconclusive') {
    suites.push([
      'hullcheck',
      [{ name: 'run', result: { tag: 'error', type: 'inconclusive', message: conclusion(run) } }],
    ]);
  }
  const head = `<testsuites name="hullcheck" ${totals(suites.flatMap(([, tests]) => tests))} time="${run.seconds}">`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${head}\n${suites.map(([name, tests]) => suiteXml(name, tests)).join('')}</testsuites>\n`;
}
