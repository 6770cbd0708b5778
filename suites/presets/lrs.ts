import type { Representation } from '../../core/representation.js';
import { cddInvocation } from '../adapters/command-runner.js';
import type { Preset } from './preset.js';

export const lrs: Preset = {
  name: 'lrs',
  summary: 'lrs: reverse search, exact',
  executable: 'lrs',
  package: 'lrslib',
  methods: ['facets', 'vertices'],
  domain: {},
  invoke: (_, input) => cddInvocation('lrs {input}', input as Representation),
};
