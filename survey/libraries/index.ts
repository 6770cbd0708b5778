import type { Library } from '../library.js';
import { DEBIAN_GEOMETRY } from './debian-geometry.js';
import { DEBIAN_POLYHEDRA } from './debian-polyhedra.js';
import { NPM_PLANE } from './npm-plane.js';
import { NPM_SPACE } from './npm-space.js';

export const LIBRARIES: readonly Library[] = [
  ...NPM_PLANE,
  ...NPM_SPACE,
  ...DEBIAN_GEOMETRY,
  ...DEBIAN_POLYHEDRA,
];
