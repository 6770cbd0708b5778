// Every task, under its own name. The types, the protocol, the config and the help follow from this.
export { arrangement } from './arrangement.js';
export { boundary } from './boundary.js';
export { completeness } from './completeness.js';
export { covectors } from './covectors.js';
export { edges } from './edges.js';
export { faces } from './faces.js';
export { facets, vertices } from './hull.js';
export * from './list-a.js';
export * from './list-b.js';
export * from './list-c.js';
