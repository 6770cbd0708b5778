import { isFailure } from '../../core/verdict.js';
import type { CheckRun } from '../../suites/record.js';
import { plural } from '../summary.js';
import { type Comparison, emptyComparison } from './comparison.js';

function lacksShards({ shards: old }: CheckRun, { shards }: CheckRun): boolean {
  if (!shards || shards.held.length === shards.count) return false;
  return old?.count !== shards.count || old.held.some((index) => !shards.held.includes(index));
}

export function compareChecks(before: CheckRun, after: CheckRun): Comparison {
  const result = emptyComparison(after);
  result.doubts.push(...(after.shortfalls ?? []));
  if (lacksShards(before, after))
    result.doubts.push('the new run lacks shards that the old one has');
  for (const { implementation, task, cases } of after.suites) {
    const name = `${implementation}, ${task}`;
    const earlier = before.suites.find(
      (suite) => suite.implementation === implementation && suite.task === task,
    );
    // A case may run twice, and then a failure is what counts.
    const failedFirst = (all: typeof cases): Map<string, (typeof cases)[number]> =>
      new Map(
        all
          .toSorted((a, b) => Number(isFailure(a.status)) - Number(isFailure(b.status)))
          .map((one) => [one.id, one]),
      );
    const old = failedFirst(earlier?.cases ?? []);
    const pairs = [...failedFirst(cases).values()].map((now) => ({
      now,
      was: old.get(now.id)?.status,
      excuse: old.get(now.id)?.excuse,
    }));
    result.shared += pairs.filter(({ was }) => was).length;
    const report = (list: string[], what: string, chosen: typeof pairs): void => {
      const origins = [...new Set(chosen.map(({ now }) => now.origin))].slice(0, 6).join(', ');
      if (chosen.length > 0)
        list.push(`${name}: ${plural(chosen.length, 'case')} ${what} (${origins})`);
    };
    const failing = pairs.filter(({ now }) => isFailure(now.status) && !now.excuse);
    const failedBefore = [...old.values()].some(
      ({ status, excuse }) => isFailure(status) && excuse !== 'borderline',
    );
    report(
      result.regressions,
      'newly failing',
      failing.filter(({ now, was, excuse }) =>
        // What was accepted was that one way of failing.
        was
          ? !isFailure(was) || excuse === 'borderline' || (excuse && was !== now.status)
          : !failedBefore,
      ),
    );
    report(
      result.notes,
      'failing that the old run did not have',
      failing.filter(({ was }) => !was && failedBefore),
    );
    report(
      result.improvements,
      'fixed',
      pairs.filter(({ now, was }) => now.status === 'pass' && was && isFailure(was)),
    );
    report(
      result.notes,
      'no longer passing, but excused',
      pairs.filter(({ now, was }) => was === 'pass' && now.excuse === 'borderline'),
    );
    const onceJudged = pairs.filter(({ was }) => was === 'pass' || (was && isFailure(was)));
    for (const [status, list] of [
      ['unsupported', result.notes],
      ['inconclusive', result.doubts],
    ] as const)
      report(
        list,
        `no longer judged, but ${status}`,
        onceJudged.filter(({ now }) => now.status === status),
      );
  }
  for (const { implementation, task } of before.suites) {
    if (
      !after.suites.some((suite) => suite.implementation === implementation && suite.task === task)
    )
      result.notes.push(`${implementation}, ${task}: only in the old run`);
  }
  return result;
}
