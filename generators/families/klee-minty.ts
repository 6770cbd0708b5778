import type Fraction from 'fraction.js';
import { tuples } from '../../core/arithmetic/combinatorics.js';
import { ONE, ZERO } from '../../core/arithmetic/numbers.js';
import { range } from '../../core/lists.js';
import type { Family } from '../family.js';

function vertex(upper: boolean[]): Fraction[] {
  let x = ZERO;
  return upper.map((isUpper) => {
    x = isUpper ? ONE.sub(x.div(3n)) : x.div(3n);
    return x;
  });
}

export const kleeMinty: Family = {
  name: 'klee-minty',
  summary: 'the deformed cube x[i-1] / 3 <= x[i] <= 1 - x[i-1] / 3',
  parameters: [{ name: 'D', least: 1 }],
  small: [[2], [3], [4]],
  member(d) {
    const normal = (i: number, own: number): number[] =>
      range(d).map((j) => (j === i ? own : j === i - 1 ? -1 : 0));
    return {
      dimension: d,
      vertices: 2 ** d,
      facets: 2 * d,
      V: { count: 2 ** d, points: () => Array.from(tuples([false, true], d), vertex) },
      H: {
        count: 2 * d,
        inequalities: () =>
          range(d).flatMap((i) => [
            [0, ...normal(i, 3)],
            [3, ...normal(i, -3)],
          ]),
      },
    };
  },
};
