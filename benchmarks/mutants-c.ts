import type { Mutant } from './mutants.js';

export const MUTANTS_C: readonly Mutant[] = [];
