// A finding, with what marks its input out, and the way to check again without such inputs.
import type { Restrictions } from '../core/domain.js';
import { distinct } from '../core/lists.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { explain, type Status } from '../core/verdict.js';
import { readCase } from '../formats/case-file.js';
import { borderline } from '../oracles/float/borderline.js';
import type { CheckSettings, Finding, SuiteResult } from '../suites/record.js';
import { rulesFor } from '../suites/settings.js';
import { unmetRestriction } from '../tasks/facts/domain-filter.js';
import { Subject } from '../tasks/facts/subject.js';
import type { Rules } from '../tasks/judge-answer.js';
import type { Entry } from './library.js';

export interface Sighting {
  entry: Entry;
  task: string;
  finding: Finding;
  rules: Rules;
  /** Seconds that the check gave a case. */
  timeout: number;
  status: Status;
  /** The witness, or the cause of a crash. */
  message: string;
  input: Representation;
  isFlat: boolean;
  /** Within the allowance of being flat. */
  isThin: boolean;
  hasRepeats: boolean;
  /** It is not in general position. */
  hasTies: boolean;
  /** Every number is an integer of `SMALL_BITS` bits, so that neither range nor scale is at issue. */
  isSmall: boolean;
}

const SMALL_BITS = 8;
/** Among more rows than these, ties take too long to find. */
const MOST_ROWS = 20;

function sightingOf(
  entry: Entry,
  settings: CheckSettings,
  { task, domain }: SuiteResult,
  finding: Finding,
): Sighting {
  const subject = new Subject(readCase(finding.input));
  const { input } = subject;
  const { rows } = input;
  const rules = rulesFor(settings, domain);
  const lacks = (wanted: Restrictions): boolean => unmetRestriction(subject, wanted) !== undefined;
  return {
    ...{ entry, task, finding, input },
    rules,
    timeout: settings.timeout,
    status: finding.verdict.status,
    message: explain(finding.verdict),
    isFlat: lacks({ fullDimensional: true }),
    isThin: Boolean(
      rules.precision && borderline(subject, rules.precision, { fullDimensional: true }),
    ),
    hasTies: rows.length <= MOST_ROWS && lacks({ generalPosition: true }),
    hasRepeats: distinct(rows, (row) => row.map((x) => x.toFraction()).join()).length < rows.length,
    isSmall: !lacks({ integerBits: SMALL_BITS }),
  };
}

export function sightingsOf(entry: Entry, settings: CheckSettings, suite: SuiteResult): Sighting[] {
  return suite.findings.map((finding) => sightingOf(entry, settings, suite, finding));
}

/** In this order. Those that leave out the most come last. */
const DETOURS: ((sighting: Sighting) => string | false)[] = [
  ({ isFlat }) => isFlat && '--full-dimensional',
  ({ hasRepeats }) => hasRepeats && '--distinct-points',
  ({ isSmall, input: { dimension } }) =>
    isSmall && dimension > 3 && `--max-dimension=${dimension - 1}`,
  ({ isSmall, input: { rows, dimension } }) =>
    isSmall && rows.length === dimension + 1 && `--min-rows=${dimension + 2}`,
  ({ isSmall }) => !isSmall && `--integer-bits=${SMALL_BITS}`,
  ({ hasTies }) => hasTies && '--general-position',
];

/** A flag that keeps one of these inputs out, so that a fault which it hides can show. */
export function detour(sightings: readonly Sighting[]): string | undefined {
  return DETOURS.flatMap((flagFor) => sightings.map(flagFor)).find((flag) => flag !== false);
}
