import { product } from '../constructions.js';
import type { Family } from '../family.js';
import { asMember, polytopeOf } from '../polytope.js';
import { simplex } from './simplex.js';

export const simplexProduct: Family = {
  name: 'simplex-product',
  summary: 'the product of an A-simplex and a B-simplex: few rows, many bases',
  parameters: [
    { name: 'A', least: 1 },
    { name: 'B', least: 1 },
  ],
  small: [
    [1, 2],
    [2, 2],
    [2, 3],
    [3, 3],
  ],
  member: (a, b) =>
    asMember(a + b, (a + 1) * (b + 1), a + b + 2, () =>
      product(polytopeOf(simplex.member(a)), polytopeOf(simplex.member(b))),
    ),
};
