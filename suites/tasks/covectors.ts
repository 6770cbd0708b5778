import { binomial, subsets } from '../../core/combinatorics.js';
import { InputError, quote } from '../../core/errors.js';
import { expectFields, expectList, readPairs } from '../../core/expect.js';
import type { Cocircuits } from '../../core/implementation.js';
import { nullspace, rank } from '../../core/linear-algebra.js';
import type { Representation } from '../../core/representation.js';
import { negated } from '../../core/sign-vectors.js';
import { integerRow } from '../../core/vectors.js';
import { arrangementClasses } from '../../generators/classes/arrangements.js';
import {
  judgeCovectors,
  signsOf,
  type TrueCovectors,
  trueCovectors,
} from '../../oracles/lattice/covectors.js';
import type { Subject } from '../subject.js';
import type { Task } from './task.js';

const MOST_COVECTORS = 20_000;

/** The rows are the vectors. Each hyperplane that they span gives a pair of cocircuits. */
export function cocircuitsOf({ dimension, rows }: Representation): Cocircuits {
  const vectors = rows.map(integerRow);
  const orthogonal = nullspace(dimension + 1, vectors);
  const cocircuits = new Set<string>();
  for (const chosen of subsets(vectors, dimension - orthogonal.length)) {
    const [functional, ...others] = nullspace(dimension + 1, [...orthogonal, ...chosen]);
    const signs = signsOf(vectors, functional);
    if (others.length === 0) cocircuits.add(signs).add(negated(signs));
  }
  return { size: rows.length, cocircuits: [...cocircuits] };
}

function covectorsOf({ input }: Subject): TrueCovectors {
  return trueCovectors(input.rows.map(integerRow));
}

export const covectors: Task = {
  name: 'covectors',
  summary: 'the face lattice of an oriented matroid, from its cocircuits',
  kinds: ['H'],
  classes: arrangementClasses(3, 3),
  refusal({ input: { rows } }) {
    const spanned = rank(rows.map(integerRow));
    if (rows.length === 0) return 'there are no vectors';
    return binomial(rows.length, spanned - 1) * 2 ** spanned > MOST_COVECTORS
      ? 'there are too many covectors for the oracle'
      : undefined;
  },
  question: ({ input }) => cocircuitsOf(input),
  judge(subject, answer) {
    const fields = expectFields(answer, 'covectors');
    const size = subject.input.rows.length;
    const signs = expectList(fields.covectors, '"covectors"').map((item) => {
      if (typeof item === 'string' && item.length === size && /^[-+0]*$/.test(item)) return item;
      throw new InputError(
        `a covector is a string of ${size} signs +, - or 0, not ${quote(String(item))}`,
      );
    });
    return judgeCovectors(
      subject.fact(covectorsOf),
      signs,
      readPairs(fields.arcs, signs.length, 'arc'),
    );
  },
};
