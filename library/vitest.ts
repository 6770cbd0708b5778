// `hullcheck/vitest`: an implementation as a test suite, and a matcher for single answers.
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { unknownName } from '../core/names.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { explain } from '../core/verdict.js';
import { checkTerminal, painter } from '../reports/check-terminal.js';
import { conclusion, countsOf, runOutcome, unprovenClasses } from '../reports/summary.js';
import type { Competitor } from '../runners/competitor.js';
import { withRunners } from '../runners/runners.js';
import { runCheck } from '../suites/check/run.js';
import { located } from '../suites/exhibit/regression/saving.js';
import { parseSettings, SETTING_NAMES } from '../suites/parse-settings.js';
import type { SuiteResult } from '../suites/record.js';
import { withDefaults } from '../suites/settings.js';
import { type Domain, type Implementation, parseDomain } from '../tasks/implementation.js';
import { taskOf } from '../tasks/index.js';
import { type VerifyOptions, verify } from './verify.js';

export interface SuiteOptions {
  seed?: number;
  runs?: number;
  /** Seconds for one case. It has no effect on an object, which cannot be stopped. */
  timeout?: number;
  tolerance?: number;
  strict?: boolean;
  allowRedundant?: boolean;
  /** Narrows the domain that the implementation declares. */
  domain?: Domain;
}

/** An object runs in the test's process. A module's path or URL, or a command, runs isolated. */
export type Target = Implementation | string | URL | { cmd: string } | { process: string };

function competitorOf(target: Target): Competitor {
  if (target instanceof URL) return { use: fileURLToPath(target) };
  if (typeof target === 'string') return { use: target };
  const { cmd, process, name } = target as Competitor;
  return typeof (cmd ?? process) === 'string'
    ? { cmd, process, name }
    : { object: target as Implementation };
}

/** Lets each regression test import the user's own file. */
function locateTests({ task, findings }: SuiteResult, competitor: Competitor): void {
  for (const finding of findings) finding.test &&= located(finding.test, task, competitor);
}

/** Declares one test for each task that the implementation offers. */
export function testImplementation(target: Target, options: SuiteOptions = {}): void {
  const { domain, ...rest } = options;
  const stray = Object.keys(rest).find((key) => !SETTING_NAMES.includes(key));
  if (stray) throw unknownName('option', stray, [...SETTING_NAMES, 'domain']);
  const settings = withDefaults(parseSettings(rest, String));
  const competitors = [{ ...competitorOf(target), domain: parseDomain(domain) }];
  describe('hullcheck', () =>
    withRunners({ competitors, settings }, async ({ name, methods }) => {
      for (const task of new Set(methods.map(taskOf))) {
        // Cases have their own time limit, so the test needs none.
        test(`${name}: ${task}`, { timeout: 0 }, async () => {
          const { run } = await runCheck({
            competitors,
            tasks: [task],
            settings,
            onSuite: locateTests,
          });
          if (runOutcome(run) !== 'pass') expect.fail(checkTerminal(run, painter(false)));
          if (countsOf(run.suites.flatMap(({ cases }) => cases)).excused > 0)
            console.warn([...unprovenClasses(run), conclusion(run)].join('\n'));
        });
      }
    }));
}

expect.extend({
  toBeHullOf(answer: unknown, input: Representation, options?: VerifyOptions) {
    const verdict = verify(input, answer, options);
    // Undecided must not satisfy `.not` either.
    if (verdict.status === 'inconclusive' || verdict.status === 'excused')
      throw new Error(`${verdict.status}: ${verdict.reason}`);
    return {
      pass: verdict.status === 'pass',
      message: () => `${verdict.status}: ${explain(verdict)}`,
    };
  },
});

/** What vitest's own matchers give in this place, which is a promise after `.resolves`. */
type Matched<Assertion> = Assertion extends { toBeNull(): infer Result } ? Result : never;

declare module 'vitest' {
  // Its type parameters differ between the versions of vitest. All have defaults, so none is named.
  interface Matchers {
    /** Passes if the oracle proves the answer right for this input. */
    toBeHullOf(input: Representation, options?: VerifyOptions): Matched<this>;
  }
}
