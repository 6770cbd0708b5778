// A backend for one machine that keeps its results as Redis does: by the hash of the job, until the
// run is over. A search that starts again with the same name finds its finished jobs done.
import { constants, openSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { InputError } from '../../core/errors.js';
import { ensureWritable, openNamelessFile, withFile } from '../../formats/files.js';
import type { Backend, Job } from '../../runners/workers/backend.js';
import { digestOf, JobFile, type Place } from './job-file.js';
import type { Found, Problem } from './search-job.js';

export class KeptJobs implements Backend {
  readonly slots: number;
  /** The count of jobs that an earlier run had finished. */
  readonly resumed: number;
  private file: JobFile;
  private readonly stored: Map<string, Place>;
  private readonly taken: Place[] = [];

  /** Unless `isKept`, the jobs are in a file without a name until `keep` is called. */
  constructor(
    private readonly backend: Backend,
    problem: Problem,
    private readonly path: string,
    private isKept: boolean,
  ) {
    this.slots = backend.slots;
    this.file = isKept
      ? claim(path)
      : new JobFile(openNamelessFile(), tmpdir(), 'write to this folder');
    this.stored = this.file.open(problem);
    this.resumed = this.stored.size;
  }

  async run<Result>(job: Job<Result>): Promise<Result> {
    const id = digestOf(JSON.stringify({ ...job, entry: undefined, input: undefined }));
    const place = this.stored.get(id);
    const found = place ? this.file.read(place) : ((await this.backend.run(job)) as Found);
    this.taken.push(place ?? this.file.add(id, found));
    return found as Result;
  }

  /** The rows of all jobs so far, once more. */
  *texts(): Generator<string | Buffer> {
    for (const place of this.taken) yield this.file.read(place).text;
  }

  /** From now on the jobs outlast this process. If that fails, they stay where they are. */
  keep(): void {
    if (this.isKept) return;
    const named = claim(this.path);
    try {
      this.file.copyTo(named);
    } catch (error) {
      named.close();
      discard(this.path);
      throw error;
    }
    this.file.close();
    [this.file, this.isKept] = [named, true];
  }

  async close(finished: boolean): Promise<void> {
    await this.backend.close(finished);
    this.file.close();
    if (finished && this.isKept) discard(this.path);
  }
}

function lockOf(path: string): string {
  return `${path}.lock`;
}

/** Opens the file for this process alone. */
function claim(path: string): JobFile {
  const lock = lockOf(path);
  ensureWritable(dirname(path));
  withFile(lock, 'write it', () => {
    while (!succeeds(() => writeFileSync(lock, `${process.pid}`, { flag: 'wx' }), 'EEXIST')) {
      const holder = Number(readFileSync(lock, 'utf8'));
      if (holder > 0 && holder !== process.pid && isAlive(holder))
        throw new InputError(
          `${path}: process ${holder} is at work on this run. If it is not, delete ${lock}`,
        );
      rmSync(lock);
    }
  });
  process.once('exit', () => rmSync(lock, { force: true }));
  const open = (): number => openSync(path, constants.O_RDWR | constants.O_CREAT);
  return new JobFile(withFile(path, 'write it', open), path);
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function succeeds(action: () => void, failure: string): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === failure) return false;
    throw error;
  }
}

/** The folder goes too, if nothing else is in it. */
function discard(path: string): void {
  withFile(path, 'remove it', () => {
    for (const file of [path, lockOf(path)]) rmSync(file, { force: true });
  });
  try {
    rmdirSync(dirname(path));
  } catch {
    // It holds other runs.
  }
}
