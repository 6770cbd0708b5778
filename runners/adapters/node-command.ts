import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Limits } from '../isolation/supervised.js';

/** The absolute path of a file in our package. */
export function shippedFile(path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve('#package')), path);
}

/** Runs one of our own scripts, named as in the `imports` of package.json. */
export function nodeCommand(
  script: string,
  { memoryMegabytes }: Pick<Limits, 'memoryMegabytes'>,
  ...args: string[]
): string[] {
  const heap = Number.isFinite(memoryMegabytes)
    ? [`--max-old-space-size=${Math.ceil(memoryMegabytes)}`]
    : [];
  return [process.execPath, ...heap, createRequire(import.meta.url).resolve(script), ...args];
}
