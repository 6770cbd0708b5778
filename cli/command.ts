import type { Options } from 'yargs';
import { InputError } from '../core/errors.js';
import { unknownName } from '../core/names.js';

/** The options that were given, by their camel-case names. Values are checked where they are used. */
export type Flags = Record<string, unknown>;

export interface Command {
  /** What follows the command's name. */
  usage: string;
  /** The least and the most positional arguments. */
  arity: readonly [number, number];
  options: Record<string, Options>;
  /** A command line after `hullcheck`, and what it does. */
  examples: readonly (readonly [string, string])[];
  /** Returns the exit code. */
  run(positionals: string[], flags: Flags): number | Promise<number>;
}

/** Runs a command on what yargs has read, unless that is a slip. */
export function perform(
  name: string,
  command: Command,
  words: string[],
  flags: Flags,
): number | Promise<number> {
  const known = [...Object.keys(command.options), 'help'].map((key) => `--${key}`);
  for (const [key, value] of Object.entries(flags)) {
    if (key !== 'h' && !known.includes(optionName(key)))
      throw unknownName('option', `--${key}`, known);
    if (key !== 'config' && command.options[key]?.requiresArg && [value].flat().includes(false))
      throw new InputError(`--${key} takes a value, and cannot be negated`);
  }
  const [least, most] = command.arity;
  if (words.length >= least && words.length <= most) return command.run(words, flags);
  throw new InputError(
    `too ${words.length < least ? 'few' : 'many'} arguments. Usage: hullcheck ${name} ${command.usage}`,
  );
}

export function optionName(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function valued(describe: string): Options {
  return { describe, type: 'string', nargs: 1, requiresArg: true };
}

export function repeatable(describe: string): Options {
  return valued(`${describe} (repeatable)`);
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
