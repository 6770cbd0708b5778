// delaunator 5.1.0: A triangle is listed twice.
// redundant: the cell [3, 0, 2] is listed twice
// This fails while the fault is there: node delaunator-repeated-triangle.mjs

import Delaunator from 'delaunator';
import assert from 'node:assert/strict';


const implementation = {
  delaunay: (points) => Delaunator.from(points).triangles,
};


const points = [
  [64.895372092, 4.1484258214], [64.8954, 4.1], [-1, 0],
  [64.895372092, 4.1484258213]
];
const answer = await implementation.delaunay(points);
const inGroups = (flat, n) =>
  [...flat].flatMap((_, i, all) => (i % n ? [] : [all.slice(i, i + n)]));
const cells = Array.from(inGroups(answer, 3), (cell) => Array.from(cell, Number));
const corners = [...new Set(cells.flat())];
for (const near of [[0, 3], [1], [2]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3].includes(i), 'it has point ' + i);
const det = ([top, ...rest]) =>
  top?.reduce((sum, x, j) => sum + (-1) ** j * x * det(rest.map((row) => row.toSpliced(j, 1))), 0) ?? 1;
const cone = (apex, base) => det(base.map((i) => points[i].map((x, j) => x - apex[j]))) / 2;
const size = cells.reduce((sum, cell) => sum + Math.abs(cone(points[cell[0]], cell.slice(1, 3))), 0);
assert.ok(Math.abs(size - 1.5955766471408) <= 2e-2, 'the area is ' + size);
assert.notDeepEqual(cells.toSorted(), [[1, 2, 0], [2, 0, 3], [3, 0, 2]].sort(), 'this answer is proven wrong');
