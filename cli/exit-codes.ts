import { isFailure, type Status } from '../core/verdict.js';

export const EXIT = { pass: 0, fail: 1, usage: 2, inconclusive: 3, fault: 4 } as const;

export function exitCodeOf(status: Status): number {
  return isFailure(status) ? EXIT.fail : status === 'pass' ? EXIT.pass : EXIT.inconclusive;
}
