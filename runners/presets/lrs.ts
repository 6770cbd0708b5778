import { devNull } from 'node:os';
import { integerRow } from '../../core/arithmetic/vectors.js';
import { distinct, range } from '../../core/lists.js';
import { type Representation, roles, selectRows } from '../../core/polyhedra/representation.js';
import { cddInvocation, type Invocation } from '../adapters/command-runner.js';
import type { Preset } from './preset.js';
import { asRows, lastMatch, reducing } from './subtasks.js';

/** lrs prints a ray once for each vertex that it leaves from. No other repetition is forgiven. */
function withoutRepeatedRays(answer: Representation): Representation {
  const role = roles(answer);
  const key = (i: number): string =>
    role[i] === 'ray' ? String(integerRow(answer.rows[i])) : `row ${i}`;
  return selectRows(answer, distinct(range(role.length), key));
}

/** Of flat input lrs gives the volume of a projection, and prints the equations that show it. */
function volumeOf(points: Representation): Invocation {
  const { command, file, read } = cddInvocation('lrs {input}', points);
  return {
    command,
    file: { ...file, text: `${file.text}volume\n` },
    read: (stdout) =>
      (read(stdout) as Representation).linearity.length > 0
        ? 0
        : lastMatch(stdout, /^\*Volume=\s*(\S+)/gm, 'volume'),
  };
}

export const lrs: Preset = {
  name: 'lrs',
  summary: 'lrs: reverse search, exact',
  executable: 'lrs',
  package: 'lrslib',
  version: `lrs ${devNull}`,
  methods: ['facets', 'vertices', 'extreme', 'volume', 'irredundant'],
  domain: {
    arithmetic: 'exact',
    byTask: {
      // redund keeps the marks that it is given, and does not look for hidden equations or lines.
      irredundant: { fullDimensional: true, pointed: true },
    },
  },
  invoke(method, input) {
    if (method === 'volume') return volumeOf(asRows(input));
    if (method !== 'facets' && method !== 'vertices') return reducing('redund {input}', input);
    const invocation = cddInvocation('lrs {input}', input as Representation);
    return {
      ...invocation,
      read: (stdout) => withoutRepeatedRays(invocation.read(stdout) as Representation),
    };
  },
};
