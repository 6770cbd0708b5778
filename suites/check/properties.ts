// Metamorphic properties. Each makes a second case from one that passed. The oracle proves the
// second answer by itself, which implies the relation between the two, and a failure is an
// ordinary counterexample that can be shrunk and replayed.

import { ratio } from '../../core/arithmetic/numbers.js';
import type { Case } from '../../core/case.js';
import {
  opposite,
  type Representation,
  represent,
  splitRows,
} from '../../core/polyhedra/representation.js';
import type { Dice } from '../../generators/dice.js';
import {
  addImpliedRows,
  enlarge,
  moveAbout,
  reflect,
  rescaleRows,
  shuffleRows,
  skew,
} from '../../generators/transformations.js';
import { hullTaskFor } from '../../tasks/index.js';
import { readRows, readRowsAs } from '../../tasks/rows-answer.js';

export interface Property {
  name: string;
  summary: string;
  /** Undefined where the property does not apply. */
  derive(passed: Case, dice: Dice, answer: unknown): Case | undefined;
}

/** No change adds or drops a coordinate, so what a projection keeps stays valid. */
function changing(
  change: (input: Representation, dice: Dice) => Representation,
): Property['derive'] {
  return (passed, dice) => ({ ...passed, input: change(passed.input, dice) });
}

function isHull({ task }: Case): boolean {
  return task === 'facets' || task === 'vertices';
}

function otherDirection(input: Representation): Case | undefined {
  return input.rows.length > 0 ? { task: hullTaskFor(input.kind), input } : undefined;
}

/** The rows as they are, read in the other form. Only rows that hold at the origin have a polar. */
function polar(input: Representation): Representation {
  const { plain, linear } = splitRows(input);
  const usable = plain.filter(([first]) => first.s > 0n || first.n === 0n);
  const rows = usable.map((row) => (row[0].n === 0n ? row : row.map((x) => x.div(row[0]))));
  return represent(
    opposite(input.kind),
    input.dimension,
    rows,
    linear.filter(([first]) => first.n === 0n),
  );
}

/** A round trip from an answer longer than this would cost more than the rest of the run. */
const MOST_ROWS_BACK = 40;

export const PROPERTIES: readonly Property[] = [
  { name: 'row-order', summary: 'the rows in another order', derive: changing(shuffleRows) },
  {
    name: 'scaling',
    summary: 'each row times a positive number, and the whole set too',
    derive: changing((input, dice) =>
      enlarge(
        rescaleRows(input, () => ratio(dice.big(1, 6))),
        ratio(dice.big(1, 5), dice.choose([1n, 1n, 2n, 3n])),
      ),
    ),
  },
  {
    name: 'affine-map',
    summary: 'the image under reflections, shears and a translation',
    derive: changing((input, dice) => moveAbout(skew(reflect(input, dice), dice), dice)),
  },
  {
    name: 'redundant-rows',
    summary: 'further rows that follow from the others',
    derive: changing((input, dice) => shuffleRows(addImpliedRows(input, dice), dice)),
  },
  {
    name: 'polarity',
    summary: 'the polar, in the other direction',
    derive: (passed) => (isHull(passed) ? otherDirection(polar(passed.input)) : undefined),
  },
  {
    name: 'round-trip',
    summary: "the implementation's own answer, in the other direction or to be reduced again",
    derive(passed, _, answer) {
      if (passed.task === 'irredundant') {
        const input = readRowsAs(answer, passed.input);
        return input.rows.length > 0 ? { ...passed, input } : undefined;
      }
      const back = isHull(passed) ? readRows(answer, passed.input) : undefined;
      return back && back.rows.length <= MOST_ROWS_BACK ? otherDirection(back) : undefined;
    },
  },
  { name: 'repeat', summary: 'the same question again', derive: (passed) => passed },
];
