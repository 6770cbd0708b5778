import type { InputClass } from '../input-class.js';
import * as degenerate from './degenerate.js';
import * as general from './general.js';
import * as numbers from './numbers.js';
import * as shapes from './shapes.js';
import * as sizes from './sizes.js';

/** The classes of input for `facets` and `vertices`, in the order in which a check visits them. */
export const HULL_CLASSES: readonly InputClass[] = [
  general.random,
  general.families,
  degenerate.coplanar,
  shapes.flat,
  shapes.unbounded,
  shapes.empty,
  degenerate.redundantRows,
  general.raw,
  general.constructions,
  degenerate.collinear,
  degenerate.lattice,
  degenerate.dependentStart,
  degenerate.duplicates,
  degenerate.zeroRows,
  degenerate.rowOrder,
  degenerate.symmetric,
  degenerate.gridOrder,
  shapes.unmarkedLinearity,
  shapes.lines,
  shapes.severalLinear,
  shapes.cones,
  shapes.singlePoint,
  shapes.dimensionOne,
  ...shapes.halfLines,
  numbers.scale,
  numbers.farAway,
  numbers.thin,
  numbers.nearlyDegenerate,
  numbers.decimals,
  numbers.overflowingProducts,
  ...numbers.wordSizes,
  numbers.largeDenominators,
  ...sizes.highDimensions,
  ...sizes.rowCounts,
  sizes.largeOutput,
];
