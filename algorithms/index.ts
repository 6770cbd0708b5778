import type { Implementation } from '../core/implementation.js';
import { blandSearch, lexicographicSearch } from './avis-fukuda/index.js';
import { auto } from './baselines/auto.js';
import { doubleDescription } from './baselines/double-description.js';
import { hullTasks } from './hull-tasks.js';

export interface BuiltIn extends Implementation {
  summary: string;
}

export const BUILT_INS: readonly BuiltIn[] = [
  {
    name: 'avis-fukuda',
    summary: "reverse search with Bland's rule",
    domain: { maxBases: 50_000 },
    ...hullTasks(blandSearch),
  },
  {
    name: 'avis-fukuda-lex',
    summary: 'reverse search with the lexicographic ratio test',
    ...hullTasks(lexicographicSearch),
  },
  {
    name: 'double-description',
    summary: 'the incremental method of Motzkin, Raiffa, Thompson and Thrall',
    ...hullTasks(doubleDescription),
  },
  {
    name: 'auto',
    summary: 'reverse search or double description, whichever suits the input',
    ...hullTasks(auto),
  },
];
