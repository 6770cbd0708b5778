import { InputError, NoRoomError } from '../../core/errors.js';

/** A result or an error, as it crosses from one process to another. */
export type Outcome<T> =
  { value: T } | { refusal: string; isNoRoom?: boolean } | { internal: string };

export function outcomeOf<T>(work: Promise<T>): Promise<Outcome<T>> {
  return work.then(
    (value) => ({ value }),
    (error) =>
      error instanceof InputError
        ? { refusal: error.message, isNoRoom: error instanceof NoRoomError }
        : { internal: String(error?.stack ?? error) },
  );
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if ('value' in outcome) return outcome.value;
  if ('internal' in outcome) throw new Error(`in a worker: ${outcome.internal}`);
  throw new (outcome.isNoRoom ? NoRoomError : InputError)(outcome.refusal);
}
