// The side of a command that runs under the watcher.
import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { type MessagePort, workerData } from 'node:worker_threads';
import { onlooker } from '../../core/work.js';
import { terminal } from '../output.js';
import { Board, type Notice, WIPE } from './board.js';

export function reportTo(port: MessagePort): void {
  const tell = (notice: Notice): void => port.postMessage(notice);
  // Only the first thread gets signals, so it passes on those that the command listens for.
  process.on('newListener', (event) => {
    if (Object.hasOwn(constants.signals, event) && process.listenerCount(event) === 0)
      tell({ listens: event as NodeJS.Signals });
  });
  port.on('message', (signal: NodeJS.Signals) => process.emit(signal, signal));
  port.unref();
  if (!workerData.isLive) return;
  const board = new Board(workerData.buffer);
  terminal.before = (descriptor) => (isatty(descriptor) && board.claimTerminal() ? WIPE : '');
  const places = new Map<string, number>();
  onlooker.hear = (name, amount) => {
    if (!places.has(name)) {
      if (places.size === board.counts.length || amount === 0) return;
      places.set(name, places.size);
      tell({ counting: name });
    }
    board.counts[places.get(name) as number] += amount;
  };
}
