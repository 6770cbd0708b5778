// Printouts that leave rows or columns out. The hull of what is left would be another one.
import { InputError } from '../core/errors.js';

export const ELLIPSIS = /^(?:\.{2,}|[\u2026\u22ee\u22ef\u22f1])$/;

/** What R, tibble and Julia say of the rest. */
export const OMISSION =
  /reached (?:'max' \/ )?getOption|\d (?:more (?:rows?|variables?)|(?:rows?|columns?) omitted)\b/;

export function shortened(
  advice = 'Save the whole array, as with numpy.save or to_csv',
): InputError {
  return new InputError(`this printout is shortened with "...", so numbers are missing. ${advice}`);
}
