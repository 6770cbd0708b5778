// The finished jobs of a check on one machine, kept in a file so that the check can be resumed.
//
// The first line is a header in JSON. Each further line has a checksum, a job's hash and its result.
import { createHash } from 'node:crypto';
import {
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { InputError } from '../../core/errors.js';
import { parseVersioned, withFile, writeAtomically } from '../../formats/files.js';
import { type Competitor, labelOf } from '../../runners/competitor.js';
import { type Backend, identityOf, isWhole, type Job } from '../../runners/workers/backend.js';
import { thisRelease } from '../environment.js';
import { expectShape } from '../shape.js';
import type { StoredCase } from './jobs.js';
import type { CheckRequest } from './run.js';

const FORMAT = 'hullcheck-check-jobs';

interface Header {
  format: typeof FORMAT;
  version: 1;
  release: string;
  options: string;
  code: string;
  /** The saved failures that were there when the run first began. */
  saved: string[];
}

const ASPECTS = { release: 'hullcheck', options: 'the command', code: 'the code under test' };

function digestOf(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex').slice(0, 24);
}

/** The same for the same command. */
export function planOf({
  competitors,
  tasks,
  settings,
  shard,
  acceptFailures,
}: CheckRequest): string {
  return digestOf(JSON.stringify([competitors, tasks, settings, shard, acceptFailures]));
}

/** Of the files that are named. What they import cannot be known. */
function codeOf(competitors: readonly Competitor[]): string {
  const words = competitors.flatMap((one) => {
    const label = labelOf({ ...one, name: undefined });
    return [label, ...label.split(/[\s'"<>|;&]+/), ...label.split(/['"]/)];
  });
  const files = words.filter((word) => existsSync(word) && statSync(word).isFile());
  return digestOf(
    files.map((file) => withFile(file, 'read it', () => digestOf(readFileSync(file)))).join(),
  );
}

export class Journal {
  /** How many results have been taken from an earlier run. */
  reused = 0;
  /** False once writing has failed, or is over. */
  isKept = true;
  private header: Header;
  private readonly results = new Map<string, string>();
  private descriptor: number | undefined;

  /** Unless `isResumed`, it begins empty. Trouble with writing costs only the chance to resume. */
  constructor(
    private readonly path: string,
    request: CheckRequest,
    isResumed: boolean,
    private readonly warn: (message: string) => void,
  ) {
    const { competitors, stored = [] } = request;
    const saved = stored.filter(({ origin }) => origin === 'saved').map(({ id }) => id);
    const plan = { release: thisRelease(), options: planOf(request), code: codeOf(competitors) };
    this.header = { format: FORMAT, version: 1, ...plan, saved };
    if (!existsSync(path)) return;
    if (isResumed) this.read();
    else warn(`starting afresh, in place of the unfinished run in ${path}`);
    if (!isResumed) this.writing(() => rmSync(path));
  }

  /** What the interrupted run saved is no part of that run. */
  ownCases(stored: readonly StoredCase[]): StoredCase[] {
    const saved = new Set(this.header.saved);
    return stored.filter(({ id, origin }) => origin !== 'saved' || saved.has(id));
  }

  around(backend: Backend): Backend {
    return {
      slots: backend.slots,
      run: (job) => this.run(backend, job),
      close: (finished) => backend.close(finished),
    };
  }

  /** With `isNeeded`, the file stays. */
  close(isNeeded: boolean): void {
    this.isKept = false;
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    if (!isNeeded) this.writing(() => rmSync(this.path, { force: true }));
  }

  private async run<Result>(backend: Backend, job: Job<Result>): Promise<Result> {
    if (job.type === 'describe') return backend.run(job);
    const id = digestOf(identityOf(job));
    const earlier = this.results.get(id);
    if (earlier !== undefined) {
      this.reused++;
      return JSON.parse(earlier);
    }
    const result = await backend.run(job);
    if (this.isKept && isWhole(job, Date.now()))
      this.writing(() => this.append(`${id} ${JSON.stringify(result)}`));
    return result;
  }

  private append(line: string): void {
    if (this.descriptor === undefined && !existsSync(this.path))
      writeAtomically(this.path, JSON.stringify(this.header));
    this.descriptor ??= openSync(this.path, 'a');
    // The break comes first, since the line before may have been cut off.
    writeFileSync(this.descriptor, `\n${digestOf(line)} ${line}`);
  }

  private read(): void {
    const { path } = this;
    const bytes = withFile(path, 'read it', () => readFileSync(path));
    const [first, ...lines] = linesOf(bytes);
    const header = parseVersioned(first, path, 1, (fields) => {
      if (fields.format !== FORMAT) throw new InputError('these are not the jobs of a check');
      expectShape(fields, {
        release: 'string',
        options: 'string',
        code: 'string',
        saved: ['string'],
      });
      return fields as unknown as Header;
    });
    for (const [key, what] of Object.entries(ASPECTS) as [keyof Header, string][]) {
      if (header[key] !== this.header[key])
        throw new InputError(
          `${path}: cannot resume, since ${what} has changed. Delete the file, or leave out --resume`,
        );
    }
    this.header = header;
    const filled = lines.filter((line) => line.trim() !== '');
    const whole = filled
      .map((line) => /^(\w+) ((\w+) (.*))$/s.exec(line.trimEnd()) ?? [])
      .filter(([, sum, rest = '']) => sum === digestOf(rest));
    for (const [, , , id, result] of whole) this.results.set(id, result);
    if (whole.length < filled.length)
      this.warn(
        `${path}: the jobs on damaged lines (${filled.length - whole.length}) are run again`,
      );
  }

  private writing(write: () => void): void {
    try {
      withFile(this.path, 'write it', write);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.isKept = false;
      this.warn(`${error.message}. The run goes on, but what follows cannot be resumed`);
    }
  }
}

/** The whole file may be too long for one string. */
function* linesOf(bytes: Buffer): Generator<string> {
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = bytes.indexOf('\n', start);
    yield bytes.toString('utf8', start, end < 0 ? undefined : end);
  }
}
