// From the failing cases of one suite to a short list of faults.
import { writeCdd } from '../../core/formats/cdd-writer.js';
import { compareVectors } from '../../core/vectors.js';
import type { Finding } from '../record.js';
import type { Examiner } from './examiner.js';
import { caseSize, type Failure, isSlow, kindOf, minimise } from './minimise.js';

export interface Sighting extends Failure {
  origin: string;
}

/** Shrinking can stop at a local minimum, so it starts from this many cases of each fault. */
const STARTS = 3;
/** Kinds of failure beyond this many are reported as they were found. */
const MOST_SHRUNK = 5;

function bySize(a: Failure, b: Failure): number {
  return compareVectors(caseSize(a.subject.testCase), caseSize(b.subject.testCase));
}

/** Failures of one kind are taken to be one fault, whichever classes they came from. */
export async function findingsOf(
  examiner: Examiner,
  sightings: Sighting[],
  signal?: AbortSignal,
): Promise<Finding[]> {
  const groups = new Map<string, Sighting[]>();
  for (const sighting of sightings) {
    const kind = kindOf(sighting.verdict);
    groups.get(kind)?.push(sighting) ?? groups.set(kind, [sighting]);
  }
  const findings: Finding[] = [];
  for (const group of groups.values()) {
    const counting = group.filter(({ subject }) => !examiner.excuses(subject));
    const candidates = (counting.length > 0 ? counting : group).toSorted(bySize);
    const count =
      findings.length >= MOST_SHRUNK || signal?.aborted ? 0 : isSlow(group[0].verdict) ? 1 : STARTS;
    const results: Shrunk[] = [];
    for (const start of candidates.slice(0, count)) results.push(await shrunk(examiner, start));
    // Only the first hang was given the full time limit.
    const [first] = counting.length > 0 ? counting : group;
    if (
      count > 0 &&
      candidates.indexOf(first) >= count &&
      results.every(({ reproduces }) => reproduces === 'never')
    ) {
      results.push(await shrunk(examiner, first));
    }
    const [best = { ...candidates[0], start: candidates[0], reproduces: undefined }] = results.sort(
      (a, b) => Number(a.reproduces === 'never') - Number(b.reproduces === 'never') || bySize(a, b),
    );
    findings.push(findingOf(examiner, best, group));
  }
  return findings;
}

interface Shrunk extends Failure {
  start: Sighting;
  reproduces: Finding['reproduces'];
}

/** What is reported has failed in a fresh process, under the full time limit, or says that it did not. */
async function shrunk(examiner: Examiner, start: Sighting): Promise<Shrunk> {
  const kind = kindOf(start.verdict);
  const small = await minimise(examiner, start, start.origin === 'property:repeat' ? 2 : 1);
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
