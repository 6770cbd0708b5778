export { irredundant } from './irredundant.js';
export { projection } from './projection.js';
export { volume } from './volume.js';
