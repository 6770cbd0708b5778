// A polytope or cone of polymake, from the properties that either of its file formats holds.

import { unit } from '../core/arithmetic/vectors.js';
import { at, InputError, quote } from '../core/errors.js';
import {
  emptySet,
  type Kind,
  opposite,
  type Representation,
} from '../core/polyhedra/representation.js';
import { withoutFaceAtInfinity } from './face-at-infinity.js';
import type { NamedOptions } from './format.js';
import { checkSparseSize, RowList, rowOf } from './row-list.js';

/** Its numbers, or else its entries other than 0, with its length if it says so. */
export type MatrixRow = { line: number } & (
  | { words: string[] }
  | { entries: [string, string][]; length?: number }
);

export interface PolymakeObject {
  type: string | undefined;
  /** The line of each property that the file has. */
  lines: Map<string, number>;
  /** A number or truth value, as it is written. */
  scalar(property: string): string | undefined;
  matrix(property: string): { rows: Iterable<MatrixRow>; columns?: number };
}

interface Description {
  kind: Kind;
  plain: string[];
  linear: string[];
}

/** What users give comes first, and then what polymake computes. A cone has other names. */
const DESCRIPTIONS: Description[] = [
  { kind: 'V', plain: ['POINTS', 'INPUT_RAYS'], linear: ['INPUT_LINEALITY', 'LINEALITY_SPACE'] },
  { kind: 'H', plain: ['INEQUALITIES'], linear: ['EQUATIONS', 'AFFINE_HULL', 'LINEAR_SPAN'] },
  { kind: 'V', plain: ['VERTICES', 'RAYS'], linear: ['LINEALITY_SPACE', 'INPUT_LINEALITY'] },
  { kind: 'H', plain: ['FACETS'], linear: ['AFFINE_HULL', 'LINEAR_SPAN', 'EQUATIONS'] },
  { kind: 'H', plain: [], linear: ['EQUATIONS'] },
];

export const MATRICES = new Set(DESCRIPTIONS.flatMap(({ plain, linear }) => [...plain, ...linear]));

const TYPE = /^(?:polytope::)?(?:(?:Rational|Float)?Polytope|(Cone))(?:<(?:Rational|Float)>)?$/i;

export function polyhedronOf(object: PolymakeObject, options: NamedOptions): Representation {
  const { name, answering, warn } = options;
  const { type, lines } = object;
  const known = TYPE.exec(
    type ?? (lines.has('INPUT_RAYS') || lines.has('RAYS') ? 'Cone' : 'Polytope'),
  );
  if (!known) {
    throw new InputError(
      `${name}:${lines.get('_TYPE') ?? 1}: the type ${quote(type ?? '')} is not supported, only a Polytope or a Cone over Rational or Float`,
    );
  }
  const isCone = Boolean(known[1]);
  const { kind, properties } = choose(object, options);
  const place = `${name}:${lines.get(properties[0].property)}`;
  const list = readRows(object, kind, properties, isCone, name);
  if (lines.has('LP') && !answering)
    warn?.(`${name}:${lines.get('LP')}: the linear program LP is ignored`);
  if (isCone) {
    // polymake does not list the apex.
    if (kind === 'V' && (answering || list.length === 0)) list.add(unit(list.dimension + 1, 0));
    return list.finish();
  }
  const isFacets = properties[0].property === 'FACETS';
  if (isFacets && /^(?:false|0)$/i.test(object.scalar('FEASIBLE') ?? ''))
    return emptySet(kind, list.dimension);
  if (kind === 'H')
    return isFacets && answering ? withoutFaceAtInfinity(list.finish()) : list.finish();
  if (list.hasPoint) return list.finish();
  if (list.length > 0) warn?.(`${place}: rays with no point are the empty set, as in polymake`);
  return emptySet(kind, list.dimension);
}

type Part = { property: string; isLinear: boolean };

function choose(
  { lines }: PolymakeObject,
  { name, answering, warn }: NamedOptions,
): { kind: Kind; properties: Part[] } {
  const first = (names: string[], isLinear: boolean): Part[] =>
    names
      .filter((property) => lines.has(property))
      .slice(0, 1)
      .map((property) => ({ property, isLinear }));
  const present = DESCRIPTIONS.filter(
    ({ plain, linear }) => first(plain.length > 0 ? plain : linear, false).length > 0,
  );
  const answers = present.filter(({ kind }) => answering && kind === opposite(answering.kind));
  const chosen = answers.findLast(({ plain }) => plain.length > 0) ?? answers[0] ?? present[0];
  if (!chosen)
    throw new InputError(`${name}:1: there are no POINTS, VERTICES, INEQUALITIES or FACETS`);
  const properties = [...first(chosen.plain, false), ...first(chosen.linear, true)];
  const [{ property }] = properties;
  if (!answering && present.some(({ kind }) => kind !== chosen.kind))
    warn?.(`${name}:${lines.get(property)}: of its descriptions, ${property} is read`);
  return { kind: chosen.kind, properties };
}

function readRows(
  object: PolymakeObject,
  kind: Kind,
  properties: readonly Part[],
  isCone: boolean,
  name: string,
): RowList {
  const listFor = (columns: number): RowList => new RowList(kind, isCone ? columns : columns - 1);
  let list: RowList | undefined;
  let declared = Number(object.scalar('CONE_AMBIENT_DIM')) || undefined;
  for (const { property, isLinear } of properties) {
    const { rows, columns } = object.matrix(property);
    declared = columns || declared;
    for (const row of rows) {
      at(`${name}:${row.line}: ${property}`, () => {
        const length = 'words' in row ? row.words.length : (row.length ?? declared);
        if (length === undefined) throw new InputError('this sparse row does not give its length');
        list ??= listFor(length);
        const expected = isCone ? list.dimension : list.dimension + 1;
        if (length !== expected)
          throw new InputError(`this row has ${length} numbers, but the first has ${expected}`);
        if (!('words' in row)) checkSparseSize((list.length + 1) * length);
        const words = 'words' in row ? row.words : filled(row.entries, length);
        list.add(rowOf(isCone ? ['0', ...words] : words), isLinear);
      });
    }
  }
  return at(`${name}:${object.lines.get(properties[0].property)}`, () => {
    if (list) return list;
    if (Number.isInteger(declared)) return listFor(declared as number);
    throw new InputError('with no rows to tell the dimension from, give CONE_AMBIENT_DIM');
  });
}

function filled(entries: readonly [string, string][], length: number): string[] {
  const words = new Array<string>(length).fill('0');
  for (const [column, value] of entries) {
    if (!/^\d+$/.test(column) || Number(column) >= length)
      throw new InputError(`there is no column ${quote(column)}: they go from 0 to ${length - 1}`);
    words[Number(column)] = value;
  }
  return words;
}
