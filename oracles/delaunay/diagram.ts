// A proven Delaunay triangulation. The lifted sites are convex over it, so from any site but the
// nearest to a centre, an edge leads nearer.
import { dot, type Vector } from '../../core/arithmetic/vectors.js';
import { pick, transpose } from '../../core/lists.js';
import { explain } from '../../core/verdict.js';
import type { Corners } from '../float/mesh/chain.js';
import { Cells } from './cells.js';
import { judgeTriangulation } from './exact.js';
import type { Sites } from './sites.js';
import { radialGap, sphereThrough } from './spheres.js';

export class Diagram {
  readonly cells: readonly Corners[];
  /** For each site, the cells that have it. */
  readonly holders: readonly number[][];
  private readonly spheres: (Vector | undefined)[];
  private readonly edges = new Map<number, readonly number[]>();

  constructor(
    readonly sites: Sites,
    proposed: readonly (readonly number[])[],
  ) {
    const cells = new Cells(sites, proposed);
    const verdict = judgeTriangulation(cells);
    if (verdict.status !== 'pass')
      throw new Error(`the reference triangulation fails: ${explain(verdict)}`);
    this.cells = cells.corners;
    this.holders = transpose(this.cells, sites.points.length);
    this.spheres = this.cells.map(() => undefined);
  }

  sphere(cell: number): Vector {
    this.spheres[cell] ??= sphereThrough(this.sites, this.cells[cell]);
    return this.spheres[cell];
  }

  /** The site itself is among them. Where there is no cell, all sites are. */
  neighbours(site: number): readonly number[] {
    if (this.sites.isFlat) return this.sites.distinct;
    if (!this.edges.has(site))
      this.edges.set(site, [...new Set(pick(this.cells, this.holders[site]).flat())]);
    return this.edges.get(site) as number[];
  }

  /** Of these sites, the one with the fewest cells. */
  quietest(sites: readonly number[]): number {
    return sites.reduce((a, b) => (this.holders[b].length < this.holders[a].length ? b : a));
  }

  /** The site that is nearest to the centre of a sphere, or lowest over a plane. */
  nearest(sphere: Vector, start: number): number {
    const { sites } = this;
    let [best, value] = [start, dot(sphere, sites.lifted(start))];
    for (let from = -1; from !== best; ) {
      from = best;
      for (const site of this.neighbours(from)) {
        const own = dot(sphere, sites.lifted(site));
        if (own * sites.lifted(best)[0] < value * sites.lifted(site)[0])
          [best, value] = [site, own];
      }
    }
    return best;
  }

  /** The sites that are at most `width` further from the centre than the nearest, and by how much. */
  shell(sphere: Vector, start: number, width: number): Map<number, number> {
    const nearest = this.nearest(sphere, start);
    const [shell, seen] = [new Map([[nearest, 0]]), new Set([nearest])];
    for (const from of shell.keys()) {
      for (const site of this.neighbours(from)) {
        if (seen.has(site)) continue;
        seen.add(site);
        const gap = radialGap(this.sites, sphere, site, nearest);
        if (gap <= width) shell.set(site, gap);
      }
    }
    return shell;
  }
}
