import { InputError } from '../../core/errors.js';
import { hitLimit } from '../../core/verdict.js';
import { Sandbox } from '../isolation/sandbox.js';
import type { Command } from '../isolation/starter.js';
import type { Fault, Limits } from '../isolation/supervised.js';
import { Connection } from './connection.js';
import { nodeCommand } from './node-command.js';
import { type Handshake, readHandshake, readMilliseconds, readResponse } from './protocol.js';
import type { Reply, Runner } from './runner.js';
import { encodeInput } from './wire.js';

/** Starting may take longer than a case does: a runtime has to load. */
export const LEAST_STARTUP_SECONDS = 15;

/** `source` is the absolute path of a module, or the name of a built-in. */
export function startModule(source: string, label: string, limits: Limits): Promise<Runner> {
  return startProcess(nodeCommand('#module-host', limits, source), label, limits, true);
}

/** A process that speaks the protocol. After a crash it is started again. */
export async function startProcess(
  command: Command,
  label: string,
  limits: Limits,
  privateChannel = false,
): Promise<Runner> {
  const sandbox = new Sandbox();
  let connection: Connection;
  let id = 0;
  let timed = false;

  function connect(): Promise<{ value: Handshake } | Fault> {
    connection = new Connection(sandbox, command, privateChannel);
    const seconds = Math.max(limits.seconds, LEAST_STARTUP_SECONDS);
    return connection.receive({ ...limits, seconds }, readHandshake);
  }

  async function ask(method: string, input: unknown, own: Limits): Promise<Reply> {
    if (!connection.process.alive) {
      await connection.process.stop();
      const again = await connect();
      if (!('value' in again)) return { ...again, reason: `on starting again: ${again.reason}` };
    }
    connection.send({ id: ++id, task: method, input: encodeInput(method, input) });
    const started = performance.now();
    const received = await connection.receive(own, (message, stderr): Reply => {
      const read = readResponse(message, id, stderr);
      if (read.status !== 'answered') return read;
      const milliseconds = timed ? readMilliseconds(message) : connection.receivedAt - started;
      return { ...read, milliseconds };
    });
    if (!('value' in received)) return received;
    const reply = received.value;
    if (reply.status === 'answered') return reply;
    // A module may say itself that it has run into a limit.
    if (privateChannel && hitLimit(reply)) await connection.process.stop();
    return reply;
  }

  async function close(): Promise<void> {
    await connection.process.stop();
    sandbox.dispose();
  }

  const first = await connect();
  if ('value' in first) {
    const { remarks, ...declared } = first.value;
    timed = declared.timed;
    return {
      ...declared,
      // Only our own hosts may write to the user's terminal.
      remarks: privateChannel ? remarks : [],
      ask,
      peakMegabytes: () => sandbox.peakMegabytes(),
      restart: () => connection.process.stop(),
      close,
    };
  }
  await close();
  const hint =
    first.status === 'timeout' && !privateChannel
      ? '. Print the handshake first, and flush stdout after each line'
      : '';
  throw new InputError(
    `${label} did not start: ${first.reason}${hint}${first.stderr && `\n${first.stderr}`}`,
  );
}
