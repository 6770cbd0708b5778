// Walking through parsed JSON, so that a complaint gives the line and the path of its value.
import { createRequire } from 'node:module';
import type Fraction from 'fraction.js';
import { exact } from '../core/arithmetic/numbers.js';
import { InputError, messageOf } from '../core/errors.js';
import { expectList } from '../core/expect.js';
import { atCurrent, Scanner } from './scanner.js';
import { plainSigns } from './text.js';

/** Numbers come back as the strings that spell them. */
export function parseExactJson(text: string, name: string): unknown {
  const { parse } = createRequire(import.meta.url)('lossless-json');
  const plain = plainSigns(text);
  try {
    return parse(plain, null, String);
  } catch (error) {
    const position = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    const line = plain.slice(0, position).split(/\r\n|\r|\n/).length;
    const cause =
      error instanceof RangeError
        ? 'it is nested too deeply'
        : messageOf(error).replace(/ at position \d+/, '');
    throw new InputError(`${name}:${line}: not valid JSON: ${cause}`);
  }
}

export function exactJson(value: unknown): Fraction {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return exact(value);
  throw new InputError('an object is not a number');
}

type Key = string | number;

export class JsonTree {
  readonly root: unknown;
  /** A complaint leaves this as it was where it arose. */
  private readonly path: Key[] = [];

  /** `label` stands for a root that is a list, in messages. */
  constructor(
    private readonly text: string,
    private readonly name: string,
    private readonly label = '',
  ) {
    this.root = parseExactJson(text, name);
  }

  within<T>(key: Key, read: () => T): T {
    if (this.path.push(key) > 64) throw new InputError('this is nested too deeply');
    const result = read();
    this.path.pop();
    return result;
  }

  map<T>(list: unknown, what: string, read: (item: unknown, index: number) => T): T[] {
    return expectList(list, what).map((item, i) => this.within(i, () => read(item, i)));
  }

  /** Of the value that is being read. It takes a pass through the text. */
  place(): string {
    const steps = this.path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
    const path = steps.join('').replace(/^\.|^(?=\[)/, (dot) => (dot ? '' : this.label));
    return `${this.name}:${lineOf(this.text, this.path)}${path && `: ${path}`}`;
  }

  placing<T>(read: () => T): T {
    return atCurrent(() => this.place(), read);
  }
}

function lineOf(text: string, path: readonly Key[]): number {
  const scanner = new Scanner(text, '');
  for (const key of path) {
    scanner.token(/[[{]/y);
    for (let index = 0; scanner.next !== ''; index++) {
      const found = typeof key === 'number' ? index : takeString(scanner);
      scanner.token(/:/y);
      if (found === key) break;
      skipValue(scanner);
    }
  }
  scanner.take(/\s+/y);
  return scanner.line;
}

function takeString(scanner: Scanner): string | undefined {
  if (!scanner.token(/"/y)) return undefined;
  const start = scanner.position;
  while (scanner.take(/[^"\\]+|\\./y));
  scanner.take(/"/y);
  return scanner.text.slice(start, scanner.position - 1);
}

/** Moves past a value and the comma after it. */
function skipValue(scanner: Scanner): void {
  for (let depth = 0; scanner.next !== ''; ) {
    scanner.take(/[^"[\]{},]+/y);
    if (takeString(scanner) !== undefined) continue;
    const sign = scanner.take(/[\s\S]/y);
    if (sign === ',' && depth === 0) return;
    if (sign !== ',') depth += sign === '[' || sign === '{' ? 1 : -1;
  }
}
