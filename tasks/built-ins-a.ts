import { hullFaces, hullVertices } from '../algorithms/baselines/facet-corners.js';
import { homogeneous, monotoneChain } from '../algorithms/baselines/monotone-chain.js';
import type { Implementation } from './implementation.js';

export const MORE: readonly (Implementation & { summary: string })[] = [
  {
    name: 'monotone-chain',
    summary: "Andrew's sort and scan in the plane",
    domain: { arithmetic: 'exact', orientation: 'ccw' },
    ring: (points, work) => monotoneChain(homogeneous(points), work),
  },
  {
    name: 'facet-corners',
    summary: 'the corners of the facets that beneath-beyond finds, or auto from dimension 4 on',
    domain: { arithmetic: 'exact' },
    mesh: (points, work) => hullFaces(homogeneous(points), work),
    extreme: (points, work) => hullVertices(homogeneous(points), work),
  },
];
