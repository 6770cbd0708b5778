// What a check amounts to. Every report and the exit code are derived here.
import { groupBy, range } from '../core/lists.js';
import {
  accuracyOf,
  accuracyText,
  FAILURES,
  isFailure,
  roughly,
  type Status,
} from '../core/verdict.js';
import type { CaseResult, CheckRun, Finding, RunHeader, SuiteResult } from '../suites/record.js';

export interface Counts {
  passed: number;
  /** Failures that fail the run. */
  failed: number;
  known: number;
  /** Failures at the edge of the domain. */
  excused: number;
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
    excused: count(({ excuse }) => excuse !== undefined && excuse !== 'known'),
    unsupported: count(({ status }) => status === 'unsupported'),
    inconclusive: count(({ status }) => status === 'inconclusive'),
    judged: count(({ status }) => status === 'pass' || isFailure(status)),
  };
}

export type Outcome = 'pass' | 'fail' | 'inconclusive';

export function suiteOutcome({ cases, findings, stale }: SuiteResult): Outcome {
  const { failed, inconclusive, passed } = countsOf(cases);
  if (failed > 0 || stale.length > 0 || findings.some(({ excuse }) => !excuse)) return 'fail';
  return inconclusive > 0 || passed === 0 ? 'inconclusive' : 'pass';
}

function missingShards({ shards }: CheckRun): number[] {
  return shards?.merged
    ? range(shards.count, 1).filter((shard) => !shards.held.includes(shard))
    : [];
}

/** Whether nothing was asked but that the listed failures fail as listed. */
function onlyReplays(suites: readonly SuiteResult[]): boolean {
  const cases = suites.flatMap((suite) => suite.cases);
  return cases.length > 0 && cases.every(({ origin }) => origin === 'known');
}

/**
 * Each implementation must have passed a case. A task of which it passed none is no obstacle if
 * its cases were all outside the domain, or are all accepted as failures.
 */
export function runOutcome(run: CheckRun): Outcome {
  const { suites, finished, shortfalls = [] } = run;
  if (suites.some((suite) => suiteOutcome(suite) === 'fail')) return 'fail';
  const isProven = (own: SuiteResult[]): boolean => {
    const counts = own.map(({ cases }) => countsOf(cases));
    return (
      (counts.some(({ passed }) => passed > 0) || onlyReplays(own)) &&
      counts.every(
        ({ passed, excused, inconclusive }) => inconclusive === 0 && (passed > 0 || excused === 0),
      )
    );
  };
  const decided =
    suites.length > 0 &&
    [...groupBy(suites, ({ implementation }) => implementation).values()].every(isProven);
  const isWhole = finished && shortfalls.length === 0 && missingShards(run).length === 0;
  return isWhole && decided ? 'pass' : 'inconclusive';
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Such as `280 passed, 12 wrong, 8 unsupported`. */
export function countsText(cases: readonly CaseResult[]): string {
  const { passed, known, excused, unsupported, inconclusive } = countsOf(cases);
  const illConditioned = cases.filter(({ excuse }) => excuse === 'ill-conditioned').length;
  const failures = (status: Status): number =>
    cases.filter((result) => result.status === status && !result.excuse).length;
  const others: [number, string][] = [
    ...FAILURES.map((status): [number, string] => [failures(status), status]),
    [known, known === 1 ? 'known failure' : 'known failures'],
    [excused - illConditioned, 'excused'],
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
    ...(finding.isLate ? ['The time was up before it was fully shrunk and confirmed.'] : []),
    ...(excuse ? ['The release that made this record did not count it as a failure.'] : []),
  ];
}

const MOST_STALE = 20;

/** Of the known failures that no longer fail as listed. The last may stand for many. */
export function staleNotes({ stale }: SuiteResult): { id: string; text: string }[] {
  const update = 'Update the list with --update-known-failures.';
  const notes = stale.slice(0, MOST_STALE).map(({ id, listed, status }) => ({
    id,
    text: `Case ${id} is listed as a known failure (${listed}), but now gives: ${status}. ${update}`,
  }));
  const more = stale.length - notes.length;
  const text = `Left out of this report: ${plural(more, 'more such case')}. run.json has them all.`;
  return more > 0 ? [...notes, { id: `and ${more} more`, text }] : notes;
}

/** What there is to say of a suite, apart from its counts and findings. */
export function suiteNotes(suite: SuiteResult): string[] {
  const { stopped, cases } = suite;
  const { judged, passed } = countsOf(cases);
  const late = cases.filter(({ isLate }) => isLate).length;
  return [
    ...staleNotes(suite).map(({ text }) => text),
    ...(stopped ? [`Stopped early: ${stopped}.`] : []),
    ...(judged === 0 ? ['No case was judged.'] : passed === 0 ? ['No case passed.'] : []),
    ...accuracyNotes(cases),
    ...(late > 0
      ? [`The time was up before ${plural(late, 'case')} could be run. Raise --time.`]
      : []),
    ...(cases.some(({ isTooLarge }) => isTooLarge)
      ? [
          'Too slow for the largest inputs, which count as unsupported. Raise --timeout, or declare maxRows.',
        ]
      : []),
    ...(cases.some(({ excuse }) => excuse === 'borderline')
      ? ['Excused: a refusal or an empty answer at the edge of the domain. --strict shows them.']
      : []),
  ];
}

/** The pass that used most of its allowance. That share does not depend on the size of a case. */
function accuracyNotes(cases: readonly CaseResult[]): string[] {
  const measured = cases.flatMap((result) => {
    const accuracy = accuracyOf(result);
    return accuracy
      ? [{ accuracy, origin: result.origin, share: accuracy.error / accuracy.allowed || 0 }]
      : [];
  });
  if (measured.length === 0) return [];
  const { accuracy, origin, share } = measured.reduce((a, b) => (b.share > a.share ? b : a));
  return [
    share === 0
      ? 'Largest error that passed: 0. Every pass was exact.'
      : `Largest error that passed: ${roughly(share)} of the allowance (${origin}: ${accuracyText(accuracy)}).`,
  ];
}

/** What every report says just before or after its conclusion. */
export function caveats(run: CheckRun): string[] {
  return [...(run.remarks ?? []), ...(run.shortfalls ?? []), ...unprovenClasses(run)];
}

/** For each suite, the classes in which cases were excused or undecided, and none passed. */
export function unprovenClasses({ suites }: CheckRun): string[] {
  return suites.flatMap(({ implementation, task, cases }) => {
    const classes = [...groupBy(cases, ({ origin }) => origin)].flatMap(([origin, own]) => {
      const { passed, excused, inconclusive } = countsOf(own);
      const counts = Object.entries({ excused, inconclusive }).filter(([, count]) => count > 0);
      const text = counts.map(([what, count]) => `${count} ${what}`).join(', ');
      return passed === 0 && counts.length > 0 ? [`${origin} (${text})`] : [];
    });
    return classes.length > 0
      ? [`Nothing is proven for ${implementation}, ${task}, in: ${classes.join(', ')}.`]
      : [];
  });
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
