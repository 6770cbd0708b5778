import { lexicographicSearch } from '../algorithms/avis-fukuda/index.js';
import { beneathBeyond } from '../algorithms/baselines/beneath-beyond/index.js';
import { delaunayCells, voronoiBy } from '../algorithms/lifted-hull/index.js';
import type { Implementation } from './implementation.js';

export const MORE: readonly (Implementation & { summary: string })[] = [
  {
    name: 'lifted-hull',
    summary: 'the lower hull of the sites on a paraboloid, by beneath-beyond',
    domain: { arithmetic: 'exact' },
    delaunay: delaunayCells,
    voronoi: voronoiBy(beneathBeyond),
  },
  {
    name: 'lifted-search',
    summary: 'the same hull by reverse search, which stores no vertex',
    domain: { arithmetic: 'exact', maxRows: 100 },
    voronoi: voronoiBy(lexicographicSearch),
  },
];
