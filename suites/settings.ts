import type { Restrictions } from '../core/domain.js';
import { isInexact, roundoffOf } from '../core/polyhedra/number-types.js';
import { DEFAULT_BUDGET } from '../oracles/hull/index.js';
import type { Rules } from '../tasks/judge-answer.js';
import type { CheckSettings } from './record.js';

export const DEFAULT_SETTINGS: CheckSettings = {
  seed: 1,
  runs: 300,
  time: null,
  timeout: 10,
  memory: 2048,
  maxOutput: 64,
  budget: DEFAULT_BUDGET,
  tolerance: 1e-6,
  allowRedundant: false,
  strict: false,
};

export function rulesFor(
  { budget, strict, allowRedundant, tolerance }: CheckSettings,
  declared: Restrictions,
): Rules {
  const precision = isInexact(declared) ? { tolerance, roundoff: roundoffOf(declared) } : undefined;
  return { budget, strict, allowRedundant, precision, orientation: declared.orientation };
}

/** Cases for each task when all built-ins are checked together. */
export const BUILT_IN_RUNS = 75;

/** A time with no count of runs lifts the limit on runs. */
export function withDefaults(
  given: Partial<CheckSettings>,
  runs = DEFAULT_SETTINGS.runs,
): CheckSettings {
  return { ...DEFAULT_SETTINGS, runs: given.time ? null : runs, ...given };
}

/** After this many hangs, floods or exhaustions of memory, the rest of a suite is left out. */
export const MOST_SLOW_CASES = 8;
