// Inputs on which fixed-width integers, doubles and tolerances give way.
import type Fraction from 'fraction.js';
import { fromDouble, ONE, ratio, toDouble } from '../../core/arithmetic/numbers.js';
import { range } from '../../core/lists.js';
import { isInexact, roundoffOf } from '../../core/polyhedra/number-types.js';
import { type Kind, type Representation, represent } from '../../core/polyhedra/representation.js';
import type { Dice } from '../dice.js';
import type { InputClass } from '../input-class.js';
import {
  enlarge,
  mapRows,
  moveAbout,
  shuffleRows,
  skew,
  stretch,
  translate,
} from '../transformations.js';
import { centred, disguise, surrounding, turns } from './base.js';
import { collinear, coplanar } from './degenerate.js';

export function anyPolytope(dice: Dice, kind: Kind, dimension: number): Representation {
  return dice.oneIn(3)
    ? coplanar.draw(dice, kind, dimension)
    : disguise(centred(dice, kind, dimension), dice);
}

/** Changes every number but the leading 1 of a point. */
function mapNumbers(source: Representation, change: (x: Fraction) => Fraction): Representation {
  return mapRows(source, (row) =>
    row.map((x, j) => (j === 0 && source.kind === 'V' ? x : change(x))),
  );
}

function nearPowerOfTwo(bits: number): InputClass {
  const power = 1n << BigInt(bits);
  return {
    name: `near-2^${bits}`,
    summary: `integers just below, at and just above 2^${bits}`,
    dimensions: [2, 3],
    draw(dice, kind, dimension) {
      // Some inputs still fit the type, so that only sums and products overflow.
      const fits = dice.oneIn(3);
      const everywhere = dice.oneIn(2);
      const near = (sign: bigint): bigint => sign * (power + dice.big(-4, fits ? -1 : 3));
      const rows = surrounding(dice, dimension, 1, dice.int(1, 3)).map((v) => [
        kind === 'V' ? 1n : everywhere ? near(1n) : dice.big(1, 9),
        ...v.map((x) => (x !== 0n && everywhere ? near(x > 0n ? 1n : -1n) : 3n * x)),
      ]);
      // The others have an odd number beyond it, in a row that reaches furthest and so matters.
      const furthest = fits ? -1n : dice.choose([1n, 3n]);
      rows.push([1n, power + furthest, ...dice.vector(dimension - 1, 3)]);
      return shuffleRows(represent(kind, dimension, rows), dice);
    },
  };
}

export const wordSizes: InputClass[] = [31, 53, 63, 127].map(nearPowerOfTwo);

export const fullWord: InputClass = {
  name: 'full-word',
  summary: 'integers that fill the declared word (for code that declares one)',
  dimensions: [2, 3],
  suits: ({ integerBits }) => integerBits !== undefined,
  draw(dice, kind, dimension, { integerBits = 32, ...declared } = {}) {
    const digits = isInexact(declared) ? -Math.log2(roundoffOf(declared)) : Infinity;
    const bits = Math.max(1, Math.floor(Math.min(integerBits - 1, digits)));
    const limit = (1n << BigInt(bits)) - 1n;
    const entry = (): bigint =>
      dice.sign() * (dice.oneIn(4) ? limit : dice.bits(Math.max(1, bits - dice.int(0, 1))));
    const first = (): bigint => (kind === 'V' ? 1n : dice.bits(bits));
    return represent(
      kind,
      dimension,
      dice.some(dimension + 2, dimension + 8, () => [first(), ...range(dimension).map(entry)]),
    );
  },
};

export const overflowingProducts: InputClass = {
  name: 'overflowing-products',
  summary: 'integers of 11 to 30 bits, whose determinants outgrow 32, 53 or 64 bits',
  dimensions: [2, 4],
  draw(dice, kind, dimension, aim) {
    const bits = turns(dice, aim)([17, 27, 16, 22, 11, 28]);
    return shuffleRows(centred(dice, kind, dimension, 2 ** bits), dice);
  },
};

export const largeDenominators: InputClass = {
  name: 'large-denominators',
  summary: 'fractions with unrelated denominators of up to 130 bits',
  dimensions: [2, 3],
  draw(dice, kind, dimension) {
    const bits = dice.choose([8, 34, 66, 130]);
    const base = anyPolytope(dice, kind, dimension);
    const fraction = (): Fraction => ratio(dice.bits(bits - 3), dice.bits(bits) | 1n);
    // Stretching keeps degeneracy exact. Nudging each number destroys it.
    return dice.oneIn(2)
      ? stretch(base, range(dimension).map(fraction))
      : mapNumbers(base, (x) => x.add(fraction()));
  },
};

export const scale: InputClass = {
  name: 'scale',
  summary: 'a plain shape that is tiny or huge',
  dimensions: [2, 4],
  draw(dice, kind, dimension) {
    const power = ratio(1n << BigInt(dice.choose([8, 12, 16, 20, 32, 48, 80])));
    return enlarge(anyPolytope(dice, kind, dimension), dice.oneIn(3) ? power : power.inverse());
  },
};

export const farAway: InputClass = {
  name: 'far-away',
  summary: 'a small shape far from the origin',
  dimensions: [2, 3],
  draw(dice, kind, dimension) {
    const bits = dice.choose([10, 20, 30, 40, 48]);
    const offset = range(dimension).map(() => ratio(dice.sign() * dice.bits(bits)));
    return translate(anyPolytope(dice, kind, dimension), offset);
  },
};

export const thin: InputClass = {
  name: 'thin',
  summary: 'needles and slivers: some directions up to 2^48 times longer than others',
  dimensions: [2, 4],
  draw(dice, kind, dimension) {
    const power = ratio(1n << BigInt(dice.choose([12, 20, 28, 40, 48])));
    const factor = dice.oneIn(2) ? power : power.inverse();
    const factors = dice.shuffle(range(dimension).map((i) => (i === 0 ? factor : ONE)));
    const stretched = stretch(anyPolytope(dice, kind, dimension), factors);
    return dice.oneIn(2) ? stretched : skew(stretched, dice);
  },
};

export const nearlyDegenerate: InputClass = {
  name: 'nearly-degenerate',
  summary: 'coplanar, collinear or equal rows, then moved apart by 2^-20 to 2^-100',
  dimensions: [2, 3],
  draw(dice, kind, dimension) {
    const base = dice.choose([coplanar, collinear]).draw(dice, kind, dimension);
    const twinned = dice.oneIn(3)
      ? { ...base, rows: [...base.rows, dice.choose(base.rows)] }
      : base;
    const step = 1n << BigInt(dice.choose([20, 30, 36, 44, 47, 100]));
    return mapNumbers(twinned, (x) => x.add(ratio(dice.big(-1, 1), step)));
  },
};

export const decimals: InputClass = {
  name: 'decimals',
  summary: 'the doubles nearest to short decimals, which are coplanar only on paper',
  dimensions: [2, 3],
  draw(dice, kind, dimension) {
    const base = dice.oneIn(2)
      ? coplanar.draw(dice, kind, dimension)
      : centred(dice, kind, dimension, 999);
    const small = enlarge(moveAbout(base, dice), ratio(1n, dice.choose([10n, 100n])));
    return mapNumbers(small, (x) => fromDouble(toDouble(x)));
  },
};
