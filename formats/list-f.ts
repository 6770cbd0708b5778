export { normaliz } from './normaliz.js';
export { polymake } from './polymake.js';
export { porta } from './porta.js';
export { qhalf } from './qhull-halfspaces.js';
