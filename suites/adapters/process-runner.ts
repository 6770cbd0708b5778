import { InputError } from '../../core/errors.js';
import type { Method } from '../../core/tasks.js';
import { hitLimit } from '../../core/verdict.js';
import { Sandbox } from '../isolation/sandbox.js';
import { type Fault, type Limits, outOfTime } from '../isolation/supervised.js';
import { Connection } from './connection.js';
import { nodeCommand } from './node-command.js';
import { type Handshake, readHandshake, readResponse } from './protocol.js';
import { type Question, ReadAhead } from './read-ahead.js';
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
  command: string,
  label: string,
  limits: Limits,
  privateChannel = false,
): Promise<Runner> {
  const sandbox = new Sandbox();
  let connection: Connection;
  const ahead = privateChannel ? new ReadAhead(limits) : undefined;
  /** The ids of the last request, and of the last that has had its turn. */
  let [lastSent, lastAsked] = [0, 0];

  function connect(): Promise<{ value: Handshake } | Fault> {
    connection = new Connection(sandbox, command, privateChannel);
    const seconds = Math.max(limits.seconds, LEAST_STARTUP_SECONDS);
    return connection.receive({ ...limits, seconds }, readHandshake);
  }

  async function ask(method: Method, input: unknown, own: Limits): Promise<Reply> {
    const wasSent = ahead?.claim({ method, input });
    if (!wasSent && !connection.process.alive) {
      await connection.process.stop();
      const again = await connect();
      if (!('value' in again)) {
        ahead?.lost();
        return { ...again, reason: `on starting again: ${again.reason}` };
      }
    }
    // Questions are held back while there are answers to read, and then go in one write.
    const further = (!connection.hasMessage && ahead?.release()) || [];
    send(wasSent ? further : [{ method, input }, ...further]);
    const id = ++lastAsked;
    const started = performance.now();
    const received = await connection.receive(own, (message, stderr) => ({
      reply: readResponse(message, id, stderr),
      milliseconds: wasSent ? Number(message.milliseconds) : connection.receivedAt - started,
    }));
    if (!('value' in received)) return giveUp(received);
    const { reply, milliseconds } = received.value;
    // The work began before the wait did, so the wait may not have shown that it took too long.
    if (wasSent && milliseconds > own.seconds * 1000) {
      await connection.process.stop();
      return giveUp(connection.process.fault('timeout', outOfTime(own)));
    }
    // A module may also say itself that it has run into a limit.
    if (ahead && reply.status !== 'answered' && hitLimit(reply)) {
      await connection.process.stop();
      return giveUp(reply);
    }
    ahead?.answered(!connection.process.hasPrinted);
    return reply.status === 'answered' ? { ...reply, milliseconds } : reply;
  }

  function send(questions: Question[]): void {
    connection.send(
      ...questions.map(({ method, input }) => ({
        id: ++lastSent,
        task: method,
        input: encodeInput(method, input),
      })),
    );
  }

  function giveUp(fault: Fault): Fault {
    ahead?.lost();
    lastSent = lastAsked;
    return fault;
  }

  async function close(): Promise<void> {
    await connection.process.stop();
    sandbox.dispose();
  }

  const first = await connect();
  if ('value' in first)
    return {
      ...first.value,
      ask,
      foresee: (method, input) => ahead?.foresee({ method, input }),
      peakMegabytes: () => sandbox.peakMegabytes(),
      restart: () => connection.process.stop(),
      close,
    };
  await close();
  const hint =
    first.status === 'timeout' && !privateChannel
      ? '. Print the handshake first, and flush stdout after each line'
      : '';
  throw new InputError(
    `${label} did not start: ${first.reason}${hint}${first.stderr && `\n${first.stderr}`}`,
  );
}
