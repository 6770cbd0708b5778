// Restrictions that few drawn cases meet by chance, and that a small change makes a case meet.
import { ZERO } from '../../core/arithmetic/numbers.js';
import { integerRow } from '../../core/arithmetic/vectors.js';
import type { Restrictions } from '../../core/domain.js';
import { distinct, range } from '../../core/lists.js';
import {
  type Representation,
  rowKey,
  selectRows,
  toRow,
} from '../../core/polyhedra/representation.js';
import { enlarge, mapRows, translate } from '../../generators/transformations.js';
import { unmetRestriction } from './domain-filter.js';
import { Subject } from './subject.js';

function withoutRepeats({ input }: Subject): Representation {
  return selectRows(
    input,
    distinct(range(input.rows.length), (i) => rowKey(input.rows[i])),
  );
}

/** The sum of the generators is an inner point. The set grows first, so that integers stay integers. */
function aroundOrigin(subject: Subject): Representation {
  const { input } = subject;
  const { rows } = input.kind === 'V' ? input : subject.truth;
  const [count, ...sum] = range(input.dimension + 1).map((j) =>
    rows.reduce((total, row) => total.add(row[j]), ZERO),
  );
  if (count.n === 0n) return input;
  const moved = translate(
    enlarge(input, count),
    sum.map((x) => x.neg()),
  );
  return input.kind === 'V' ? moved : mapRows(moved, (row) => toRow('H', integerRow(row)));
}

export function intoDomain(subject: Subject, domain: Restrictions): Subject {
  const changes = [
    ['distinctPoints', withoutRepeats],
    ['originInside', aroundOrigin],
  ] as const;
  return changes.reduce(
    (now, [key, change]) =>
      domain[key] && unmetRestriction(now, { [key]: true })
        ? new Subject({ ...now.testCase, input: change(now) })
        : now,
    subject,
  );
}
