// What the tasks `delaunay` and `voronoi` have in common.
import { delaunayCells } from '../algorithms/baselines/lifted-hull.js';
import { Counters } from '../core/work.js';
import { coplanar, lattice } from '../generators/classes/degenerate.js';
import { random } from '../generators/classes/general.js';
import * as numbers from '../generators/classes/numbers.js';
import { ROUNDING_CLASSES } from '../generators/classes/rounding.js';
import { dimensionOne } from '../generators/classes/shapes.js';
import { liftable, SITE_CLASSES } from '../generators/classes/sites.js';
import type { InputClass } from '../generators/input-class.js';
import { Diagram } from '../oracles/delaunay/diagram.js';
import { Sites } from '../oracles/delaunay/sites.js';
import type { Subject } from './facts/subject.js';
import { coordinatesOf, ON_POINTS, type Points } from './points/point-task.js';
import type { Task } from './task.js';

export function sitesOf({ input }: Subject): Sites {
  return new Sites(input.rows);
}

/** Proposed by the built-in, and proven. */
export function diagramOf(subject: Subject): Diagram {
  const proposed = [...delaunayCells(coordinatesOf(subject), new Counters())];
  return new Diagram(subject.fact(sitesOf), proposed);
}

function upTo(most: number, inputClass: InputClass): InputClass {
  return { ...inputClass, dimensions: [inputClass.dimensions[0], most] };
}

export const ON_SITES = {
  ...ON_POINTS,
  implied: { ...ON_POINTS.implied, fullDimensional: true },
  requires: { fullDimensional: true },
  classes: [
    ...SITE_CLASSES,
    upTo(5, random),
    upTo(3, lattice),
    upTo(3, coplanar),
    liftable(upTo(3, numbers.overflowingProducts)),
    numbers.decimals,
    numbers.nearlyDegenerate,
    liftable(upTo(3, numbers.thin)),
    dimensionOne,
  ],
  roundingClasses: ROUNDING_CLASSES.filter(({ name }) => name !== 'many-corners').map(liftable),
  isLifted: true,
  solver: 'lifted-hull',
  sweeps: [
    { trait: 'nearly co-circular', full: 'sphere 250..4000*4 2 V' },
    { trait: 'co-circular', full: 'grid 8..64*2 2 V' },
    { trait: 'co-spherical', full: 'grid 3..12*2 3 V' },
  ],
} satisfies Partial<Task<Points>>;
