// Every format of a polyhedron, under the name that `--format` takes.

export { array } from './array.js';
export { cdd } from './cdd-reader.js';
export { geojson } from './geojson.js';
export { json } from './json.js';
export { normaliz } from './normaliz.js';
export { npy } from './npy.js';
export { obj } from './obj.js';
export { off } from './off.js';
export { ply } from './ply.js';
export { polymake } from './polymake.js';
export { porta } from './porta.js';
export { qhalf } from './qhull-halfspaces.js';
export { qhull } from './qhull-points.js';
export { stl } from './stl.js';
export { table } from './table.js';
export { wkt } from './wkt.js';
export { xyz } from './xyz.js';
