// Every task, under its own name. The types, the protocol, the config and the help follow from this.
export { arrangement } from './arrangement.js';
export { boundary } from './boundary.js';
export { completeness } from './completeness.js';
export { covectors } from './covectors.js';
export { delaunay } from './delaunay.js';
export { edges } from './edges.js';
export { extreme } from './extreme.js';
export { faces } from './faces.js';
export { facets, vertices } from './hull.js';
export { irredundant } from './irredundant.js';
export { mesh } from './mesh.js';
export { projection } from './projection.js';
export { ring } from './ring.js';
export { volume } from './volume.js';
export { voronoi } from './voronoi.js';
