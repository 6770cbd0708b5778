// The input files of Normaliz, as the polyhedron whose lattice points Normaliz would count.

import { formatNumber } from '../core/arithmetic/numbers.js';
import { unit } from '../core/arithmetic/vectors.js';
import { at, InputError } from '../core/errors.js';
import { range } from '../core/lists.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { StoredRow } from '../core/polyhedra/stored-rows.js';
import type { Format, NamedOptions } from './format.js';
import { type Item, NormalizItems } from './normaliz-items.js';
import { axisOf, REPORT, readReport } from './normaliz-report.js';
import { REFUSED, TYPES } from './normaliz-types.js';
import { fractionsOf, RowList } from './row-list.js';
import { plainSigns } from './text.js';

const WITH_ROWS = [...TYPES]
  .filter(([, { kind, isVector }]) => kind && !isVector)
  .map(([name]) => name);
const DECLARED = new RegExp(
  `\\b(?:${WITH_ROWS.join('|')}|(?:hom_)?constraints)\\s+(?:transpose\\s+)?(\\d+)|\\[(?<![a-z]\\s{0,9}\\[)(?=\\s*[-+.\\d])`,
  'gi',
);

// `.in` names all kinds of input, so the extension tells nothing.
export const normaliz: Format = {
  extensions: [],
  outranks: ['cdd'],
  isMarked(whole) {
    const text = plainSigns(whole);
    return /^amb_space\b/i.test(afterComments(text)) || isReport(text) || isOlderForm(text);
  },
  countRows(pieces) {
    let count = 0;
    for (const piece of pieces) {
      const text = piece.replace(/\/\*.*?(?:\*\/|$)/gs, ' ');
      // A report has its counts before their titles, and is held to them as it is read.
      if (REPORT.test(text)) break;
      for (const [, declared] of text.matchAll(DECLARED)) count += Number(declared ?? 1);
      if (count === 0 && !/amb_space/i.test(text)) break;
    }
    return count;
  },
  read: (text, options) =>
    isReport(plainSigns(text)) ? readReport(plainSigns(text), options) : readInput(text, options),
};

function afterComments(whole: string): string {
  let text = whole.trimStart();
  while (text.startsWith('/*') && text.includes('*/', 2))
    text = text.slice(text.indexOf('*/', 2) + 2).trimStart();
  return text;
}

function isReport(text: string): boolean {
  return REPORT.test(text.slice(0, 10_000)) && /^\s*(?:\d+ [a-z]|embedding)/i.test(text);
}

function isOlderForm(text: string): boolean {
  if (!/^\s*\d+\s+\d+\s/.test(text)) return false;
  const last = /\s([a-z_]+)$/.exec(text.trimEnd().slice(-40).toLowerCase())?.[1] ?? '';
  return TYPES.has(last) || REFUSED.test(last);
}

function readInput(text: string, { name, warn }: NamedOptions): Representation {
  const said = new Set<string>();
  const warnOnce = (line: number, message: string): void => {
    if (!said.has(message)) warn?.(`${name}:${line}: ${message}`);
    said.add(message);
  };
  const { items, size = 0 } = new NormalizItems(text, name, warnOnce);
  const named = (type: string): Item | undefined => items.find((item) => item.name === type);
  const used = withoutPrecomputed(items.filter(({ type }) => type.kind));
  const generators = used.find(({ type }) => type.kind === 'V');
  const constraints = used.find(({ type, rows }) => type.kind === 'H' && rows.length > 0);
  const [polytope, slice] = [named('polytope'), named('dehomogenization')];
  const clash =
    (generators && constraints) ?? (polytope && items.find((item) => isBesidePolytope(item)));
  if (clash) {
    const cause = constraints
      ? 'Normaliz would intersect them, which is not supported'
      : 'Normaliz does not allow that';
    throw new InputError(
      `${name}:${clash.line}: "${clash.name}" stands beside "${(polytope ?? generators)?.name}". ${cause}`,
    );
  }
  if (!generators && !used.some(({ type }) => !type.isLinear)) {
    warnOnce(1, 'with no inequalities, each coordinate is at least 0, as in Normaliz');
    const rows = range(size, 1).map((axis) => unit(size + 1, axis));
    used.push({ name: 'nonnegative', line: 1, type: { extra: 0 }, rows });
  }
  return at(`${name}:${slice?.line ?? used[0].line}`, () => {
    const list = new RowList(generators ? 'V' : 'H', polytope || slice ? size - 1 : size);
    const axis = slice && axisOf(fractionsOf(slice.rows[0]).map(formatNumber)) + 1;
    for (const { rows, type } of used)
      for (const row of rows) list.add(axis ? sliced(row, axis) : row, type.isLinear);
    return completed(list, Boolean(polytope || slice));
  });
}

/** `extreme_rays` and `support_hyperplanes` together describe one cone twice. */
function withoutPrecomputed(items: Item[]): Item[] {
  const hasRays = items.some(({ name }) => name === 'extreme_rays');
  return items.filter(({ name }) => !(hasRays && name === 'support_hyperplanes'));
}

function isBesidePolytope({ name, type }: Item): boolean {
  return name === 'dehomogenization' || (type.kind === 'V' && name !== 'polytope');
}

/** Where the coordinate `axis` is 1. */
function sliced(stored: StoredRow, axis: number): StoredRow {
  const row = fractionsOf(stored);
  if (row[0].n !== 0n)
    throw new InputError('"dehomogenization" goes only with homogeneous input types');
  return [row[axis], ...row.toSpliced(axis, 1).slice(1)];
}

/** Rays alone have their apex at the origin, but a slice that misses all of them is empty. */
function completed(list: RowList, isSlice: boolean): Representation {
  if (list.kind === 'H') return list.finish();
  if (isSlice && !list.hasPoint) return new RowList('V', list.dimension).finish();
  if (!isSlice && list.length === 0) list.add(unit(list.dimension + 1, 0));
  return list.finish();
}
