/** Something the user gave us cannot be used. The message names the cause, and no stack is shown. */
export class InputError extends Error {
  override name = 'InputError';
}

/** A word of the command line that names nothing. It may have been meant for an option. */
export class StrayWordError extends InputError {
  constructor(
    message: string,
    readonly word: string,
  ) {
    super(message);
  }
}

/** A disk is full, or a limit on the size of files is reached. */
export class NoRoomError extends InputError {}

/** A process of hullcheck's own was killed, which is no bug in it and no finding either. */
export class KilledError extends Error {
  override name = 'KilledError';
}

/** Runs `read`, and puts `place` in front of any complaint about its input. */
export function at<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

/** Users' text as it appears in a message: quoted, escaped and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
