// Every format of a polyhedron, under the name that `--format` takes.
export { cdd } from './cdd-reader.js';
export { json } from './json.js';
export * from './list-f.js';
export { off } from './off.js';
export { qhull } from './qhull-points.js';
export { table } from './table.js';
