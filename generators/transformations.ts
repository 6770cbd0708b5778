// Changes to a representation that keep the set, or move it by an affine map.
import type Fraction from 'fraction.js';
import { ONE, ratio, ZERO } from '../core/arithmetic/numbers.js';
import { range } from '../core/lists.js';
import {
  type Representation,
  type Row,
  selectRows,
  splitRows,
} from '../core/polyhedra/representation.js';
import type { Dice } from './dice.js';

export function mapRows(source: Representation, change: (row: Row) => Row): Representation {
  return { ...source, rows: source.rows.map((row) => change(row)) };
}

export function append(source: Representation, rows: Row[], linear = false): Representation {
  const marked = linear ? range(rows.length, source.rows.length) : [];
  return {
    ...source,
    rows: [...source.rows, ...rows],
    linearity: [...source.linearity, ...marked],
  };
}

export function shuffleRows(source: Representation, dice: Dice): Representation {
  return selectRows(source, dice.shuffle(range(source.rows.length)));
}

/**
 * Adds `factor` times coordinate `from` to coordinate `to`. With `from` 0 it is a translation.
 * Inequalities change by the inverse transpose.
 */
export function shear(
  source: Representation,
  to: number,
  from: number,
  factor: Fraction,
): Representation {
  return mapRows(source, (row) =>
    source.kind === 'V'
      ? row.with(to, row[to].add(row[from].mul(factor)))
      : row.with(from, row[from].sub(row[to].mul(factor))),
  );
}

export function translate(source: Representation, offset: Row): Representation {
  return offset.reduce((moved, amount, i) => shear(moved, i + 1, 0, amount), source);
}

/** Multiplies coordinate i + 1 by `factors[i]`. */
export function stretch(source: Representation, factors: Row): Representation {
  return mapRows(source, ([first, ...rest]) => [
    first,
    ...rest.map((x, i) => (source.kind === 'V' ? x.mul(factors[i]) : x.div(factors[i]))),
  ]);
}

export function reflect(source: Representation, dice: Dice): Representation {
  return stretch(
    source,
    range(source.dimension).map(() => ratio(dice.sign())),
  );
}

/** Scales the set about the origin. */
export function enlarge(source: Representation, factor: Fraction): Representation {
  return mapRows(source, ([first, ...rest]) =>
    source.kind === 'V' ? [first, ...rest.map((x) => x.mul(factor))] : [first.mul(factor), ...rest],
  );
}

/** A few shears: a linear map that keeps integers and takes the set off the axes. */
export function skew(source: Representation, dice: Dice): Representation {
  const axes = range(source.dimension, 1);
  if (axes.length < 2) return source;
  return axes.reduce((result) => {
    const [to, from] = dice.shuffle(axes);
    return shear(result, to, from, ratio(dice.big(-1, 1)));
  }, source);
}

export function moveAbout(source: Representation, dice: Dice, bound = 4): Representation {
  return translate(
    source,
    dice.vector(source.dimension, bound).map((x) => ratio(x)),
  );
}

/** Positive multiples of the rows. Points keep their leading 1. */
export function rescaleRows(source: Representation, factor: () => Fraction): Representation {
  return mapRows(source, (row) => {
    const scale = source.kind === 'V' && row[0].n !== 0n ? ONE : factor();
    return row.map((x) => x.mul(scale));
  });
}

/** The mean of some rows of one sort, which lies in the least face that holds them all. */
export function impliedRow(source: Representation, dice: Dice): Row {
  const { plain, linear } = splitRows(source);
  const first = dice.choose(plain.length > 0 ? plain : linear);
  const alike = plain.filter((row) => source.kind === 'H' || row[0].equals(first[0]));
  // Two or four parts, so that doubles stay doubles.
  const parts = [first, ...range(dice.choose([1, 1, 3])).map(() => dice.choose([first, ...alike]))];
  const count = BigInt(parts.length);
  return first.map((_, i) => parts.reduce((total, row) => total.add(row[i]), ZERO).div(count));
}

export function addImpliedRows(source: Representation, dice: Dice, most = 4): Representation {
  const rows = dice.some(1, most, () => {
    const row = impliedRow(source, dice);
    return source.kind === 'H' && dice.oneIn(2) ? row.with(0, row[0].add(dice.big(1, 3))) : row;
  });
  return append(source, rows);
}
