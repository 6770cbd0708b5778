// monotone-chain-convex-hull 1.1.0: The hull of one point is empty.
// wrong: point 0 at (0, 0) is a vertex of the hull, but the answer is empty
// This fails while the fault is there: node monotone-chain-convex-hull-one-point.mjs

import chain from 'monotone-chain-convex-hull';
import assert from 'node:assert/strict';


const implementation = {
  // Node does not unwrap the default export of a compiled CommonJS module.
  ring: (points) => chain.default(points),
};


const points = [[0, 0]];
const answer = await implementation.ring(points);
const allowed = 1.2e-13;
const distance = (p, q) => Math.hypot(...p.map((x, j) => x - q[j]));
const name = (p) => points.findIndex((q) => distance(p, q) <= allowed);
const place = (p) => [...p];
const found = Array.from(answer, place);
const corners = Array.from(found, name);
if (corners.length > 1 && corners[0] === corners.at(-1)) corners.pop();
for (const near of [[0]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0].includes(i), 'it has point ' + i);
