import { isFailure } from '../core/verdict.js';
import { runCheck } from '../suites/check/run.js';
import { withDefaults } from '../suites/settings.js';
import type { Mutant } from './mutants.js';

export interface Catch {
  /** The number of cases up to the first failure, or undefined if the mutant got through. */
  cases?: number;
  passed: number;
  findings: number;
  /** Of the largest shrunk input. */
  rows: number;
  dimension: number;
}

/** The default check, on all these mutants. */
export async function hunt(
  mutants: readonly Mutant[],
  seed: number,
  shrinks = true,
): Promise<Catch[]> {
  const competitors = mutants.map((object) => ({ object }));
  const { run } = await runCheck({
    competitors,
    settings: withDefaults({ seed }),
    acceptFailures: !shrinks,
  });
  return run.suites.map(({ cases, findings }) => ({
    cases:
      cases.findIndex(({ status, excuse }) => isFailure(status) && excuse !== 'borderline') + 1 ||
      undefined,
    passed: cases.filter(({ status }) => status === 'pass').length,
    findings: findings.length,
    rows: Math.max(0, ...findings.map(({ rows }) => rows)),
    dimension: Math.max(0, ...findings.map(({ dimension }) => dimension)),
  }));
}
