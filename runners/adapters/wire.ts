// Questions and answers as JSON. Coordinates travel as strings; indices and counts as numbers.

import {
  formatNumber,
  fromDouble,
  isFraction,
  numerator,
  parseNumber,
  ratio,
} from '../../core/arithmetic/numbers.js';
import { taskNamed } from '../../tasks/index.js';

export const PROTOCOL_VERSION = 1;

export function encodeInput(method: string, input: unknown): unknown {
  return (taskNamed(method).wire?.encode ?? plain)(input);
}

export function decodeInput(method: string, input: unknown): unknown {
  return (taskNamed(method).wire?.decode ?? withFractions)(input);
}

function withFractions(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, entry]) => [
      key,
      key === 'rows'
        ? (entry as string[][]).map((row) => row.map(parseNumber))
        : withFractions(entry),
    ]),
  );
}

/** Data that JSON carries without loss. Iterables are read to their end. */
export function plain(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && !Number.isSafeInteger(value)) {
    return Number.isFinite(value) ? formatNumber(fromDouble(value)) : String(value);
  }
  if (typeof value !== 'object' || value === null) return value;
  if (isFraction(value))
    return formatNumber(value.d === 1n ? value : ratio(numerator(value), value.d));
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, plain);
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, plain(entry)]));
}

/** An answer with its streams read out, in the order of its fields. */
export async function settled(answer: unknown): Promise<unknown> {
  if (typeof answer !== 'object' || answer === null) return answer;
  if (Symbol.iterator in answer)
    return Array.isArray(answer) ? answer : Array.from(answer as Iterable<unknown>, snapshot);
  if (Symbol.asyncIterator in answer) {
    const items: unknown[] = [];
    for await (const item of answer as AsyncIterable<unknown>) items.push(snapshot(item));
    return items;
  }
  const fields: [string, unknown][] = [];
  for (const [key, entry] of Object.entries(answer)) fields.push([key, await settled(entry)]);
  return Object.fromEntries(fields);
}

/** A generator may fill the same buffer again for its next item. */
function snapshot(item: unknown): unknown {
  return Array.isArray(item) || ArrayBuffer.isView(item) ? Array.from(item as unknown[]) : item;
}
