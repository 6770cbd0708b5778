// The folder of a run's record and reports. It holds one run's files at a time. Those of another
// run are moved to `earlier/`, unless this run only repeats that one.
import { existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, NoRoomError } from '../core/errors.js';
import { ensureWritable, withFile, writeAtomically } from '../formats/files.js';
import { withLock } from '../formats/lock.js';
import type { Run } from '../suites/record.js';
import { RUN_FILE, readRun, writeRun } from '../suites/record-file.js';
import { warn } from './output.js';

const REPORTS = ['junit.xml', 'report.html', 'report.md', 'report.csv', 'report.tex'];
const KINDS = { check: 'check', bench: 'benchmark' };

export class RunFolder {
  private readonly record: string;
  /** The stamps of the record that was there at first, and of the one that is this run's own. */
  private readonly found: string | undefined;
  private own: string | undefined;

  /** With `isResumed`, the record that is there now is this run's own. */
  constructor(
    readonly path: string,
    isResumed = false,
  ) {
    try {
      ensureWritable(path);
    } catch (error) {
      // The verdict needs no room.
      if (!(error instanceof NoRoomError)) throw error;
    }
    this.record = join(path, RUN_FILE);
    this.found = this.stamp();
    this.own = isResumed ? this.found : undefined;
  }

  /** The record comes first, since the reports can be made from it again. */
  write(run: Run, reports: Record<string, string> = {}): void {
    withLock(this.record, () => {
      const stamp = this.stamp();
      const replaced = stamp !== undefined && stamp !== this.own ? this.makeWay(run, stamp) : '';
      // None may be taken for this run's, if that cannot write its own.
      if (stamp !== undefined) this.eachReport((file) => rmSync(file));
      writeRun(this.path, run);
      this.own = this.stamp();
      if (replaced) warn(`${this.record} replaces that of ${replaced}, which this run repeats`);
      for (const [name, text] of Object.entries(reports))
        writeAtomically(join(this.path, name), text);
    });
  }

  /** Returns the name of the other run if its record is still there, to be replaced. */
  private makeWay(run: Run, stamp: string): string {
    const other = this.otherRun();
    const name = other ? `the ${KINDS[other.kind]} of ${other.startedAt}` : 'an unreadable record';
    if (other && stamp === this.found && repeats(run, other)) return name;
    const aside = this.placeFor(other);
    withFile(aside, `move ${name} there`, () => {
      mkdirSync(aside, { recursive: true });
      renameSync(this.record, join(aside, RUN_FILE));
    });
    this.eachReport((file, report) => renameSync(file, join(aside, report)));
    warn(`${this.path} held ${name}, which is now in ${aside}`);
    return '';
  }

  private placeFor(other: Run | undefined): string {
    const time = new Date(other?.startedAt ?? Date.now()).toISOString().replace(/[:.]/g, '-');
    const base = join(this.path, 'earlier', `${other?.kind ?? 'unreadable'}-${time}`);
    for (let count = 1; ; count++) {
      const place = count === 1 ? base : `${base}-${count}`;
      if (!existsSync(place)) return place;
      // A benchmark that is under way saves itself again and again.
      const there = this.otherRun(place);
      if (there?.kind === 'bench' && !there.finished && there.seconds <= (other?.seconds ?? -1))
        return place;
    }
  }

  private otherRun(folder = this.path): Run | undefined {
    try {
      return readRun(folder);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private eachReport(act: (file: string, name: string) => void): void {
    for (const name of REPORTS) {
      const file = join(this.path, name);
      withFile(file, 'replace it', () => {
        if (statSync(file, { throwIfNoEntry: false })?.isFile()) act(file, name);
      });
    }
  }

  /** Changes whenever the record is written. */
  private stamp(): string | undefined {
    const stats = withFile(this.record, 'read it', () =>
      statSync(this.record, { bigint: true, throwIfNoEntry: false }),
    );
    return stats?.isFile() ? [stats.ino, stats.size, stats.mtimeNs].join() : undefined;
  }
}

/** Whether a check is of the same things as an earlier one. The times of a benchmark never repeat. */
function repeats(run: Run, earlier: Run): boolean {
  if (run.kind !== 'check' || earlier.kind !== 'check') return false;
  const [now, before] = [run, earlier].map(({ settings, shards, suites }) =>
    JSON.stringify([settings, shards, suites.map((suite) => [suite.implementation, suite.task])]),
  );
  return now === before && (run.finished || !earlier.finished);
}
