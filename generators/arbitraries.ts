import fc from 'fast-check';
import { InputError } from '../core/errors.js';
import { chooseByName } from '../core/names.js';
import type { Kind, Representation } from '../core/polyhedra/representation.js';
import { HULL_CLASSES, PRACTICE_CLASSES } from './classes/index.js';
import { ROUNDING_CLASSES } from './classes/rounding.js';
import { Dice } from './dice.js';
import { drawDimension } from './input-class.js';
import { shrinks } from './shrink.js';

/** Shrinks the value itself, not the choices behind it, so a family member can lose a row. */
class Drawn<T> extends fc.Arbitrary<T> {
  constructor(
    private readonly draw: (dice: Dice) => T,
    private readonly smaller: (value: T) => Iterable<T>,
  ) {
    super();
  }

  generate(random: fc.Random): fc.Value<T> {
    return new fc.Value(this.draw(new Dice((least, most) => random.nextInt(least, most))), null);
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false;
  }

  shrink(value: T): fc.Stream<fc.Value<T>> {
    return fc
      .stream(this.smaller(value)[Symbol.iterator]() as IterableIterator<T>)
      .map((x) => new fc.Value(x, null));
  }
}

export function drawn<T>(
  draw: (dice: Dice) => T,
  smaller: (value: T) => Iterable<T> = () => [],
): fc.Arbitrary<T> {
  return new Drawn(draw, smaller);
}

export interface PolyhedronConstraints {
  /** Both kinds by default. */
  kind?: Kind;
  /** Names from `hullcheck list classes`. By default, those that exact code in any dimension meets. */
  classes?: readonly string[];
  minDimension?: number;
  maxDimension?: number;
}

/** Polyhedra of every input class. Shrinking drops rows and coordinates, and lowers numbers. */
export function polyhedra(constraints: PolyhedronConstraints = {}): fc.Arbitrary<Representation> {
  const { kind, classes, minDimension = 1, maxDimension = Infinity } = constraints;
  const named = classes?.map((name) =>
    chooseByName('input class', name, [...HULL_CLASSES, ...ROUNDING_CLASSES, ...PRACTICE_CLASSES]),
  );
  const usable = (named ?? HULL_CLASSES).filter(
    ({ only, dimensions: [least, most] }) =>
      Math.max(least, minDimension) <= Math.min(most, maxDimension) &&
      (only ?? kind) === (kind ?? only),
  );
  if (usable.length === 0) throw new InputError('no input class meets these constraints');
  return drawn((dice) => {
    const { only, dimensions, draw } = dice.choose(usable);
    const [least, most] = [
      Math.max(dimensions[0], minDimension),
      Math.min(dimensions[1], maxDimension),
    ];
    return draw(dice, only ?? kind ?? dice.choose(['V', 'H']), drawDimension(dice, least, most));
  }, shrinks).filter(({ dimension }) => dimension >= minDimension && dimension <= maxDimension);
}
