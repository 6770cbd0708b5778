// Inputs with nothing singled out: named families, constructions, and plain random matrices.
import { range } from '../../core/lists.js';
import { type Representation, represent } from '../../core/polyhedra/representation.js';
import { CONSTRUCTIONS, product } from '../constructions.js';
import type { Dice } from '../dice.js';
import { FAMILIES } from '../families/index.js';
import { formOf, type Member, memberOf, SEED } from '../family.js';
import type { InputClass } from '../input-class.js';
import { describe, type Polytope, polytopeOf } from '../polytope.js';
import { shuffleRows } from '../transformations.js';
import { centred, disguise } from './base.js';

function smallMembers(seed: number): Member[] {
  return FAMILIES.flatMap((family) =>
    family.small.map((args) =>
      memberOf(family, family.parameters.includes(SEED) ? [...args, seed] : args),
    ),
  );
}

/** Of this dimension if there is one. The few members beyond dimension 6 count as 6. */
function chooseMember(dice: Dice, dimension: number, suits: (member: Member) => boolean): Member {
  const suitable = smallMembers(dice.int(1, 1e6)).filter(suits);
  const matching = suitable.filter((member) => Math.min(member.dimension, 6) === dimension);
  return dice.choose(matching.length > 0 ? matching : suitable);
}

function smallPolytope(dice: Dice, dimension: number, rows: number): Polytope {
  const suits = ({ V, H }: Member): boolean => !!V && !!H && Math.max(V.count, H.count) <= rows;
  return polytopeOf(chooseMember(dice, dimension, suits));
}

export const families: InputClass = {
  name: 'families',
  summary: 'small members of the named families',
  dimensions: [2, 6],
  draw(dice, kind, dimension) {
    const form = formOf(
      chooseMember(dice, dimension, (member) => !!member[kind]),
      kind,
    );
    return dice.oneIn(2) ? form : shuffleRows(form, dice);
  },
};

export const constructions: InputClass = {
  name: 'constructions',
  summary: 'products, pyramids, prisms, bipyramids, polars and truncations',
  dimensions: [2, 5],
  draw(dice, kind, dimension) {
    const name = dice.choose([...Object.keys(CONSTRUCTIONS), 'product']);
    const added = name === 'product' ? dice.int(1, Math.min(2, dimension - 1)) : 1;
    const keepsDimension = name === 'polar' || name === 'truncation';
    const base = smallPolytope(dice, keepsDimension ? dimension : dimension - added, 8);
    const built =
      name === 'product' ? product(base, smallPolytope(dice, added, 3)) : CONSTRUCTIONS[name](base);
    return shuffleRows(describe(built, kind), dice);
  },
};

export const raw: InputClass = {
  name: 'raw',
  summary: 'any small matrix, with any rows marked as linear',
  dimensions: [1, 5],
  draw(dice, kind, dimension): Representation {
    const bound = dice.choose([1, 1, 2, 3]);
    const first = (): bigint => (kind === 'V' ? BigInt(!dice.oneIn(4)) : dice.big(-1, 2 * bound));
    const rows = dice.some(1, dimension + 5, () => [first(), ...dice.vector(dimension, bound)]);
    const linearity = range(rows.length).filter((i) =>
      kind === 'H' ? dice.oneIn(10) : rows[i][0] === 0n && dice.oneIn(4),
    );
    return { ...represent(kind, dimension, rows), linearity };
  },
};

export const random: InputClass = {
  name: 'random',
  summary: 'full-dimensional polytopes, nearly always in general position',
  dimensions: [2, 6],
  draw: (dice, kind, dimension) => disguise(centred(dice, kind, dimension, 50), dice),
};
