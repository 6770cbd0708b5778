// The process in which a module or a built-in runs. It speaks the JSON-lines protocol on
// descriptor 4, so the module is free to print.
import { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { messageOf } from '../../core/errors.js';
import { answerRequest, handshakeOf } from './answer-request.js';
import { loadImplementation } from './load-module.js';

const channel = new Socket({ fd: 4 });

// Buffered output would be lost in a crash, and a flood would look like a lack of memory.
for (const stream of [process.stdout, process.stderr]) {
  (stream as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true);
}

function send(message: object): void {
  channel.write(`${JSON.stringify(message)}\n`);
}

const implementation = await loadImplementation(process.argv[2]).catch((error) => {
  process.stderr.write(`${messageOf(error)}\n`);
  process.exit(1);
});
send(handshakeOf(implementation));

for await (const line of createInterface({ input: channel })) {
  const { id, task, input } = JSON.parse(line);
  send({ id, ...(await answerRequest(implementation, task, input)) });
}
process.exit(0);
