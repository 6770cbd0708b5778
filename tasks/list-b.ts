export { delaunay } from './delaunay.js';
export { voronoi } from './voronoi.js';
