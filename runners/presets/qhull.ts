import { InputError, quote } from '../../core/errors.js';
import { plainLines } from '../../formats/text.js';
import type { Preset } from './preset.js';

type Lines = string[][];

/** The lines under a count, which must be theirs. */
function counted([[count = ''] = [], ...lines]: Lines): Lines {
  if (Number(count) !== lines.length || count === '')
    throw new InputError(`Qhull announced ${quote(count)} lines, and printed ${lines.length}`);
  return lines;
}

/** Each coordinate of the centre of a cell with no volume. */
const AT_INFINITY = '-10.101';

/** Qz lets the lifted points be flat, as they are for a simplex or for sites on one sphere. */
const CALLS: Record<string, [command: string, read: (lines: Lines) => unknown]> = {
  // Each line starts with the number of its indices.
  boundary: ['qhull Fv', (lines) => counted(lines).map((line) => line.slice(1))],
  ring: ['qconvex Fx', (lines) => counted(lines).flat()],
  mesh: ['qconvex i', counted],
  extreme: ['qconvex Fx', (lines) => counted(lines).flat()],
  delaunay: ['qdelaunay Qt Qz i', counted],
  voronoi: [
    'qvoronoi Qz p',
    (lines) =>
      counted(lines.slice(1)).filter((line) => !line.every((word) => word === AT_INFINITY)),
  ],
  // The second line has the number of figures, the area and the volume.
  volume: ['qconvex FS', (lines) => lines[1]?.[2]],
};

export const qhull: Preset = {
  name: 'qhull',
  summary: 'Qhull: Quickhull with merged facets, in floating point',
  executable: 'qhull',
  package: 'qhull-bin',
  version: 'qhull -V',
  methods: Object.keys(CALLS),
  domain: {
    minDimension: 2,
    fullDimensional: true,
    byTask: { ring: { orientation: 'ccw' }, mesh: { orientation: 'inward' } },
  },
  invoke(task, input) {
    const [points, [command, read]] = [input as number[][], CALLS[task]];
    const lines = [points[0].length, points.length, ...points.map((point) => point.join(' '))];
    return {
      command,
      file: { name: 'points.txt', text: `${lines.join('\n')}\n` },
      read: (stdout) =>
        read(
          plainLines(stdout)
            .filter((line) => line !== '')
            .map((line) => line.split(/\s+/)),
        ),
    };
  },
};
