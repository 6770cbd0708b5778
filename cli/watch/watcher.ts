// Runs a command on a thread of its own. The command never pauses, so only another thread can show
// its progress, and end it with a message before it takes all memory.
import { writeSync } from 'node:fs';
import { totalmem } from 'node:os';
import { isatty } from 'node:tty';
import { Worker } from 'node:worker_threads';
import { EXIT } from '../exit-codes.js';
import { Board, type Notice, WIPE } from './board.js';
import { memoryAdvice } from './memory-advice.js';

const MEGABYTE = 2 ** 20;
const LOOK_MS = 50;
const DRAW_MS = 250;
/** Nothing is drawn for this long after the start, or after any output. */
const QUIET_MS = 2000;

/** Nine tenths of what the process can get. Only Linux tells what it could free. */
function megabytesAtHand(): number {
  const total = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const free = process.platform === 'linux' ? process.availableMemory() : Infinity;
  return (0.9 * Math.min(total, free + process.memoryUsage.rss())) / MEGABYTE;
}

function say(text: string): void {
  try {
    if (isatty(2)) process.stderr.write(text);
    else writeSync(2, text);
  } catch {
    // There is nowhere to complain of it.
  }
}

export function watch(script: string, [command]: string[], limit = megabytesAtHand()): void {
  const board = new Board();
  const isLive = isatty(2) && process.env.TERM !== 'dumb';
  board.claimTerminal();
  const worker = new Worker(script, {
    argv: process.argv.slice(2),
    // The process ends with the thread, so its files need no closing.
    trackUnmanagedFds: false,
    workerData: { buffer: board.buffer, isLive },
    resourceLimits: {
      maxOldGenerationSizeMb: limit,
      stackSizeMb: 4,
    },
  });
  const names: string[] = [];
  let most = 0;
  const end = (code: number, message?: string): void => {
    if (board.claimTerminal()) say(WIPE);
    if (message) say(`hullcheck: ${message}\n`);
    process.exit(code);
  };
  const outOfMemory = (): void => end(EXIT.inconclusive, memoryAdvice(command, most));
  worker.on('message', (notice: Notice) => {
    if ('counting' in notice) names.push(notice.counting);
    else process.on(notice.listens, () => worker.postMessage(notice.listens));
  });
  worker.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') outOfMemory();
    else end(EXIT.fault, `internal fault. This is a bug in hullcheck.\n${error.stack}`);
  });
  worker.on('exit', (code) => end(code));
  setInterval(() => {
    most = Math.max(most, process.memoryUsage.rss() / MEGABYTE);
    if (most > limit) outOfMemory();
  }, LOOK_MS);
  if (!isLive) return;
  setInterval(() => {
    const counts = names.map((name, i) => `${board.counts[i].toLocaleString('en')} ${name}`);
    const megabytes = Math.round(process.memoryUsage.rss() / MEGABYTE);
    const line = [`${command}: ${Math.floor(process.uptime())} s`, `${megabytes} MB`, ...counts];
    if (board.claimLine(QUIET_MS))
      say(WIPE + line.join(', ').slice(0, (process.stderr.columns || 80) - 1));
  }, DRAW_MS);
}
