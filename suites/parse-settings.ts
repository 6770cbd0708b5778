import { InputError } from '../core/errors.js';
import type { CheckSettings } from './record.js';

type Rule = readonly [expected: string, holds: (x: number) => boolean];

export const POSITIVE: Rule = ['a positive number', (x) => x > 0 && Number.isFinite(x)];
export const WHOLE: Rule = ['a whole number from 0 up', (x) => Number.isSafeInteger(x) && x >= 0];
export const COUNT: Rule = ['a whole number from 1 up', (x) => Number.isSafeInteger(x) && x >= 1];

const NUMBERS: Record<string, Rule> = {
  seed: ['a whole number', Number.isSafeInteger],
  runs: WHOLE,
  time: POSITIVE,
  timeout: POSITIVE,
  memory: ['at least 64 (megabytes)', (x) => x >= 64 && Number.isFinite(x)],
  maxOutput: ['above 0 and at most 500 (megabytes)', (x) => x > 0 && x <= 500],
  budget: POSITIVE,
  tolerance: ['from 0 to 0.1', (x) => x >= 0 && x <= 0.1],
};
const SWITCHES = ['allowRedundant', 'strict'];

export const SETTING_NAMES: readonly string[] = [...Object.keys(NUMBERS), ...SWITCHES];

/** Takes a number or its text. Of several, the last counts. */
export function parseNumberSetting(value: unknown, label: string, [expected, holds]: Rule): number {
  const last = [value].flat().at(-1);
  const number = typeof last === 'string' && last.trim() !== '' ? Number(last) : last;
  if (typeof number === 'number' && holds(number)) return number;
  throw new InputError(
    `${label} must be ${expected}, not ${typeof last === 'number' ? last : JSON.stringify(last)}`,
  );
}

/** The settings among `fields`. `label` says how the user spelt a name. */
export function parseSettings(
  fields: Record<string, unknown>,
  label: (key: string) => string,
): Partial<CheckSettings> {
  const given = SETTING_NAMES.filter((key) => fields[key] !== undefined);
  return Object.fromEntries(
    given.map((key) => {
      if (key in NUMBERS) return [key, parseNumberSetting(fields[key], label(key), NUMBERS[key])];
      if (typeof fields[key] !== 'boolean')
        throw new InputError(`${label(key)} must be true or false`);
      return [key, fields[key]];
    }),
  );
}
