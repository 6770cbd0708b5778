import { createRequire } from 'node:module';
import type { Limits } from '../isolation/supervised.js';
import { shellCommand } from '../shell.js';

/** Runs one of our own scripts, named as in the `imports` of package.json. */
export function nodeCommand(
  script: string,
  { memoryMegabytes }: Pick<Limits, 'memoryMegabytes'>,
  ...args: string[]
): string {
  const heap = Number.isFinite(memoryMegabytes)
    ? [`--max-old-space-size=${Math.ceil(memoryMegabytes)}`]
    : [];
  return `exec ${shellCommand([process.execPath, ...heap, createRequire(import.meta.url).resolve(script), ...args])}`;
}
