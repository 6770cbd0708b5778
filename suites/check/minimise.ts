import { compareVectors, type Vector } from '../../core/arithmetic/vectors.js';
import type { Case } from '../../core/case.js';
import { kindOf } from '../../core/failure-kinds.js';
import { range } from '../../core/lists.js';
import { type Arithmetic, isInexact } from '../../core/polyhedra/number-types.js';
import { shadowOf } from '../../core/polyhedra/shadow.js';
import { hitLimit, type Verdict } from '../../core/verdict.js';
import { MOST_ROWS_FOR_DETAIL, type Move, moves, sizeOf } from '../../generators/shrink.js';
import { Subject } from '../../tasks/facts/subject.js';
import { taskNamed } from '../../tasks/index.js';
import { type Examiner, ifInTime } from '../examiner.js';

export interface Failure {
  subject: Subject;
  verdict: Verdict;
}

export interface Shrinking {
  /** Failures for which this gives the same are the same. */
  kindOf?: (verdict: Verdict) => string;
  /** Ends the search, with the smallest case so far. */
  isLate?: () => boolean;
}

const MOST_TRIALS = 1000;
/** Each step that hangs or exhausts a limit takes its time, and such steps are counted apart. */
const MOST_SLOW_TRIALS = 20;
/** Entries over all candidates, which keeps a large corpus file from taking hours. */
const MOST_ENTRIES = 1_000_000;

export function caseSize(
  { input, omit, keep, signedZeros }: Case,
  declared: Arithmetic = {},
): Vector {
  const [dimension, rows, ...rest] = sizeOf(input, declared);
  return [
    dimension,
    rows,
    BigInt((omit?.vertices.length ?? 0) + (omit?.facets.length ?? 0) + (keep?.length ?? 0)),
    BigInt(signedZeros ?? false),
    // Keeping the first coordinates, in order, is the plainest choice.
    ...(keep ? [BigInt(keep.filter((axis, i) => axis !== i + 1).length)] : []),
    ...rest,
  ];
}

/** Each leaves `keep` a choice of the coordinates that are there. */
function projectionMoves(
  testCase: Case,
  keep: readonly number[],
  declared: Arithmetic,
): Move<Case>[] {
  const { input } = testCase;
  const axes = range(input.dimension, 1);
  const withColumns = (columns: number[]): Case => ({
    ...testCase,
    input: shadowOf(input, columns),
    keep: keep.map((axis) => columns.indexOf(axis) + 1).filter((axis) => axis > 0),
  });
  const fewer = keep.length > 1 ? keep.map((_, i) => keep.toSpliced(i, 1)) : [];
  const others = axes.filter((axis) => !keep.includes(axis));
  const droppable = keep.length > 1 ? axes : others;
  // The input's own moves do not say which coordinate they drop, so those give way to ours.
  const shrinking = moves(input, declared).map((move) => () => {
    const smaller = move();
    return smaller.dimension === input.dimension ? { ...testCase, input: smaller } : testCase;
  });
  return [
    ...droppable.map((axis) => () => withColumns(axes.toSpliced(axis - 1, 1))),
    ...fewer.map((kept) => () => ({ ...testCase, keep: kept })),
    () => withColumns([...keep, ...others]),
    ...shrinking,
  ];
}

function caseMoves(testCase: Case, declared: Arithmetic): Move<Case>[] {
  const { omit, keep, signedZeros, ...plain } = testCase;
  if (keep) return projectionMoves(testCase, keep, declared);
  const restoring = (what: 'vertices' | 'facets'): Move<Case>[] =>
    omit?.[what].map((_, i) => () => ({
      ...testCase,
      omit: { ...omit, [what]: omit[what].toSpliced(i, 1) },
    })) ?? [];
  const shrinking = moves(testCase.input, declared).map((move) => () => ({
    ...testCase,
    input: move(),
  }));
  return [
    ...(signedZeros ? [() => plain] : []),
    ...restoring('vertices'),
    ...restoring('facets'),
    ...shrinking,
  ];
}

/** Exact code that is given doubles is still typed to in decimals. */
function numberTypeOf(examiner: Examiner, { task }: Case): Arithmetic {
  const declared = examiner.restrictions(task);
  return taskNamed(task).takesDoubles && !isInexact(declared) ? { arithmetic: 'float' } : declared;
}

/**
 * Takes smaller cases for as long as one fails in the same way, inside the domain. Budgets are
 * counts, so any machine that has the time gets the same result.
 */
export async function minimise(
  examiner: Examiner,
  start: Failure,
  calls: number,
  { kindOf: sort = kindOf, isLate = () => false }: Shrinking = {},
): Promise<Failure> {
  const kind = sort(start.verdict);
  const declared = numberTypeOf(examiner, start.subject.testCase);
  const tried = new Set<string>();
  let best = start;
  let [trials, slowTrials, entries] = [0, 0, 0];
  const hasBudget = (): boolean =>
    trials < MOST_TRIALS && slowTrials < MOST_SLOW_TRIALS && entries < MOST_ENTRIES && !isLate();

  async function attempt(subject: Subject): Promise<Failure | undefined> {
    const { rows, dimension } = subject.input;
    if (tried.has(subject.id)) return undefined;
    tried.add(subject.id);
    entries += rows.length * (dimension + 1);
    if (examiner.refusal(subject)) return undefined;
    trials++;
    for (let call = 0; call < calls; call++) {
      const { verdict } = await examiner.examine(subject, examiner.shortTimeout);
      if (hitLimit(verdict)) slowTrials++;
      if (verdict.status !== 'pass')
        return sort(verdict) === kind ? { subject, verdict } : undefined;
    }
    return undefined;
  }

  for (let before: Failure | undefined; before !== best && hasBudget(); ) {
    before = best;
    let [candidates, size] = [
      caseMoves(best.subject.testCase, declared),
      caseSize(best.subject.testCase, declared),
    ];
    // After a success the same position holds a new move, so the pass stays where it is.
    for (let position = 0; position < candidates.length && hasBudget(); ) {
      const candidate = candidates[position]();
      const smaller = caseSize(candidate, declared);
      const viable = candidate.input.rows.length > 0 && compareVectors(smaller, size) < 0;
      const failure = viable ? await ifInTime(attempt(new Subject(candidate))) : undefined;
      if (!failure) {
        position++;
        continue;
      }
      // Losing a row or a coordinate renumbers the moves, and makes the bold ones worth a new try.
      // On a large input, each such try would take too long.
      const isSmall = smaller[1] <= MOST_ROWS_FOR_DETAIL;
      if (isSmall && (smaller[0] < size[0] || smaller[1] < size[1])) position = 0;
      [best, candidates, size] = [failure, caseMoves(candidate, declared), smaller];
    }
  }
  return best;
}
