import { Counters, type Work } from '../../core/work.js';
import {
  type Implementation,
  type Method,
  methodsOf,
  slipsIn,
} from '../../tasks/implementation.js';
import { decodeInput, encodeInput, PROTOCOL_VERSION, plain, settled } from './wire.js';

export function handshakeOf(implementation: Implementation): Record<string, unknown> {
  const { name, domain } = implementation;
  const [tasks, remarks] = [methodsOf(implementation), slipsIn(implementation)];
  return { protocol: PROTOCOL_VERSION, name, tasks, domain, remarks };
}

export type Call = (input: unknown, work: Work) => Promise<unknown>;

/** One function of an implementation, run until its whole answer is there. */
export function callOf(implementation: Implementation, method: string): Call {
  const solver = implementation[method as Method] as (input: unknown, work: Work) => unknown;
  return async (input, work) => settled(await solver.call(implementation, input, work));
}

/** The fields of the protocol's response to one request. */
export async function answerRequest(
  implementation: Implementation,
  method: string,
  encoded: unknown,
): Promise<Record<string, unknown>> {
  const input = decodeInput(method, encoded);
  const work = new Counters();
  try {
    const answer = plain(await callOf(implementation, method)(input, work)) ?? null;
    return { answer, counters: work.totals, inputChanged: !isStill(method, input, encoded) };
  } catch (error) {
    return { error: String(error), trace: error instanceof Error ? ownFrames(error) : undefined };
  }
}

/** The stack down to the user's function. The frames below it are hullcheck's. */
function ownFrames({ stack }: Error): string | undefined {
  const lines = stack?.split('\n');
  const end =
    lines?.findIndex((line) => /^\s+at .*answer-request[^/\\]*:\d+:\d+\)?$/.test(line)) ?? -1;
  return end > 0 ? lines?.slice(0, end).join('\n') : stack;
}

function isStill(method: string, input: unknown, encoded: unknown): boolean {
  try {
    return JSON.stringify(encodeInput(method, input)) === JSON.stringify(encoded);
  } catch {
    // It was changed into something that is no input at all.
    return false;
  }
}
