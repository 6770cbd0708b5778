// graham_scan 1.0.5: Points in one direction from the lowest point break the scan.
// wrong: point 2 at (2, 0) is a vertex, but it is outside the hull of the answer, where the nearest
// point is (1, 0). The error is 1, where 3e-6 is allowed
// This fails while the fault is there: node graham-scan-angle-ties.mjs

import GrahamScan from 'graham_scan';
import assert from 'node:assert/strict';


const implementation = {
  ring(points) {
    const scan = new GrahamScan();
    for (const [x, y] of points) scan.addPoint(x, y);
    return scan.getHull();
  },
};


const points = [[-1, 0], [0, 0], [2, 0], [1, 0]];
const answer = await implementation.ring(points);
const allowed = 0.0000032;
const distance = (p, q) => Math.hypot(...p.map((x, j) => x - q[j]));
const name = (p) => points.findIndex((q) => distance(p, q) <= allowed);
const place = (p) => [p.x, p.y];
const found = Array.from(answer, place);
const corners = Array.from(found, name);
if (corners.length > 1 && corners[0] === corners.at(-1)) corners.pop();
for (const near of [[0], [2]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3].includes(i), 'it has point ' + i);
