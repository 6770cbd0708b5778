// The outcome of the suite `papers`, in words.
import type { Claim, Result } from '../../suites/bench-record.js';

const WORDS: Record<Result['outcome'], string> = {
  held: 'Held',
  failed: 'Did not hold',
  undecided: 'Undecided',
};

export function resultsOf({ work, time }: Claim): [measure: string, result: Result][] {
  return Object.entries({ work, time }).flatMap(([measure, result]): [string, Result][] =>
    result ? [[measure, result]] : [],
  );
}

export function statementsOf(claim: Claim): string[] {
  return resultsOf(claim).map(
    ([measure, { outcome, evidence }]) => `${WORDS[outcome]} in ${measure}: ${evidence}.`,
  );
}

export function claimsTable(claims: readonly Claim[]): string[][] {
  const word = (result: Result | undefined): string => (result ? WORDS[result.outcome] : '-');
  return [
    ['Paper', 'Claim', 'In work', 'In time'],
    ...claims.map(({ paper, claim, work, time }) => [paper, claim, word(work), word(time)]),
  ];
}
