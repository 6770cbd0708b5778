import type { Numeric } from '../core/arithmetic/numbers.js';
import { InputError } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { range } from '../core/lists.js';
import {
  fromPoints,
  type Kind,
  type Representation,
  represent,
} from '../core/polyhedra/representation.js';

type Matrix = Iterable<readonly Numeric[]>;

/** One member of a family. Its size is known before any row is made. */
export interface Member {
  dimension: number;
  /** The true counts, where they are known. */
  vertices?: number;
  facets?: number;
  V?: { count: number; points(): Matrix };
  H?: { count: number; inequalities(): Matrix; equations?(): Matrix };
}

export interface Parameter {
  name: string;
  least: number;
  default?: number;
}

export interface Family {
  name: string;
  summary: string;
  parameters: Parameter[];
  /** Arguments small enough for every algorithm. Checks draw from these, so more would change their cases. */
  small: number[][];
  member(...args: number[]): Member;
}

export const SEED: Parameter = { name: 'SEED', least: 0, default: 1 };

export function usage({ name, parameters }: Family): string {
  const names = parameters.map((p) => (p.default === undefined ? p.name : `[${p.name}]`));
  return [name, ...names].join(' ');
}

export function memberOf(family: Family, args: readonly number[]): Member {
  const { parameters } = family;
  const values = parameters.map((parameter, i) => args[i] ?? parameter.default);
  if (args.length > parameters.length || values.includes(undefined as never)) {
    throw new InputError(`wrong number of arguments: write "${usage(family)}"`);
  }
  parameters.forEach(({ name, least }, i) => {
    if (!Number.isInteger(values[i]) || values[i] < least || values[i] >= 2 ** 31) {
      throw new InputError(
        `${usage(family)}: ${name} must be a whole number from ${least} to 2^31 - 1`,
      );
    }
  });
  const member = family.member(...values);
  if (member.dimension > LIMITS.dimension) {
    throw new InputError(
      `dimension ${member.dimension} is beyond the limit of ${LIMITS.dimension}`,
    );
  }
  return member;
}

export function refuseIfHuge(rows: number, dimension: number): void {
  if (rows <= LIMITS.rows && rows * (dimension + 1) <= LIMITS.generatedEntries) return;
  const count = rows < 1e15 ? rows : 'over 10^15';
  throw new InputError(
    `${count} rows in dimension ${dimension} are beyond the limit of ${LIMITS.rows} rows and ${LIMITS.generatedEntries} numbers`,
  );
}

export function formOf({ dimension, V, H }: Member, kind: Kind): Representation {
  refuseIfHuge((kind === 'V' ? V : H)?.count ?? 0, dimension);
  if (kind === 'V' && V) return fromPoints(dimension, V.points());
  if (kind === 'H' && H) return represent('H', dimension, H.inequalities(), H.equations?.());
  throw new InputError(`no closed ${kind} form is known; generate the other form and solve it`);
}

/** `value` at `axis`, and zero elsewhere. */
export function along(dimension: number, axis: number, value = 1): number[] {
  return range(dimension).map((i) => (i === axis ? value : 0));
}

/** The inequalities `low <= x[i] <= high`. */
export function boxRows(dimension: number, low: number, high: number): number[][] {
  return range(dimension).flatMap((i) => [
    [-low, ...along(dimension, i)],
    [high, ...along(dimension, i, -1)],
  ]);
}
