// The child's end of a private channel: JSON lines on descriptor 4, so that it is free to print.
import { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { messageOf } from '../../core/errors.js';

type Message = Record<string, unknown>;

/** Sends the greeting that `start` gives, then answers each request. If `start` fails, it exits. */
export async function serve(
  start: () => Promise<[greeting: object, respond: (request: Message) => Promise<object>]>,
): Promise<never> {
  const channel = new Socket({ fd: 4 });
  const send = (message: object): boolean => channel.write(`${JSON.stringify(message)}\n`);
  // Buffered output would be lost in a crash, and a flood would look like a lack of memory.
  for (const stream of [process.stdout, process.stderr]) {
    (stream as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true);
  }

  const [greeting, respond] = await start().catch((error) => {
    process.stderr.write(`${messageOf(error)}\n`);
    process.exit(1);
  });
  send(greeting);
  for await (const line of createInterface({ input: channel }))
    send(await respond(JSON.parse(line)));
  process.exit(0);
}
