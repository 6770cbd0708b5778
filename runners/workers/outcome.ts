import { InputError } from '../../core/errors.js';

/** A result or an error, as it crosses from one process to another. */
export type Outcome<T> = { value: T } | { refusal: string } | { internal: string };

export function outcomeOf<T>(work: Promise<T>): Promise<Outcome<T>> {
  return work.then(
    (value) => ({ value }),
    (error) =>
      error instanceof InputError
        ? { refusal: error.message }
        : { internal: String(error?.stack ?? error) },
  );
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if ('value' in outcome) return outcome.value;
  throw 'refusal' in outcome
    ? new InputError(outcome.refusal)
    : new Error(`in a worker: ${outcome.internal}`);
}
