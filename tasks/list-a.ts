export { extreme } from './extreme.js';
export { mesh } from './mesh.js';
export { ring } from './ring.js';
