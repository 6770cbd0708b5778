// The child's end of a private channel: JSON lines from descriptor 5 and to descriptor 4, so that
// it is free to print.
import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { messageOf } from '../../core/errors.js';

type Message = Record<string, unknown>;

/** Sends the greeting that `start` gives, then answers each request. If `start` fails, it exits. */
export async function serve(
  start: () => Promise<[greeting: object, respond: (request: Message) => Promise<object>]>,
  encode = (message: object): string | Buffer => `${JSON.stringify(message)}\n`,
): Promise<never> {
  const requests = new Socket({ fd: 5, readable: true, writable: false });
  // Not buffered, so that no answer is lost when the next request hangs or crashes.
  const send = (message: object): void => writeFileSync(4, encode(message));
  // Buffered output would be lost in a crash, and a flood would look like a lack of memory.
  for (const stream of [process.stdout, process.stderr]) {
    (stream as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true);
  }

  const [greeting, respond] = await start().catch((error) => {
    process.stderr.write(`${messageOf(error)}\n`);
    process.exit(1);
  });
  send(greeting);
  for await (const line of createInterface({ input: requests }))
    send(await respond(JSON.parse(line)));
  process.exit(0);
}
