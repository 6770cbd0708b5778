import { InputError, quote } from '../core/errors.js';
import { chooseByName, unknownName } from '../core/names.js';
import type { Kind, Representation } from '../core/polyhedra/representation.js';
import { CONSTRUCTIONS, product } from './constructions.js';
import { FAMILIES } from './families/index.js';
import { formOf, type Member, memberOf } from './family.js';
import { describe, polytopeOf } from './polytope.js';

export interface Recipe {
  /** A family and its arguments, such as `['cyclic', '8', '4']`. */
  words: readonly (string | number)[];
  /** By default V, unless only the H form is known or it is the shorter one. */
  kind?: Kind;
  /** Further members to take the product with. */
  times?: readonly (readonly string[])[];
  /** Constructions to apply after that, in order. */
  apply?: readonly string[];
}

export function namedMember([name, ...words]: Recipe['words']): Member {
  const family = chooseByName('family', String(name), FAMILIES);
  const other = words.find((word) => !/^-?\d+$/.test(String(word)));
  if (other !== undefined)
    throw new InputError(
      `the arguments of a family are whole numbers, not ${quote(String(other))}`,
    );
  return memberOf(family, words.map(Number));
}

export function generate({ words, kind, times = [], apply = [] }: Recipe): Representation {
  const member = namedMember(words);
  const form =
    kind ??
    ((member.H?.count ?? Infinity) < (member.V?.count ?? Infinity) || !member.V ? 'H' : 'V');
  if (times.length + apply.length === 0) return formOf(member, form);
  const unknown = apply.find((name) => !Object.hasOwn(CONSTRUCTIONS, name));
  if (unknown !== undefined) throw unknownName('construction', unknown, Object.keys(CONSTRUCTIONS));
  const factors = [member, ...times.map(namedMember)];
  if (factors.some(({ V, H }) => !V || !H))
    throw new InputError('constructions need a family with both forms known');
  const built = apply.reduce(
    (polytope, name) => CONSTRUCTIONS[name](polytope),
    factors.map(polytopeOf).reduce(product),
  );
  return describe(built, form);
}
