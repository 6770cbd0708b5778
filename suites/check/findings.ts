import { kindOf, mannerOf } from '../../core/failure-kinds.js';
import { readCase } from '../../formats/case-file.js';
import { writeCdd } from '../../formats/cdd-writer.js';
import { Subject } from '../../tasks/facts/subject.js';
import { type Examiner, ifInTime, type Trial } from '../examiner.js';
import { exhibit } from '../exhibit/index.js';
import type { Finding } from '../record.js';
import type { ShrinkJob, Shrunk } from './jobs.js';
import { type Failure, minimise } from './minimise.js';

/**
 * What is reported has failed in a fresh process with the full time, or says that it has not, or
 * that the run's time was up.
 */
export async function shrinkFailure(examiner: Examiner, job: ShrinkJob): Promise<Shrunk> {
  const start = { subject: new Subject(readCase(job.text)), verdict: job.verdict };
  await examiner.runner.restart();
  const calls = job.origin === 'property:repeat' ? 2 : 1;
  const sort = job.isNoisy ? mannerOf : kindOf;
  const isHang = job.verdict.status === 'timeout';
  const { until = Infinity, deadline = Infinity } = job.clock ?? {};
  let late: Pick<Shrunk, 'isLate'> = {};
  const isLate = (): boolean => {
    // The trial that confirms a hang must begin before the deadline.
    const margin = isHang ? 2000 * examiner.shortTimeout : 0;
    if (Date.now() >= Math.min(until, deadline - margin)) late = { isLate: true };
    return late.isLate === true;
  };
  const shown = async (
    failure: Failure,
    trial: Trial,
    call?: Finding['reproduces'],
  ): Promise<Shrunk> => ({
    ...described(failure, start, call),
    ...(await exhibit(examiner, failure.subject, trial, call)),
    ...late,
  });
  const small = job.isKept
    ? start
    : await minimise(examiner, start, calls, { kindOf: sort, isLate });
  for (const failure of new Set([small, start])) {
    const { subject } = failure;
    const isHopeless = isHang && Date.now() >= deadline;
    const trial = isHopeless ? undefined : await ifInTime(examiner.replay(subject));
    if (!trial) {
      late = { isLate: true };
      // A smaller case has only had a short time to answer in.
      return shown(isHang ? start : failure, isHang ? start : failure);
    }
    if (sort(trial.verdict) === sort(job.verdict))
      return shown({ subject, verdict: trial.verdict }, trial, trial.call);
  }
  return shown(start, start, 'never');
}

/** A failure as it was found. */
export function unshrunk({ text, verdict }: Pick<ShrinkJob, 'text' | 'verdict'>): Shrunk {
  const failure = { subject: new Subject(readCase(text)), verdict };
  return described(failure, failure);
}

function described(
  { subject, verdict }: Failure,
  start: Failure,
  reproduces?: Finding['reproduces'],
): Shrunk {
  const { rows, dimension } = subject.input;
  const isDrawable = dimension <= 3 && rows.length <= 200;
  return {
    verdict,
    input: subject.text,
    originalRows: start.subject.input.rows.length,
    originalDimension: start.subject.input.dimension,
    rows: rows.length,
    dimension,
    reproduces,
    ...(isDrawable && { truth: writeCdd(subject.truth) }),
  };
}
