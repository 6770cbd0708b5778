import type { Mutant } from './mutants.js';

export const MUTANTS_B: readonly Mutant[] = [];
