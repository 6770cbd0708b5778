// JUnit XML. A suite is an implementation on a task. Its tests are the input classes, which pass
// or are skipped, and the faults, so that one fault is one red test.
import { groupBy } from '../core/lists.js';
import { explain } from '../core/verdict.js';
import type { CheckRun, Finding, SuiteResult } from '../suites/record.js';
import { type Cap, clipped, leftOutText, selectFindings } from './caps.js';
import { findingDetails } from './check-terminal.js';
import { markup, oneLine } from './escape.js';
import { caveats, conclusion, countsOf, countsText, runOutcome, staleNotes } from './summary.js';

const CAP: Cap = { findings: 100, bytes: 2 ** 19 };

interface Test {
  name: string;
  seconds?: number;
  result?: { tag: 'failure' | 'error' | 'skipped'; type?: string; message: string; body?: string };
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, x) => total + x, 0);
}

function findingTest(finding: Finding, index: number): Test {
  const { verdict, excuse } = finding;
  return {
    name: `${excuse ? 'robustness' : 'fault'} ${index + 1}: ${verdict.status}`,
    result: {
      tag: excuse ? 'skipped' : 'failure',
      type: verdict.status,
      message: clipped(explain(verdict)),
      body: findingDetails(finding),
    },
  };
}

function faultTests({ findings }: SuiteResult, shown: Set<Finding>): Test[] {
  const tests = findings.flatMap((finding, i) =>
    shown.has(finding) ? findingTest(finding, i) : [],
  );
  const others = findings.filter((finding) => !shown.has(finding));
  if (others.length === 0) return tests;
  const tag = others.every(({ excuse }) => excuse) ? 'skipped' : 'failure';
  const result = { tag, type: 'left-out', message: leftOutText(others) } as const;
  return [...tests, { name: 'further faults', result }];
}

function testsOf(run: CheckRun, suite: SuiteResult, shown: Set<Finding>): Test[] {
  const times = (run.times ?? []).filter(
    ({ implementation, task }) => implementation === suite.implementation && task === suite.task,
  );
  let failing = sum(times.map(({ shrinking }) => shrinking));
  const classes = [...groupBy(suite.cases, ({ origin }) => origin)].flatMap(
    ([name, cases]): Test[] => {
      const { passed, failed, inconclusive } = countsOf(cases);
      const message = countsText(cases);
      const test = { name, seconds: sum(times.map(({ byOrigin }) => byOrigin[name] ?? 0)) };
      if (failed > 0) {
        failing += test.seconds;
        return [];
      }
      if (inconclusive > 0)
        return [{ ...test, result: { tag: 'error', type: 'inconclusive', message } }];
      return [passed > 0 ? test : { ...test, result: { tag: 'skipped', message } }];
    },
  );
  // The faults share the time of shrinking and of the classes that failed.
  const faults = faultTests(suite, shown).map((test, _, all) => ({
    ...test,
    seconds: failing / all.length,
  }));
  const stale = staleNotes(suite).map(
    ({ id, text }): Test => ({
      name: `known failure ${id}`,
      result: { tag: 'failure', type: 'stale', message: text },
    }),
  );
  return [...classes, ...faults, ...stale];
}

/** What concerns the whole run. */
function runTests(run: CheckRun): Test[] {
  const remarks = (run.remarks ?? []).map(
    (message, i): Test => ({ name: `remark ${i + 1}`, result: { tag: 'skipped', message } }),
  );
  if (runOutcome(run) !== 'inconclusive') return remarks;
  const [message, body] = [conclusion(run), caveats(run).join('\n')];
  return [
    { name: 'run', result: { tag: 'error', type: 'inconclusive', message, body } },
    ...remarks,
  ];
}

function attribute(text: string): string {
  return `"${markup(oneLine(text))}"`;
}

function count(tests: Test[], tag: string): number {
  return tests.filter(({ result }) => result?.tag === tag).length;
}

function totals(tests: Test[]): string {
  return `tests="${tests.length}" failures="${count(tests, 'failure')}" errors="${count(tests, 'error')}"`;
}

/** The schemas take three decimals, and no exponent. */
function time(seconds = 0): string {
  return `time="${seconds.toFixed(3)}"`;
}

function suiteXml(name: string, tests: Test[]): string {
  const cases = tests.map(({ name: own, seconds, result }) => {
    const start = `    <testcase classname=${attribute(name)} name=${attribute(own)} ${time(seconds)}`;
    if (!result) return `${start}/>\n`;
    const { tag, type, message, body = '' } = result;
    const typed = type && tag !== 'skipped' ? ` type=${attribute(type)}` : '';
    return `${start}>\n      <${tag}${typed} message=${attribute(message)}>${markup(body)}</${tag}>\n    </testcase>\n`;
  });
  const seconds = sum(tests.map((test) => test.seconds ?? 0));
  const counts = `${totals(tests)} skipped="${count(tests, 'skipped')}"`;
  return `  <testsuite name=${attribute(name)} ${counts} ${time(seconds)}>\n${cases.join('')}  </testsuite>\n`;
}

export function checkJunit(run: CheckRun): string {
  const { shown } = selectFindings(run, CAP, (finding) => markup(findingDetails(finding)));
  const findings = new Set(shown.map(({ finding }) => finding));
  const suites = run.suites.map((suite): [string, Test[]] => [
    `${suite.implementation}: ${suite.task}`,
    testsOf(run, suite, findings),
  ]);
  const own = runTests(run);
  if (own.length > 0) suites.push(['hullcheck', own]);
  const head = `<testsuites name="hullcheck" ${totals(suites.flatMap(([, tests]) => tests))} ${time(run.seconds)}>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${head}\n${suites.map(([name, tests]) => suiteXml(name, tests)).join('')}</testsuites>\n`;
}
