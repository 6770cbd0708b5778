// Reading a text from left to right, for formats in which line breaks mean little or nothing.
import { InputError, quote } from '../core/errors.js';
import { plainSigns } from './text.js';

/** No real file nests deeper, and the stack is safe up to here. */
const DEEPEST = 64;

export class Scanner {
  readonly text: string;
  position = 0;
  line = 1;
  private depth = 0;

  constructor(
    text: string,
    private readonly name: string,
  ) {
    this.text = plainSigns(text);
  }

  /** The next character, or nothing at the end. */
  get next(): string {
    return this.text.charAt(this.position);
  }

  /** Patterns are sticky: they match here or not at all. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.text);
  }

  /** Moves past a match, and returns it. */
  take(pattern: RegExp): string | undefined {
    if (!this.sees(pattern)) return undefined;
    const start = this.position;
    for (; this.position < pattern.lastIndex; this.position++) {
      const code = this.text.charCodeAt(this.position);
      if (code === 10 || (code === 13 && this.text[this.position + 1] !== '\n')) this.line++;
    }
    return this.text.slice(start, this.position);
  }

  /** As `take`, after any white space. */
  token(pattern: RegExp): string | undefined {
    this.take(/\s+/y);
    return this.take(pattern);
  }

  expect(pattern: RegExp, what: string): string {
    const found = this.token(pattern);
    if (found === undefined) throw this.unexpected(what);
    return found;
  }

  unexpected(what: string): InputError {
    const found = /^\S+/.exec(this.text.slice(this.position, this.position + 80))?.[0];
    return new InputError(`expected ${what}, found ${found ? quote(found) : 'nothing more'}`);
  }

  nested<T>(read: () => T): T {
    if (++this.depth > DEEPEST) throw new InputError('this is nested too deeply');
    const result = read();
    this.depth--;
    return result;
  }

  /** Runs `read`, and puts the line that it got to in front of any complaint. */
  placing<T>(read: () => T): T {
    return atCurrent(() => `${this.name}:${this.line}`, read);
  }
}

/** As `at`, for a place that moves on while `read` runs. */
export function atCurrent<T>(place: () => string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place()}: ${error.message}`) : error;
  }
}
