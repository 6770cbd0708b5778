import { createRequire } from 'node:module';
import { availableParallelism, cpus } from 'node:os';
import type { RunHeader } from './record.js';

export const VERSION: string = createRequire(import.meta.url)('#package').version;

/**
 * Jobs fit together only if the same code cut them and did them: other code numbers cases and
 * subtrees otherwise. Releases can share a version, so this has a digest of the code too.
 */
export function thisRelease(): string {
  return `${VERSION}+${createRequire(import.meta.url)('#release').digest}`;
}

export function runHeader(): RunHeader {
  return {
    format: 'hullcheck-run',
    version: 1,
    startedAt: new Date().toISOString(),
    seconds: 0,
    finished: false,
    environment: {
      hullcheck: VERSION,
      node: process.versions.node,
      platform: `${process.platform} ${process.arch}`,
      cpu: cpus()[0]?.model.trim() ?? 'unknown',
      cores: availableParallelism(),
    },
  };
}

export function secondsSince({ startedAt }: RunHeader): number {
  return (Date.now() - Date.parse(startedAt)) / 1000;
}
