import { InputError, quote } from '../../core/errors.js';
import { plainLines } from '../../formats/text.js';
import type { Preset } from './preset.js';

/** Option Fv prints the number of facets, and for each the number of its vertices and their indices. */
function readFacets(stdout: string): string[][] {
  const [count = '', ...facets] = plainLines(stdout).filter((line) => line !== '');
  if (Number(count) !== facets.length || count === '')
    throw new InputError(`Qhull announced ${quote(count)} facets, and printed ${facets.length}`);
  return facets.map((line) => line.split(/\s+/).slice(1));
}

export const qhull: Preset = {
  name: 'qhull',
  summary: 'Qhull: Quickhull with merged facets, in floating point',
  executable: 'qhull',
  package: 'qhull-bin',
  version: 'qhull -V',
  methods: ['boundary'],
  domain: { minDimension: 2 },
  invoke(_, input) {
    const points = input as number[][];
    const lines = [points[0].length, points.length, ...points.map((point) => point.join(' '))];
    return {
      command: 'qhull Fv',
      file: { name: 'points.txt', text: `${lines.join('\n')}\n` },
      read: readFacets,
    };
  },
};
