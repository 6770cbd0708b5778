// From the failing cases of one suite to a short list of faults.
import { writeCdd } from '../../core/formats/cdd-writer.js';
import { groupBy } from '../../core/lists.js';
import { compareVectors } from '../../core/vectors.js';
import { hitLimit } from '../../core/verdict.js';
import type { Finding } from '../record.js';
import type { Examiner } from './examiner.js';
import { caseSize, type Failure, kindOf, minimise } from './minimise.js';

export interface Sighting extends Failure {
  origin: string;
}

/** Shrinking can stop at a local minimum, so it starts from up to this many cases of a fault. */
const STARTS = 3;
/** Kinds of failure beyond this many are reported as they were found. */
const MOST_SHRUNK = 5;
/** Trials for a suite's first fault that counts, and for each other start. */
const [MAIN_TRIALS, OTHER_TRIALS] = [1200, 250];

interface Shrunk extends Failure {
  start: Sighting;
  reproduces?: Finding['reproduces'];
}

function bySize(a: Failure, b: Failure): number {
  return compareVectors(caseSize(a.subject.testCase), caseSize(b.subject.testCase));
}

/** Failures of one kind are taken to be one fault, whichever classes they came from. */
export async function findingsOf(
  examiner: Examiner,
  sightings: Sighting[],
  signal?: AbortSignal,
): Promise<Finding[]> {
  const counts = ({ subject }: Sighting): boolean => !examiner.excuses(subject);
  const ranked = sightings.toSorted((a, b) => Number(counts(b)) - Number(counts(a)));
  const findings: Finding[] = [];
  for (const group of groupBy(ranked, ({ verdict }) => kindOf(verdict)).values()) {
    const candidates = group.filter((sighting) => counts(sighting) === counts(group[0]));
    const [smallest] = candidates.toSorted(bySize);
    const trials = findings.length === 0 && counts(smallest) ? MAIN_TRIALS : OTHER_TRIALS;
    const skipped = findings.length >= MOST_SHRUNK || signal?.aborted;
    const best = skipped
      ? { ...smallest, start: smallest }
      : await smallestOf(examiner, candidates, trials);
    findings.push(findingOf(examiner, best, group));
  }
  return findings;
}

async function smallestOf(
  examiner: Examiner,
  candidates: Sighting[],
  trials: number,
): Promise<Shrunk> {
  const [smallest, ...others] = candidates.toSorted(bySize);
  let best = await shrunk(examiner, smallest, trials);
  // Of several hangs, only the first was given the full time limit.
  const slow = hitLimit(smallest.verdict);
  for (const start of slow ? candidates.slice(0, 1) : others.slice(0, STARTS - 1)) {
    const { rows, dimension } = best.subject.input;
    const isEnough = slow || (dimension <= 2 && rows.length <= 4);
    if (start === smallest || (isEnough && best.reproduces !== 'never')) break;
    const next = await shrunk(examiner, start, OTHER_TRIALS);
    if (next.reproduces !== 'never' && (best.reproduces === 'never' || bySize(next, best) < 0))
      best = next;
  }
  return best;
}

/** What is reported has failed in a fresh process with the full time, or says that it has not. */
async function shrunk(examiner: Examiner, start: Sighting, trials: number): Promise<Shrunk> {
  const kind = kindOf(start.verdict);
  const calls = start.origin === 'property:repeat' ? 2 : 1;
  const small = await minimise(examiner, start, { trials, calls });
  for (const { subject } of new Set([small, start])) {
    const { verdict, call } = await examiner.replay(subject);
    if (kindOf(verdict) === kind) return { subject, verdict, start, reproduces: call };
  }
  return { ...start, start, reproduces: 'never' };
}

function findingOf(
  examiner: Examiner,
  { subject, verdict, start, reproduces }: Shrunk,
  group: Sighting[],
): Finding {
  const { rows, dimension } = subject.input;
  const drawable = dimension <= 3 && rows.length <= 200;
  return {
    verdict,
    input: subject.text,
    cases: group.map((sighting) => sighting.subject.id),
    origin: start.origin,
    originalRows: start.subject.input.rows.length,
    originalDimension: start.subject.input.dimension,
    rows: rows.length,
    dimension,
    reproduces,
    ...(examiner.excuses(subject) && { excuse: 'ill-conditioned' }),
    ...(drawable && { truth: writeCdd(subject.truth) }),
  };
}
