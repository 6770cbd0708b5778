import type { Representation } from '../../core/polyhedra/representation.js';
import { cddInvocation } from '../adapters/command-runner.js';
import type { Preset } from './preset.js';

export const cdd: Preset = {
  name: 'cdd',
  summary: 'cddlib: double description, exact',
  executable: 'cddexec_gmp',
  package: 'libcdd-tools',
  methods: ['facets', 'vertices'],
  domain: {},
  invoke: (_, input) => cddInvocation('cddexec_gmp --rep', input as Representation),
};
