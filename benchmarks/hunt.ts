// The default check, put together from its own parts so that it costs less on many mutants: each
// is let go when it has shown enough, and an answer that several give is judged once.
import { createHash } from 'node:crypto';
import { isFailure, type Verdict } from '../core/verdict.js';
import { inProcess } from '../runners/adapters/in-process.js';
import type { Answered } from '../runners/adapters/runner.js';
import { indexBlocks } from '../suites/check/blocks.js';
import { CaseRunner } from '../suites/check/case-runner.js';
import { CaseSource } from '../suites/check/cases.js';
import { shrinkFailure } from '../suites/check/findings.js';
import type { CasesJob } from '../suites/check/jobs.js';
import { Tally } from '../suites/check/tally.js';
import { Examiner } from '../suites/examiner.js';
import type { CaseResult, CheckSettings, SuiteResult } from '../suites/record.js';
import { withDefaults } from '../suites/settings.js';
import type { Subject } from '../tasks/facts/subject.js';
import type { Mutant } from './mutants.js';

export interface Catch {
  /** The number of cases up to the first failure, or undefined if the mutant got through. */
  cases?: number;
  /** The class of that failure. */
  origin?: string;
  passed: number;
  findings: number;
  /** Of the largest shrunk input. */
  rows: number;
  dimension: number;
}

export interface Hunt extends Partial<CheckSettings> {
  /** A mutant is let go once it has failed and has passed this many cases. */
  passes?: number;
  shrinks?: boolean;
}

class SharingExaminer extends Examiner {
  constructor(
    mutant: Mutant,
    settings: CheckSettings,
    private readonly verdicts: Map<string, Verdict>,
  ) {
    super(inProcess(mutant), settings);
  }

  override judge(subject: Subject, reply: Answered): Verdict {
    const facts = [subject.id, this.rules(subject), reply.inputChanged, reply.answer];
    const key = createHash('sha256').update(JSON.stringify(facts)).digest('base64');
    const verdict = this.verdicts.get(key) ?? super.judge(subject, reply);
    this.verdicts.set(key, verdict);
    return verdict;
  }
}

function isCaught({ status, excuse }: CaseResult): boolean {
  return isFailure(status) && excuse !== 'borderline';
}

export function catchOf({ cases, findings }: SuiteResult): Catch {
  return {
    cases: cases.findIndex(isCaught) + 1 || undefined,
    origin: cases.find(isCaught)?.origin,
    passed: cases.filter(({ status }) => status === 'pass').length,
    findings: findings.length,
    rows: Math.max(0, ...findings.map(({ rows }) => rows)),
    dimension: Math.max(0, ...findings.map(({ dimension }) => dimension)),
  };
}

async function chase(
  examiner: Examiner,
  source: CaseSource,
  { passes = 0, shrinks = false }: Hunt,
): Promise<Catch> {
  const { settings, runner } = examiner;
  const { name, methods } = runner;
  const tasks = methods.map((task) => ({ task, domain: examiner.restrictions(task) }));
  const tally = new Tally(name, { name, tasks }, [], false);
  const entry = { run: '', release: '', implementation: name, settings };
  const job = { type: 'cases', entry, stored: [], known: {}, acceptFailures: false };
  const cases = new CaseRunner(examiner, source);
  for (const indices of indexBlocks(settings.runs ?? Infinity, { index: 1, count: 1 })) {
    for (const seen of await cases.run({ ...job, indices } as CasesJob, () => false))
      tally.add(seen);
    const soFar = catchOf(tally.suites[0]);
    if (soFar.cases && soFar.passed >= passes) break;
  }
  if (shrinks) await tally.findFaults((fault) => shrinkFailure(examiner, { ...fault, entry }));
  return catchOf(tally.suites[0]);
}

/** Each mutant has one task. */
export async function hunt(mutants: readonly Mutant[], options: Hunt = {}): Promise<Catch[]> {
  const settings = withDefaults(options);
  const [source, verdicts] = [new CaseSource(settings.seed), new Map<string, Verdict>()];
  const catches: Catch[] = [];
  for (const mutant of mutants)
    catches.push(await chase(new SharingExaminer(mutant, settings, verdicts), source, options));
  return catches;
}
