import { explain, isFailure, type Status, type Verdict } from '../core/verdict.js';
import { painter, verdictDetails } from '../reports/check-terminal.js';
import { EXIT } from './exit-codes.js';
import { print, usesColour } from './output.js';

/** The first word is the verdict. `proof` says what a pass shows, where that is not the usual. */
export function printVerdict(verdict: Verdict, proof: string = explain(verdict)): void {
  const { status } = verdict;
  const paint = painter(usesColour());
  if (isFailure(status)) print(`${paint('fail', status)}\n${verdictDetails(verdict)}`);
  else if (status === 'pass') print(`${paint('pass', status)}: ${proof}`);
  else print(`${paint('inconclusive', status)}: ${explain(verdict)}`);
}

export function exitCodeOf(status: Status): number {
  return isFailure(status) ? EXIT.fail : status === 'pass' ? EXIT.pass : EXIT.inconclusive;
}
