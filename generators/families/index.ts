import type { Family } from '../family.js';
import { birkhoff } from './birkhoff.js';
import { box } from './box.js';
import { cell24 } from './cell24.js';
import { crossPolytope } from './cross-polytope.js';
import { cube } from './cube.js';
import { cut } from './cut.js';
import { cyclic } from './cyclic.js';
import { cyclicProduct } from './cyclic-product.js';
import { dwarfedCube } from './dwarfed-cube.js';
import { grid } from './grid.js';
import { hypersimplex } from './hypersimplex.js';
import { kleeMinty } from './klee-minty.js';
import { metric } from './metric.js';
import { paraboloid } from './paraboloid.js';
import { permutahedron } from './permutahedron.js';
import { rationalSphere } from './rational-sphere.js';
import { shell } from './shell.js';
import { simplex } from './simplex.js';
import { simplexProduct } from './simplex-product.js';
import { simplicialPyramid } from './simplicial-pyramid.js';
import { sphere } from './sphere.js';
import { truncatedCube } from './truncated-cube.js';
import { tsp } from './tsp.js';
import { zeroOne } from './zero-one.js';

export const FAMILIES: readonly Family[] = [
  simplex,
  cube,
  crossPolytope,
  cyclic,
  permutahedron,
  hypersimplex,
  birkhoff,
  cut,
  metric,
  tsp,
  kleeMinty,
  dwarfedCube,
  cell24,
  simplexProduct,
  simplicialPyramid,
  truncatedCube,
  sphere,
  rationalSphere,
  box,
  grid,
  zeroOne,
  paraboloid,
  cyclicProduct,
  shell,
];
