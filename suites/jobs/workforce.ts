import { normalize } from 'node:path';
import type { Competitor } from '../adapters/competitor.js';
import { InlineBackend } from './inline.js';
import type { Backend } from './job.js';
import { PoolBackend } from './pool.js';

/** Where the jobs of one run go. */
export interface Workforce {
  backend: Backend;
  /** Tells this run's jobs from all others. */
  run: string;
  /** What the workers know each competitor as. */
  names: string[];
}

export function localWorkforce(threads: number, competitors: readonly Competitor[]): Workforce {
  const registry = competitors.map((competitor, i) => [`#${i}`, competitor] as const);
  const backend = threads > 1 ? new PoolBackend(threads, registry) : new InlineBackend(registry);
  return { backend, run: 'local', names: registry.map(([name]) => name) };
}

/** The name under which a competitor is asked for across machines. */
export function labelOf({ name, use, cmd, process }: Competitor): string {
  return name ?? (use === undefined ? (cmd ?? process ?? '') : normalize(use));
}
