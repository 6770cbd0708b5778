// The `.out` file of Normaliz.

import { at, InputError } from '../core/errors.js';
import { emptySet, opposite, type Representation } from '../core/polyhedra/representation.js';
import { withoutFaceAtInfinity } from './face-at-infinity.js';
import type { NamedOptions } from './format.js';
import { checkSize } from './point-rows.js';
import { RowList, rowOf } from './row-list.js';
import { eachLine, type Line } from './text.js';

export const REPORT = /^[ \t]*embedding dimension = (\d+)[ \t]*$/im;

const TITLES = {
  V: /^(?:extreme rays(?: of recession cone)?|vertices of polyhedron|(basis elements of maximal subspace))$/,
  H: /^(?:support hyperplanes(?: of polyhedron \(homogenized\))?|(equations))$/,
};

/** As an input it stands for its generators. */
export function readReport(text: string, options: NamedOptions): Representation {
  const { name, answering, warn } = options;
  const size = Number(REPORT.exec(text)?.[1]);
  const axis = at(`${name}:1`, () => homogenisingAxis(text, size, options));
  const kind = answering ? opposite(answering.kind) : 'V';
  const list = at(`${name}:1`, () => new RowList(kind, axis < 0 ? size : size - 1));
  const lines = eachLine(text);
  let [last, isListed] = [1, false];
  for (const { line, text: heading } of lines) {
    last = line;
    const [, count, title = ''] = /^(\d+) ([a-z][^:]*):$/.exec(heading.toLowerCase()) ?? [];
    const wanted = TITLES[kind].exec(title);
    if (!wanted) continue;
    isListed ||= !wanted[1];
    at(`${name}:${line}`, () => checkSize(list.length + Number(count), list.dimension));
    for (let i = 0; i < Number(count); i++) {
      const next: Line = lines.next().value ?? { line, text: '' };
      at(`${name}:${next.line}`, () => {
        const words = next.text.split(/\s+/);
        if (words.length !== size || !next.text)
          throw new InputError(`expected ${count} ${title}, each of ${size} numbers`);
        const row = axis < 0 ? ['0', ...words] : [words[axis], ...words.toSpliced(axis, 1)];
        list.add(rowOf(row), Boolean(wanted[1]));
      });
    }
  }
  if (!isListed) {
    const [what, goal] =
      kind === 'V'
        ? ['extreme rays', 'ExtremeRays']
        : ['support hyperplanes', 'SupportHyperplanes'];
    throw new InputError(`${name}:${last}: this report has no ${what}: ask Normaliz for ${goal}`);
  }
  if (axis >= 0) {
    const result = list.finish();
    if (/^[ \t]*affine dimension of the polyhedron = -1/im.test(text))
      return emptySet(kind, list.dimension);
    if (kind === 'H') return withoutFaceAtInfinity(result);
    return result.rows.some(([first]) => first.n !== 0n) ? result : emptySet(kind, list.dimension);
  }
  if (!answering) warn?.(`${name}:1: this report is read as a cone in dimension ${size}`);
  // Normaliz does not list the apex of a cone.
  if (kind === 'V') list.add(rowOf(['1', ...new Array(size).fill('0')]));
  return list.finish();
}

/** The coordinate that is 1 on the polyhedron, or -1 for a cone. */
function homogenisingAxis(text: string, size: number, { answering }: NamedOptions): number {
  const words = /^[ \t]*dehomogenization:\s+(\S.*)/im.exec(text)?.[1].trim().split(/\s+/);
  // The report of a `polytope` is that of the cone over it.
  if (!words) return answering?.dimension === size - 1 ? size - 1 : -1;
  if (words.length === size) return axisOf(words);
  throw new InputError(`the dehomogenization does not have ${size} numbers`);
}

export function axisOf(dehomogenization: readonly string[]): number {
  const axis = dehomogenization.indexOf('1');
  if (axis >= 0 && dehomogenization.every((word, i) => i === axis || word === '0')) return axis;
  throw new InputError('a "dehomogenization" is supported only if it is a unit vector');
}
