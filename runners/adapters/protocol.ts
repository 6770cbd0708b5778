// The messages of the JSON-lines protocol, as docs/protocol.md describes them.

import { InputError, quote } from '../../core/errors.js';
import { expectObject } from '../../core/expect.js';
import { unknownName } from '../../core/names.js';
import { type Domain, parseDomain } from '../../tasks/implementation.js';
import { METHODS } from '../../tasks/index.js';
import { LANGUAGES, type Language, type Reply } from './runner.js';
import { PROTOCOL_VERSION } from './wire.js';

export interface Handshake {
  name: string;
  methods: string[];
  domain: Domain;
  language?: Language;
  timed: boolean;
  /** What the user should know, such as a function that is left out. */
  remarks: string[];
}

export function parseMessage(line: string): Record<string, unknown> {
  try {
    return expectObject(JSON.parse(line), 'a message');
  } catch {
    const cause = /^\s*\{\s*("|$)/.test(line)
      ? 'Each message is valid JSON on a single line'
      : 'If that is a debug print, send it to stderr: stdout carries only the protocol';
    throw new InputError(`expected a JSON object, but it printed ${quote(line)}. ${cause}`);
  }
}

export function readHandshake({
  protocol,
  name,
  tasks,
  domain,
  language,
  timed,
  remarks,
}: Record<string, unknown>): Handshake {
  if (protocol !== PROTOCOL_VERSION) {
    throw new InputError(
      `the first line must be a handshake with "protocol": ${PROTOCOL_VERSION}` +
        (protocol === undefined ? '' : `, not ${JSON.stringify(protocol)}`),
    );
  }
  if (typeof name !== 'string' || name === '') throw new InputError('it needs a "name"');
  if (!Array.isArray(tasks) || tasks.length === 0)
    throw new InputError('it needs a list of "tasks"');
  for (const task of tasks)
    if (!METHODS.includes(task)) throw unknownName('task', String(task), METHODS);
  return {
    name,
    methods: [...new Set(tasks)],
    domain: parseDomain(domain ?? {}),
    // Any other is no error: reports just have nothing to write in it.
    language: LANGUAGES.find((known) => known === language),
    timed: timed === true,
    remarks: Array.isArray(remarks) ? remarks.map(String) : [],
  };
}

/** Errors that a runtime raises when code has gone astray. Any other is taken to be meant. */
const ACCIDENT =
  /^(TypeError|ReferenceError|RangeError: (Maximum call stack|Invalid)|(Index|Key|Attribute|Name|Recursion|Memory)Error|ran out of memory)/;

/** How long the function took, by the clock of a process whose handshake says `timed`. */
export function readMilliseconds({ milliseconds }: Record<string, unknown>): number {
  if (typeof milliseconds === 'number' && milliseconds >= 0) return milliseconds;
  throw new InputError('the handshake says "timed", so each answer needs its "milliseconds"');
}

export function readResponse(message: Record<string, unknown>, id: number, stderr: string): Reply {
  const { answer, error, trace, accident, counters, inputChanged } = message;
  if (message.id !== id) {
    throw new InputError(
      `the response must repeat the "id" of the request, but it has ${message.id === undefined ? 'none' : 'another'}`,
    );
  }
  if (error !== undefined && error !== null) {
    return {
      status: 'crash',
      reason: String(error).slice(0, 500),
      stderr: [stderr, trace ?? ''].join('\n').trim().slice(-4000),
      ...(accident !== true && !ACCIDENT.test(String(error)) && { refused: true }),
    };
  }
  if (answer === undefined) throw new InputError('the response has neither "answer" nor "error"');
  const counts = Object.entries(expectObject(counters ?? {}, '"counters"')).map(
    ([name, count]) => [name, Number(count)] as const,
  );
  return {
    status: 'answered',
    answer,
    stderr,
    counters: Object.fromEntries(counts.filter(([, count]) => Number.isFinite(count))),
    inputChanged: inputChanged === true,
  };
}
