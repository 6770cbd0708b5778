import { type Arithmetic, isInexact, roundoffOf } from '../../core/arithmetic.js';
import { DEFAULT_BUDGET } from '../../oracles/hull/index.js';
import type { Limits } from '../isolation/supervised.js';
import type { CheckSettings } from '../record.js';
import type { Judging } from '../tasks/task.js';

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

export function limitsOf(
  settings: Pick<CheckSettings, 'timeout' | 'memory' | 'maxOutput'>,
): Limits {
  const { timeout, memory, maxOutput } = settings;
  return { seconds: timeout, memoryMegabytes: memory, outputMegabytes: maxOutput };
}

export type Rules = Judging & { allowRedundant: boolean };

export function rulesFor(
  { budget, strict, allowRedundant, tolerance }: CheckSettings,
  declared: Arithmetic,
): Rules {
  const precision = isInexact(declared) ? { tolerance, roundoff: roundoffOf(declared) } : undefined;
  return { budget, strict, allowRedundant, precision };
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
