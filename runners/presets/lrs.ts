import { integerRow } from '../../core/arithmetic/vectors.js';
import { distinct, range } from '../../core/lists.js';
import { type Representation, roles, selectRows } from '../../core/polyhedra/representation.js';
import { cddInvocation } from '../adapters/command-runner.js';
import type { Preset } from './preset.js';

/** lrs prints a ray once for each vertex that it leaves from. No other repetition is forgiven. */
function withoutRepeatedRays(answer: Representation): Representation {
  const role = roles(answer);
  const key = (i: number): string =>
    role[i] === 'ray' ? String(integerRow(answer.rows[i])) : `row ${i}`;
  return selectRows(answer, distinct(range(role.length), key));
}

export const lrs: Preset = {
  name: 'lrs',
  summary: 'lrs: reverse search, exact',
  executable: 'lrs',
  package: 'lrslib',
  version: 'lrs /dev/null',
  methods: ['facets', 'vertices'],
  domain: {},
  invoke(_, input) {
    const invocation = cddInvocation('lrs {input}', input as Representation);
    return {
      ...invocation,
      read: (stdout) => withoutRepeatedRays(invocation.read(stdout) as Representation),
    };
  },
};
