import type { CovectorsAnswer } from '../core/answers.js';
import { binomial, subsets } from '../core/arithmetic/combinatorics.js';
import { integerRow } from '../core/arithmetic/vectors.js';
import { InputError, quote } from '../core/errors.js';
import { expectFields, expectList, readPairs } from '../core/expect.js';
import { nullspace, rank } from '../core/linear/linear-algebra.js';
import type { Cocircuits } from '../core/polyhedra/incidences.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { negated } from '../core/polyhedra/sign-vectors.js';
import { arrangementClasses } from '../generators/classes/arrangements.js';
import {
  judgeCovectors,
  signsOf,
  type TrueCovectors,
  trueCovectors,
} from '../oracles/lattice/covectors.js';
import { basesOfHyperplanes } from './facts/basis-bound.js';
import type { Subject } from './facts/subject.js';
import { fieldsOf, INDEX_LISTS, INTEGER, listOf } from './schema.js';
import type { Task } from './task.js';

const MOST_COVECTORS = 20_000;
const SIGN_VECTORS = listOf({ type: 'string', pattern: '^[-+0]*$' });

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

export const covectors: Task<Cocircuits, CovectorsAnswer> = {
  name: 'covectors',
  order: 7,
  summary: 'the face lattice of an oriented matroid, from its cocircuits',
  kinds: ['H'],
  bases: basesOfHyperplanes,
  sweeps: [
    { trait: 'general position', full: 'paraboloid 5..20+5 1 H', quick: 'paraboloid 5,10 1 H' },
  ],
  schema: {
    input: fieldsOf({ size: INTEGER, cocircuits: SIGN_VECTORS }),
    answers: [fieldsOf({ covectors: SIGN_VECTORS, arcs: INDEX_LISTS })],
  },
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
  rightAnswer(subject) {
    const { functionals, arcs } = subject.fact(covectorsOf);
    const places = new Map([...functionals.keys()].map((signs, i) => [signs, i]));
    return {
      covectors: [...places.keys()],
      arcs: arcs.map((arc) => arc.map((signs) => places.get(signs))),
    };
  },
};
