// Rounding parts co-spherical sites, so their vertex may come once for each cell that they can form.
import { binomial } from '../../core/arithmetic/combinatorics.js';
import type { Vector } from '../../core/arithmetic/vectors.js';
import { groupBy, range } from '../../core/lists.js';
import { sphereAbout } from '../../core/polyhedra/paraboloid.js';
import type { Witness } from '../../core/verdict.js';
import { indexList } from '../listing.js';
import { aboutListed, type Vertices } from './exact.js';

/** By the upper bound theorem for the lifted sites, of whose facets one is no cell. */
export function mostCells(count: number, dimension: number): number {
  if (count <= dimension + 1) return 1;
  const [low, high] = [Math.floor((dimension + 1) / 2), Math.ceil((dimension + 1) / 2)];
  return binomial(count - high, low) + binomial(count - low - 1, high - 1) - 1;
}

/** `cellOf` has for each listed point a cell whose centre is near it, if there is one. */
export function surplusPoint(
  { diagram, centres }: Vertices,
  listed: readonly Vector[],
  cellOf: readonly (number | undefined)[],
  allowed: number,
): Witness | undefined {
  const { dimension, distinct, sphere } = diagram.sites;
  const groups = groupBy(range(listed.length), (i) => String(cellOf[i] ?? listed[i]));
  for (const group of groups.values()) {
    if (group.length === 1) continue;
    const cell = cellOf[group[0]];
    const [centre, start] =
      cell === undefined
        ? [listed[group[0]], distinct[0]]
        : [centres[cell], diagram.cells[cell][0]];
    // Both the centre and the sites may be off.
    const shell = diagram.shell(sphereAbout(centre), start, 4 * allowed);
    const most = mostCells(shell.size, dimension);
    if (group.length <= most) continue;
    const sites = indexList([...shell.keys()].sort((a, b) => a - b));
    const why = `is not needed: the points ${indexList(group)} all stand for the ${sphere} through the sites ${sites}, which can form ${most === 1 ? 'one cell' : `${most} cells`} at most`;
    return aboutListed('duplicate', listed, group[most], why);
  }
  return undefined;
}
