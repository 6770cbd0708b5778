import type { Options } from 'yargs';
import { unknownName } from '../core/names.js';

/** The options that were given, by their camel-case names. Values are checked where they are used. */
export type Flags = Record<string, unknown>;

export interface Command {
  /** What follows the command's name. */
  usage: string;
  /** The least and the most positional arguments. */
  arity: readonly [number, number];
  /** A `greedy` option takes all the words up to the next option. */
  options: Record<string, Options & { greedy?: boolean }>;
  /** A command line after `hullcheck`, and what it does. */
  examples: readonly (readonly [string, string])[];
  /** Returns the exit code. */
  run(positionals: string[], flags: Flags): number | Promise<number>;
}

export function valued(describe: string): Options {
  return { describe, type: 'string', requiresArg: true };
}

export function repeatable(describe: string): Options {
  return { ...valued(describe), array: true };
}

export function toggle(describe: string): Options {
  return { describe, type: 'boolean' };
}

export function inGroup(group: string, options: Record<string, Options>): Record<string, Options> {
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => [name, { ...option, group }]),
  );
}

/** The value of an option. If it was given twice, the last one counts. */
export function text(flag: unknown): string | undefined {
  return [flag].flat().at(-1) as string | undefined;
}

export function texts(flag: unknown): string[] {
  return flag === undefined ? [] : ([flag].flat() as string[]);
}

/** The values of an option that takes a list, by repeating it or with commas. */
export function names(flag: unknown): string[] {
  return texts(flag).flatMap((value) => value.split(',').map((name) => name.trim()));
}

export function choice<T extends string>(
  what: string,
  flag: unknown,
  choices: readonly T[],
): T | undefined {
  const value = text(flag);
  if (value === undefined || choices.includes(value as T)) return value as T | undefined;
  throw unknownName(what, value, choices);
}
