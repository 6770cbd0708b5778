import { fourierMotzkin } from '../algorithms/baselines/elimination/fourier-motzkin.js';
import { withoutRedundancy } from '../algorithms/baselines/elimination/redundancy.js';
import { hullOfShadows, thereAndBack } from '../algorithms/baselines/elimination/two-hulls.js';
import { volumeByTriangulation } from '../algorithms/baselines/triangulation.js';
import type { Implementation } from './implementation.js';

export const MORE: readonly (Implementation & { summary: string })[] = [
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
];
