import type { Restrictions } from '../../core/domain.js';
import { isInexact } from '../../core/polyhedra/number-types.js';
import type { InputClass } from '../input-class.js';
import * as degenerate from './degenerate.js';
import * as general from './general.js';
import * as large from './large.js';
import * as models from './models.js';
import * as numbers from './numbers.js';
import * as shapes from './shapes.js';
import * as sizes from './sizes.js';
import * as ties from './ties.js';

const HIGHEST = 8;

/** Small inputs cost little in any dimension. */
function small(inputClass: InputClass): InputClass {
  return inputClass.dimensions[1] > 1 ? { ...inputClass, ceiling: HIGHEST } : inputClass;
}

/** The classes of input for `facets` and `vertices`, in the order in which a check visits them. */
export const HULL_CLASSES: readonly InputClass[] = [
  ...[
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
  ].map(small),
  ...[
    numbers.scale,
    numbers.farAway,
    numbers.thin,
    numbers.nearlyDegenerate,
    numbers.decimals,
    numbers.overflowingProducts,
    ...numbers.wordSizes,
    numbers.largeDenominators,
  ].map((own) => small({ ...own, hasOwnNumbers: true })),
  ...sizes.highDimensions,
  ...sizes.rowCounts,
  sizes.largeOutput,
];

function isLow({ maxDimension = Infinity }: Restrictions): boolean {
  return maxDimension <= 3;
}

/** Further classes, for code that is made for the plane or for space, or computes in floating point. */
export const PRACTICE_CLASSES: readonly InputClass[] = [
  ...[
    models.mapCoordinates,
    models.scans,
    models.boxes,
    models.tessellations,
    models.fineCones,
    models.quantised,
    models.pixelContours,
    models.closedRings,
    ties.sorted,
    ties.coordinateTies,
    ties.axisExtremes,
    ties.distanceTies,
    ties.angleTies,
    ties.ulpApart,
    ties.signedZero,
    ties.oneOrthant,
    large.midSized,
    large.largeClouds,
    large.largeHulls,
  ].map((own) => ({ ...own, suits: (domain: Restrictions) => isLow(domain) || isInexact(domain) })),
  { ...numbers.fullWord, ceiling: HIGHEST },
];
