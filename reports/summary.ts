// What a check amounts to. Every report and the exit code are derived here.
import { groupBy, range } from '../core/lists.js';
import { FAILURES, isFailure, type Status } from '../core/verdict.js';
import type { CaseResult, CheckRun, Finding, RunHeader, SuiteResult } from '../suites/record.js';

export interface Counts {
  passed: number;
  /** Failures that fail the run. */
  failed: number;
  known: number;
  illConditioned: number;
  unsupported: number;
  inconclusive: number;
  /** Cases that ended in a pass or a failure of any sort. */
  judged: number;
}

export function countsOf(cases: readonly CaseResult[]): Counts {
  const count = (test: (result: CaseResult) => boolean): number => cases.filter(test).length;
  return {
    passed: count(({ status }) => status === 'pass'),
    failed: count(({ status, excuse }) => isFailure(status) && !excuse),
    known: count(({ excuse }) => excuse === 'known'),
    illConditioned: count(({ excuse }) => excuse === 'ill-conditioned'),
    unsupported: count(({ status }) => status === 'unsupported'),
    inconclusive: count(({ status }) => status === 'inconclusive'),
    judged: count(({ status }) => status === 'pass' || isFailure(status)),
  };
}

export type Outcome = 'pass' | 'fail' | 'inconclusive';

export function suiteOutcome({ cases, findings, stale }: SuiteResult): Outcome {
  const { failed, inconclusive, judged } = countsOf(cases);
  if (failed > 0 || stale.length > 0 || findings.some(({ excuse }) => !excuse)) return 'fail';
  return inconclusive > 0 || judged === 0 ? 'inconclusive' : 'pass';
}

function missingShards({ shards }: CheckRun): number[] {
  return shards?.merged
    ? range(shards.count, 1).filter((shard) => !shards.held.includes(shard))
    : [];
}

/** A task with no case in the domain is no obstacle, as long as the implementation had another. */
export function runOutcome(run: CheckRun): Outcome {
  const { suites, finished } = run;
  if (suites.some((suite) => suiteOutcome(suite) === 'fail')) return 'fail';
  const counts = [...groupBy(suites, ({ implementation }) => implementation).values()].map((own) =>
    countsOf(own.flatMap(({ cases }) => cases)),
  );
  const decided =
    counts.length > 0 &&
    counts.every(({ judged, inconclusive }) => judged > 0 && inconclusive === 0);
  return finished && decided && missingShards(run).length === 0 ? 'pass' : 'inconclusive';
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Such as `280 passed, 12 wrong, 8 unsupported`. */
export function countsText(cases: readonly CaseResult[]): string {
  const { passed, known, illConditioned, unsupported, inconclusive } = countsOf(cases);
  const failures = (status: Status): number =>
    cases.filter((result) => result.status === status && !result.excuse).length;
  const others: [number, string][] = [
    ...FAILURES.map((status): [number, string] => [failures(status), status]),
    [known, known === 1 ? 'known failure' : 'known failures'],
    [illConditioned, 'failed but ill-conditioned'],
    [inconclusive, 'inconclusive'],
    [unsupported, 'unsupported'],
  ];
  return [
    `${passed} passed`,
    ...others.filter(([count]) => count > 0).map((pair) => pair.join(' ')),
  ].join(', ');
}

export function findingTitle(
  { implementation, task }: SuiteResult,
  { verdict, excuse }: Finding,
): string {
  return `${implementation}, ${task}: ${verdict.status}${excuse ? ' on ill-conditioned input' : ''}`;
}

/** How often a fault was seen, what it was shrunk from, and any caveat. */
export function findingNotes(finding: Finding): string[] {
  const { cases, origin, rows, dimension, originalRows, originalDimension, reproduces, excuse } =
    finding;
  const size = (count: number, d: number): string => `${plural(count, 'row')} in dimension ${d}`;
  const shrunk =
    rows < originalRows || dimension < originalDimension
      ? `, shrunk from ${size(originalRows, originalDimension)}`
      : '';
  return [
    `Seen in ${plural(cases.length, 'case')}. This input has ${size(rows, dimension)}${shrunk} (${origin}).`,
    ...(reproduces === 'second'
      ? ['A fresh process gets it right at first, and fails when asked again.']
      : []),
    ...(reproduces === 'never'
      ? [
          'It did not fail again in a fresh process, so it depends on earlier calls, on timing or on chance. If copies of it disturb each other, use --threads 1.',
        ]
      : []),
    ...(excuse ? ['This is a matter of robustness, and fails the run only with --strict.'] : []),
  ];
}

/** What is amiss with a suite, apart from its findings. */
export function suiteNotes({ stale, stopped, cases }: SuiteResult): string[] {
  const update = 'Update the list with --update-known-failures.';
  return [
    ...stale.map(
      ({ id, listed, status }) =>
        `Case ${id} is listed as a known failure (${listed}), but now gives: ${status}. ${update}`,
    ),
    ...(stopped ? [`Stopped early: ${stopped}.`] : []),
    ...(countsOf(cases).judged === 0 ? ['No case was judged.'] : []),
  ];
}

/** The polyhedron in a case file, without the comments that only hullcheck needs. */
export function inputText({ input }: Finding): string {
  return input.replace(/^\* (hullcheck case|task:).*\n/gm, '').trimEnd();
}

export function conclusion(run: CheckRun): string {
  const outcome = runOutcome(run);
  const word = { pass: 'Passed', fail: 'Failed', inconclusive: 'Inconclusive' }[outcome];
  const cases = countsText(run.suites.flatMap((suite) => suite.cases));
  const { shards } = run;
  const missing = missingShards(run);
  const part =
    missing.length > 0
      ? ` Missing: shard ${missing.join(', ')} of ${shards?.count}.`
      : shards && !shards.merged
        ? ` Shard ${shards.held} of ${shards.count}.`
        : '';
  return `${word}${run.finished ? '' : ' (interrupted)'}: ${cases}. Seed ${run.settings.seed}.${part}`;
}

export function machineOf({ environment, startedAt, seconds }: RunHeader): string {
  const { hullcheck, node, platform, cpu, cores } = environment;
  return `hullcheck ${hullcheck}, Node ${node}, ${platform}, ${cpu}, ${plural(cores, 'core')}. Started ${startedAt}, took ${Math.round(seconds)} s.`;
}
