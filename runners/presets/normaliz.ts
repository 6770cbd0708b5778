// Normaliz works on cones, so it gets the homogenised one, and its answer is read from the report.

import { parseNumber } from '../../core/arithmetic/numbers.js';
import type { Vector } from '../../core/arithmetic/vectors.js';
import { at, InputError } from '../../core/errors.js';
import { homogenise } from '../../core/polyhedra/cone.js';
import {
  emptySet,
  type Representation,
  type Row,
  represent,
} from '../../core/polyhedra/representation.js';
import { plainLines } from '../../formats/text.js';
import type { Preset } from './preset.js';

function inputFile(input: Representation): string {
  const { size, rows, linear } = homogenise(input);
  const [plain, marked, goal] =
    input.kind === 'V'
      ? ['cone', 'subspace', 'SupportHyperplanes']
      : ['inequalities', 'equations', 'ExtremeRays'];
  const matrix = (name: string, vectors: readonly Vector[]): string[] =>
    vectors.length === 0 ? [] : [`${name} ${vectors.length}`, ...vectors.map((v) => v.join(' '))];
  return `${[`amb_space ${size}`, ...matrix(plain, rows), ...matrix(marked, linear), goal].join('\n')}\n`;
}

function readReport(report: string, { kind, dimension }: Representation): Representation {
  const lines = plainLines(report);
  const section = (title: string, optional = false): Row[] => {
    const start = lines.findIndex(
      (line) => line.endsWith(` ${title}:`) && /^\d+$/.test(line.slice(0, -title.length - 2)),
    );
    if (start < 0 && !optional) throw new InputError(`the report of Normaliz has no ${title}`);
    const count = start < 0 ? 0 : Number.parseInt(lines[start], 10);
    return lines
      .slice(start + 1, start + 1 + count)
      .map((line) => at(title, () => line.split(/\s+/).map(parseNumber)));
  };
  if (kind === 'V')
    return represent('H', dimension, section('support hyperplanes'), section('equations', true));
  const rays = section('extreme rays');
  if (rays.every(([first]) => first.n === 0n)) return emptySet('V', dimension);
  return represent('V', dimension, rays, section('basis elements of maximal subspace', true));
}

function preset(name: string, summary: string, options: string): Preset {
  return {
    name,
    summary,
    executable: 'normaliz',
    package: 'normaliz',
    version: 'normaliz --version',
    methods: ['facets', 'vertices'],
    domain: {},
    invoke: (_, input) => ({
      command: `file={input}; normaliz ${options} "$file" >&2 && cat "\${file%.in}.out"`,
      file: { name: 'cone.in', text: inputFile(input as Representation) },
      read: (stdout) => readReport(stdout, input as Representation),
    }),
  };
}

export const normaliz: Preset = preset(
  'normaliz',
  'Normaliz: Fourier-Motzkin elimination, exact, in 64 bits first',
  '-x=1',
);
export const normalizBigint: Preset = preset(
  'normaliz-bigint',
  'Normaliz with --BigInt',
  '-x=1 -B',
);
