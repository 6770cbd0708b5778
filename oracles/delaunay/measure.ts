// When the verdict of an exact oracle stands for floating-point code too.
import type { Verdict } from '../../core/verdict.js';
import type { Frame } from '../float/frame.js';

/**
 * An exact pass stands, and so does any verdict if there is no `measure`. What is exactly redundant
 * may pass, since moving the sites can give a flat cell volume, and part a repeated vertex.
 */
export function exactOrMeasured(exact: Verdict, frame: Frame, measure?: () => Verdict): Verdict {
  const allowed = frame.isMeasurable ? frame.allowed.distance : 0;
  if (measure && exact.status !== 'pass') {
    const reason = 'the answer is not exact, and the sites are too large or too small to measure';
    const verdict: Verdict = frame.isMeasurable ? measure() : { status: 'inconclusive', reason };
    if (exact.status === 'wrong' || verdict.status === 'pass') return verdict;
  }
  return exact.status === 'wrong'
    ? { ...exact, allowed }
    : ({ ...exact, error: 0, allowed, measure: 'distance' } as Verdict);
}
