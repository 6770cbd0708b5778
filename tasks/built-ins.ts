import { arrangementVertices } from '../algorithms/avis-fukuda/arrangement.js';
import { polytopeEdges } from '../algorithms/avis-fukuda/edges.js';
import { blandSearch, lexicographicSearch } from '../algorithms/avis-fukuda/index.js';
import { auto } from '../algorithms/baselines/auto/index.js';
import { beneathBeyond } from '../algorithms/baselines/beneath-beyond/index.js';
import { doubleDescription } from '../algorithms/baselines/double-description/index.js';
import { fourierMotzkin } from '../algorithms/baselines/elimination/fourier-motzkin.js';
import { withoutRedundancy } from '../algorithms/baselines/elimination/redundancy.js';
import { hullOfShadows, thereAndBack } from '../algorithms/baselines/elimination/two-hulls.js';
import { facesOf, verticesOf } from '../algorithms/baselines/facet-corners.js';
import { delaunayCells, voronoiBy } from '../algorithms/baselines/lifted-hull.js';
import { ringOf } from '../algorithms/baselines/monotone-chain.js';
import { naiveArrangement, naiveCovectors, naiveFaces } from '../algorithms/baselines/naive.js';
import { volumeByTriangulation } from '../algorithms/baselines/triangulation.js';
import { hullTasks } from '../algorithms/hull-tasks.js';
import { completenessViaHomology } from '../algorithms/joswig-ziegler/homology.js';
import {
  completenessViaPulling,
  facetsByCertificates,
} from '../algorithms/joswig-ziegler/index.js';
import {
  covectors,
  faceLattice,
  facesAnswer,
  facesWithoutArcs,
  simpleFaceLattice,
  skeletonEdges,
} from '../algorithms/kaibel-pfetsch/index.js';
import { rote, roteHybrid, roteIndexed } from '../algorithms/rote/index.js';
import { yang, yangEdges } from '../algorithms/yang/index.js';
import type { Implementation } from './implementation.js';

export interface BuiltIn extends Implementation {
  summary: string;
}

/** The size limits keep `check` clear of timeouts. `solve` and `bench` go beyond them. */
export const BUILT_INS: readonly BuiltIn[] = [
  {
    name: 'avis-fukuda',
    summary: "reverse search with Bland's rule, and with the criss-cross rule for arrangements",
    domain: { maxBases: 20_000, byTask: { edges: { unboundedEdges: true } } },
    ...hullTasks(blandSearch),
    edges: polytopeEdges,
    arrangement: arrangementVertices,
  },
  {
    name: 'avis-fukuda-lex',
    summary: 'reverse search with the lexicographic ratio test',
    ...hullTasks(lexicographicSearch),
  },
  {
    name: 'rote',
    summary: 'reverse search facet by facet, recursive in the dimension',
    domain: { maxFlags: 12_000 },
    ...hullTasks(rote),
  },
  {
    name: 'rote-hybrid',
    summary: 'the same, stopping at faces that are simplices',
    // One facet that is no simplex can cost nearly d!, however few its bases.
    domain: { maxBases: 5000, maxFlags: 100_000 },
    ...hullTasks(roteHybrid),
  },
  {
    name: 'rote-indexed',
    summary: 'that hybrid with a pivot rule that goes by the indices of the points',
    domain: { maxBases: 5000, maxFlags: 100_000 },
    ...hullTasks(roteIndexed),
  },
  {
    name: 'yang',
    summary: 'the edge graph by projections and LPs, then facets from edge paths',
    domain: {
      maxRows: 40,
      maxOutputRows: 80,
      byTask: { edges: { maxOutputRows: 40, unboundedEdges: true } },
    },
    ...hullTasks(yang),
    edges: yangEdges,
  },
  {
    name: 'joswig-ziegler',
    summary: 'open ridges of the pulling complex (Algorithms B and C)',
    domain: { maxBases: 50_000 },
    ...hullTasks(facetsByCertificates),
    completeness: completenessViaPulling,
  },
  {
    name: 'joswig-ziegler-homology',
    summary: 'homology of the crosscut complex over Z2 (Algorithm A)',
    domain: { maxBases: 5000 },
    completeness: completenessViaHomology,
  },
  {
    name: 'kaibel-pfetsch',
    summary: 'the Hasse diagram from closures, minimal sets and the face tree',
    domain: { byTask: { edges: { unboundedEdges: true } } },
    edges: skeletonEdges,
    faces: (incidences, work) => facesAnswer(faceLattice(incidences, work)),
    covectors,
  },
  {
    name: 'kaibel-pfetsch-simple',
    summary: 'its version for simple and simplicial polytopes',
    domain: { simpleOrSimplicial: true },
    faces: (incidences, work) => facesAnswer(simpleFaceLattice(incidences, work)),
  },
  {
    name: 'kaibel-pfetsch-dfs',
    summary: 'its depth-first version, which gives dimensions and no arcs',
    faces: facesWithoutArcs,
  },
  {
    name: 'double-description',
    summary: 'the incremental method of Motzkin, Raiffa, Thompson and Thrall',
    ...hullTasks(doubleDescription),
  },
  {
    name: 'beneath-beyond',
    summary: 'the incremental method on a triangulated boundary, with outside sets as in Quickhull',
    ...hullTasks(beneathBeyond, beneathBeyond),
  },
  {
    name: 'naive',
    summary: 'all subsets, all intersections, all compositions',
    domain: { byTask: { faces: { maxFlags: 200_000 } } },
    faces: naiveFaces,
    arrangement: naiveArrangement,
    covectors: naiveCovectors,
  },
  {
    name: 'monotone-chain',
    summary: "Andrew's sort and scan in the plane",
    domain: { arithmetic: 'exact', orientation: 'ccw' },
    ring: ringOf,
  },
  {
    name: 'facet-corners',
    summary: 'the corners of the facets that beneath-beyond finds, or auto from dimension 4 on',
    domain: { arithmetic: 'exact' },
    mesh: facesOf,
    extreme: verticesOf,
  },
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
  {
    name: 'triangulation',
    summary: 'the volume as a sum of simplices over the boundary from beneath-beyond',
    domain: { arithmetic: 'exact' },
    volume: volumeByTriangulation,
  },
  {
    name: 'fourier-motzkin',
    summary: 'redundant rows by linear programs, and shadows by eliminating coordinates',
    domain: { byTask: { irredundant: { maxRows: 300 }, projection: { maxRows: 40 } } },
    irredundant: withoutRedundancy,
    projection: fourierMotzkin,
  },
  {
    name: 'two-hulls',
    summary: 'minimal forms and shadows by way of the other representation',
    irredundant: thereAndBack,
    projection: hullOfShadows,
  },
  {
    name: 'auto',
    summary: 'beneath-beyond, double description and reverse search by turns, until one finishes',
    ...hullTasks(auto, beneathBeyond),
  },
];
