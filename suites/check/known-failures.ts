// The list of failures that a project accepts for now. Each entry holds its whole case, so it is
// run again whatever the seed, and whatever later releases generate.

import { at, InputError } from '../../core/errors.js';
import { expectList, expectObject } from '../../core/expect.js';
import { distinct } from '../../core/lists.js';
import { FAILURES, type Status } from '../../core/verdict.js';
import { readCase } from '../../formats/case-file.js';
import { readVersioned, writeAtomically } from '../../formats/files.js';
import { Subject } from '../../tasks/facts/subject.js';
import { taskNamed } from '../../tasks/index.js';
import { expectShape } from '../shape.js';

const FORMAT = 'hullcheck-known-failures';
const VERSION = 1;

export interface KnownFailure {
  implementation: string;
  status: Status;
  subject: Subject;
  /** The user's own words, kept when the list is updated. */
  note?: string;
}

export function readKnownFailures(path: string): KnownFailure[] {
  return readVersioned(path, VERSION, ({ format, failures }) => {
    if (format !== FORMAT) throw new InputError('this is not a known-failures list');
    return expectList(failures, '"failures"').map((entry, i) =>
      at(`failure ${i + 1}`, () => readEntry(entry)),
    );
  });
}

function readEntry(entry: unknown): KnownFailure {
  const { implementation, status, case: lines, note } = expectObject(entry, 'an entry');
  if (typeof implementation !== 'string') throw new InputError('"implementation" must be a name');
  if (!FAILURES.includes(status as Status))
    throw new InputError(`"status" must be one of ${FAILURES.join(', ')}`);
  expectShape(entry, { case: ['string'] });
  const testCase = readCase((lines as string[]).join('\n'), 'case');
  at('case', () => taskNamed(testCase.task));
  return {
    implementation,
    status: status as Status,
    subject: new Subject(testCase),
    note: note as string | undefined,
  };
}

export function keyOf({
  implementation,
  subject,
}: Pick<KnownFailure, 'implementation' | 'subject'>): string {
  return `${implementation} ${subject.id}`;
}

/** Returns the number of entries. They are sorted, so that the file changes only where they do. */
export function writeKnownFailures(path: string, entries: readonly KnownFailure[]): number {
  const failures = distinct(entries, keyOf)
    .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
    .map(({ implementation, status, note, subject }) => ({
      implementation,
      status,
      note,
      case: subject.text.trimEnd().split('\n'),
    }));
  writeAtomically(
    path,
    `${JSON.stringify({ format: FORMAT, version: VERSION, failures }, null, 2)}\n`,
  );
  return failures.length;
}
