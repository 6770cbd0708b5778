// How a worker's process hands in results: a line of JSON, then any rows as they are, then a zero
// byte. Rows can come to gigabytes, and so the coordinator passes them on without reading them.
import type { Outcome } from './outcome.js';

function hasText(value: unknown): value is { text: string | Buffer } {
  return typeof value === 'object' && value !== null && 'text' in value;
}

export function frameOf(message: object): Buffer {
  if (!('value' in message && hasText(message.value)))
    return Buffer.from(`${JSON.stringify(message)}\n\0`);
  const line = `${JSON.stringify({ value: { ...message.value, text: '' } })}\n`;
  return Buffer.concat([line, message.value.text, '\0'].map(bytesOf));
}

function bytesOf(text: string | Buffer): Buffer {
  return typeof text === 'string' ? Buffer.from(text) : text;
}

/** The outcome as plain data again, as JSON can carry it. */
export function withDecodedText(outcome: Outcome<unknown>): Outcome<unknown> {
  if (!('value' in outcome && hasText(outcome.value))) return outcome;
  return { value: { ...outcome.value, text: String(outcome.value.text) } };
}

export class FrameReader {
  private partial: Buffer[] = [];

  /** The outcomes that this piece of the stream completes. */
  *read(chunk: Buffer): Generator<Outcome<unknown>> {
    let rest = chunk;
    for (let end = rest.indexOf(0); end >= 0; end = rest.indexOf(0)) {
      const frame = Buffer.concat([...this.partial, rest.subarray(0, end)]);
      [this.partial, rest] = [[], rest.subarray(end + 1)];
      const lineEnd = frame.indexOf('\n');
      const outcome = JSON.parse(frame.toString('utf8', 0, lineEnd));
      if (hasText(outcome.value)) outcome.value.text = frame.subarray(lineEnd + 1);
      yield outcome;
    }
    this.partial.push(rest);
  }
}
