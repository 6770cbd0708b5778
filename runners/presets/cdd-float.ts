import { toDouble } from '../../core/arithmetic/numbers.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import { cddHeader } from '../../formats/cdd-writer.js';
import { cddInvocation } from '../adapters/command-runner.js';
import type { Preset } from './preset.js';
import { asRows, reducing } from './subtasks.js';

/** This build reads a fraction into two machine integers, so doubles go to it as decimals. */
function realFile(input: Representation): string {
  const header = cddHeader(input, input.rows.length)
    .join('\n')
    .replace(/rational$/, 'real');
  return `${[header, ...input.rows.map((row) => row.map(toDouble).join(' ')), 'end'].join('\n')}\n`;
}

export const cddFloat: Preset = {
  name: 'cdd-float',
  summary: 'cddlib: double description, in floating point',
  executable: 'cddexec',
  package: 'libcdd-tools',
  methods: ['facets', 'vertices', 'extreme', 'irredundant'],
  // It prints with %.9E.
  domain: { arithmetic: 'float', digits: 10, byTask: { irredundant: { nonEmpty: true } } },
  invoke(method, input) {
    const invocation =
      method === 'facets' || method === 'vertices'
        ? cddInvocation('cddexec --rep', input as Representation)
        : reducing('cddexec --redcheck', input);
    const file = { ...invocation.file, text: realFile(asRows(input)) };
    return { ...invocation, file, refusal: /(?<=^\*)Error: .*/m };
  },
};
