import type { Mutant } from './mutants.js';

export const MUTANTS_A: readonly Mutant[] = [];
