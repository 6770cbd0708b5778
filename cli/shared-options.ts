// The options that name an implementation, declare its domain and set the rules of judging.

import type { Options } from 'yargs';
import type { Case } from '../core/case.js';
import { ARITHMETICS, ORIENTATIONS, type Restrictions } from '../core/domain.js';
import { InputError } from '../core/errors.js';
import type { Competitor } from '../runners/competitor.js';
import { COUNT, parseNumberSetting, parseSettings } from '../suites/parse-settings.js';
import type { CheckSettings } from '../suites/record.js';
import { DEFAULT_SETTINGS as defaults } from '../suites/settings.js';
import { BUILT_INS } from '../tasks/built-ins.js';
import type { TaskName } from '../tasks/implementation.js';
import {
  choice,
  type Flags,
  inGroup,
  names,
  optionName,
  repeatable,
  text,
  texts,
  toggle,
  valued,
} from './command.js';

export const COMPETITOR_OPTIONS: Record<string, Options> = inGroup('Implementations:', {
  cmd: repeatable(
    'A shell command that reads a cdd file, at {input} or on stdin, and prints the answer',
  ),
  process: repeatable('A shell command that starts a process speaking the JSON-lines protocol'),
  name: valued('What to call the implementation in reports'),
});

export const ROUNDING_OPTIONS: Record<string, Options> = {
  float: toggle('It computes in doubles, so its answers may be off by the allowance'),
  float32: toggle('The same, in single precision'),
  digits: valued('The same, and it prints this many significant digits, such as 6 for %g'),
};

export const ORIENTATION_OPTION: Options = valued(
  'The way round of a ring (ccw, cw, either) or a mesh (outward, inward, either) [either, outward]',
);

export const KEEP_OPTION: Options = valued(
  'The coordinates that a projection keeps, from 1, such as 1,2',
);

export const DOMAIN_OPTIONS: Record<string, Options> = inGroup(
  'Domain (other cases count as unsupported):',
  {
    'min-dimension': valued('The least dimension of the space'),
    'max-dimension': valued('The greatest dimension of the space'),
    bounded: toggle('No rays and no lines'),
    pointed: toggle('No lines'),
    'unbounded-edges': toggle('For edges, also unbounded polyhedra without lines'),
    'non-empty': toggle('Never the empty set'),
    'full-dimensional': toggle('No equations, marked or implied'),
    'general-position': toggle('Any d + 1 input rows are independent'),
    'distinct-points': toggle('No input row comes twice'),
    'origin-inside': toggle('The origin is an inner point'),
    'integer-bits': valued('Only integers that fit a signed word of this size'),
    'min-rows': valued('The fewest input rows'),
    'max-rows': valued('The most input rows'),
    ...ROUNDING_OPTIONS,
    exact: toggle('It computes exactly (the default, except for functions that take points)'),
    orientation: ORIENTATION_OPTION,
  },
);

export const BUDGET_OPTION: Options = valued(
  `Steps of a completeness proof before it is inconclusive [${defaults.budget.toExponential()}]`,
);

export const JUDGING_OPTIONS: Record<string, Options> = inGroup('Judging:', {
  'allow-redundant': toggle('Accept the right set even if it is not minimal'),
  strict: toggle('Allow no error in a mesh, and excuse no refusal and no empty answer'),
  tolerance: valued(
    `The error allowed to floating point, as a share of the size or as an angle [${defaults.tolerance}]`,
  ),
  timeout: valued(`Seconds for one case [${defaults.timeout}]`),
  memory: valued(`Megabytes that the implementation may use [${defaults.memory}]`),
  'max-output': valued(`Megabytes that it may print for one case [${defaults.maxOutput}]`),
  budget: BUDGET_OPTION,
});

export function settingsFrom(flags: Flags): Partial<CheckSettings> {
  return parseSettings(flags, optionName);
}

export function domainFrom(flags: Flags): Restrictions {
  const rounding = Object.keys(ROUNDING_OPTIONS).find((key) => flags[key]);
  if (rounding && flags.exact) throw new InputError(`--${rounding} and --exact exclude each other`);
  const switches = [
    'bounded',
    'pointed',
    'unboundedEdges',
    'nonEmpty',
    'fullDimensional',
    'generalPosition',
    'distinctPoints',
    'originInside',
  ];
  const counts = ['minDimension', 'maxDimension', 'integerBits', 'minRows', 'maxRows', 'digits'];
  const orientation = choice('orientation', flags.orientation, ORIENTATIONS);
  return Object.fromEntries([
    ...switches.filter((key) => flags[key]).map((key) => [key, true]),
    ...counts
      .filter((key) => key in flags)
      .map((key) => [key, parseNumberSetting(flags[key], optionName(key), COUNT)]),
    ...(orientation ? [['orientation', orientation]] : []),
    // Of --float and --float32, the narrower one counts.
    ...ARITHMETICS.filter((key) => flags[key]).map((key) => ['arithmetic', key]),
  ]);
}

/** What the flags add to a case that comes from a file. */
export function keepFrom(flags: Flags): Pick<Case, 'keep'> {
  if (flags.keep === undefined) return {};
  return { keep: names(flags.keep).map((word) => parseNumberSetting(word, '--keep', COUNT)) };
}

/** Those named on the command line, or else `fallback`, narrowed by the domain flags. */
export function competitorsFrom(
  positionals: string[],
  flags: Flags,
  fallback: readonly Competitor[] = [],
): Competitor[] {
  const named: Competitor[] = [
    ...positionals.map((use) => ({ use })),
    ...texts(flags.cmd).map((cmd) => ({ cmd })),
    ...texts(flags.process).map((process) => ({ process })),
  ];
  const name = text(flags.name);
  if (name !== undefined && named.length !== 1)
    throw new InputError('--name needs exactly one implementation');
  return (named.length > 0 ? named : fallback).map((competitor) => ({
    name,
    ...competitor,
    domain: { ...competitor.domain, ...domainFrom(flags) },
  }));
}

/** The built-ins that offer one of the tasks, narrowed by the domain flags. */
export function builtInsFor(tasks: readonly string[] | undefined, flags: Flags): Competitor[] {
  return BUILT_INS.flatMap((builtIn) => {
    const own = tasks?.filter((task) => task in builtIn) as TaskName[] | undefined;
    // That it lacks some is no news to the user, who has not named it.
    const domain = { ...domainFrom(flags), ...(own && { tasks: [...new Set(own)] }) };
    return own?.length === 0 ? [] : { use: builtIn.name, domain };
  });
}
