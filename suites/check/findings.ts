import { kindOf } from '../../core/verdict.js';
import { readCase } from '../../formats/case-file.js';
import { writeCdd } from '../../formats/cdd-writer.js';
import { Subject } from '../../tasks/facts/subject.js';
import type { Examiner } from '../examiner.js';
import { exhibit } from '../exhibit/index.js';
import type { Finding } from '../record.js';
import type { ShrinkJob, Shrunk } from './jobs.js';
import { type Failure, minimise } from './minimise.js';

/** What is reported has failed in a fresh process with the full time, or says that it has not. */
export async function shrinkFailure(examiner: Examiner, job: ShrinkJob): Promise<Shrunk> {
  const start = { subject: new Subject(readCase(job.text)), verdict: job.verdict };
  await examiner.runner.restart();
  const calls = job.origin === 'property:repeat' ? 2 : 1;
  const small = job.isKept ? start : await minimise(examiner, start, calls);
  for (const { subject } of new Set([small, start])) {
    const trial = await examiner.replay(subject);
    const { verdict, call } = trial;
    if (kindOf(verdict) !== kindOf(job.verdict)) continue;
    return {
      ...described({ subject, verdict }, start, call),
      ...(await exhibit(examiner, subject, trial, call)),
    };
  }
  return {
    ...described(start, start, 'never'),
    ...(await exhibit(examiner, start.subject, start, 'never')),
  };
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
