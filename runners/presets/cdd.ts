import type { Representation } from '../../core/polyhedra/representation.js';
import { cddInvocation } from '../adapters/command-runner.js';
import type { Preset } from './preset.js';
import { reducing } from './subtasks.js';

/** --redcheck solves an LP over all rows for each row, and more would run into the time limit. */
const MOST_ROWS = 150;

export const cdd: Preset = {
  name: 'cdd',
  summary: 'cddlib: double description, exact',
  executable: 'cddexec_gmp',
  package: 'libcdd-tools',
  methods: ['facets', 'vertices', 'extreme', 'irredundant'],
  // With no solution, --redcheck marks every row as an equation, and keeps more than it needs.
  domain: {
    arithmetic: 'exact',
    byTask: {
      extreme: { maxRows: MOST_ROWS },
      irredundant: { nonEmpty: true, maxRows: MOST_ROWS },
    },
  },
  invoke: (method, input) =>
    method === 'facets' || method === 'vertices'
      ? cddInvocation('cddexec_gmp --rep', input as Representation)
      : reducing('cddexec_gmp --redcheck', input),
};
