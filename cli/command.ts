import type { Options } from 'yargs';
import { InputError, quote, StrayWordError } from '../core/errors.js';
import { unknownName } from '../core/names.js';
import { shellCommand } from '../runners/shell.js';

const REPEATABLE = '(repeatable)';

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
export async function perform(
  name: string,
  command: Command,
  words: string[],
  flags: Flags,
): Promise<number> {
  const known = [...Object.keys(command.options), 'help'].map((key) => `--${key}`);
  for (const [key, value] of Object.entries(flags)) {
    if (key !== 'h' && !known.includes(optionName(key)))
      throw unknownName('option', `--${key}`, known);
    if (key !== 'config' && command.options[key]?.requiresArg && [value].flat().includes(false))
      throw new InputError(`--${key} takes a value, and cannot be negated`);
  }
  const [least, most] = command.arity;
  const usage = `Usage: hullcheck ${name} ${command.usage}`;
  try {
    if (words.length < least) throw new InputError(`too few arguments. ${usage}`);
    if (words.length > most) throw new StrayWordError(`too many arguments. ${usage}`, words[most]);
    return await command.run(words, flags);
  } catch (error) {
    throw error instanceof StrayWordError ? asForgottenOption(error, command) : error;
  }
}

/** In `--class flat coplanar`, the last word was meant for the option before it. */
function asForgottenOption(error: StrayWordError, { options }: Command): InputError {
  const before = process.argv.slice(0, Math.max(0, process.argv.indexOf(error.word)));
  const start = before.findLastIndex((word) => word.startsWith('--'));
  const [option, ...values] = before.slice(start).flatMap((word) => word.split(/(?<=^--[\w-]+)=/));
  const isRepeatable = start >= 0 && options[option.slice(2)]?.describe?.endsWith(REPEATABLE);
  if (!isRepeatable || values.length === 0 || /\.[cm]?[jt]sx?$/.test(error.word)) return error;
  const repeated = shellCommand([values[0], error.word].flatMap((value) => [option, value]));
  return new InputError(
    `${option} takes one value, so ${quote(error.word)} is not part of it. Repeat the option: ${repeated}\nOtherwise: ${error.message}`,
  );
}

export function optionName(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function valued(describe: string): Options {
  return { describe, type: 'string', nargs: 1, requiresArg: true };
}

export function repeatable(describe: string): Options {
  return valued(`${describe} ${REPEATABLE}`);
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
