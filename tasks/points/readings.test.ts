import { expect, test } from 'vitest';
import { V } from '../../testing/polyhedra.js';
import { readCells, readPointList } from './readings.js';

const input = V('1 0 0, 1 1/10 0, 1 0 2, 1 2 1, 1 0 0');
const lists = (answer, judging) =>
  readPointList(answer, input, judging).map(({ cells }) => cells[0]);

test('a point is its index, its coordinates, or the doubles nearest to them', () => {
  expect(lists([3, [0, 2], { x: '2', y: 1 }, ['1/10', 0], [0.1, 0], [0, 0]])).toEqual([
    [3, 2, 3, 1, 1, 0],
  ]);
});

test('other points are numbered after the input, each once', () => {
  expect(
    lists([
      [7, 7],
      [0.10001, 0],
      [7, 7],
    ]),
  ).toEqual([[5, 6, 5]]);
});

test('a flat list is read in each way that makes sense', () => {
  expect(lists([0, 1, 3])).toEqual([[0, 1, 3]]);
  expect(lists([0.1, 0, 0, 2])).toEqual([[1, 2]]);
  expect(lists([0, 2, 2, 1])).toEqual([
    [0, 2, 2, 1],
    [2, 3],
  ]);
});

test('a bad index is not taken for a coordinate, nor for counting from 1', () => {
  expect(() => lists([0, 1, 2, 9])).toThrow('the index 9, but indices go from 0 to 4');
  expect(() => lists([1, 2, 5])).toThrow('the index 5');
  expect(lists([1, 2, 5], { indexBase: 'any' })).toEqual([[0, 1, 4]]);
  expect(() => lists([0, 2, 5], { indexBase: 'any' })).toThrow('the index 5');
});

test('cells are nested, flat, or over vertices of their own', () => {
  const cells = (answer) => readCells(answer, input, 3, 'cell')[0].cells;
  const own = { vertices: [2, 1, 9, 9, 0, 2, 0, 0], faces: [3, 0, 2] };
  for (const answer of [
    [[0, 3, 2]],
    [0, 3, 2],
    [
      [
        [0, 0],
        [2, 1],
        [0, 2],
      ],
    ],
    own,
  ])
    expect(cells(answer)).toEqual([[0, 3, 2]]);
  expect(() => cells([0, 1, 2, 3])).toThrow('does not come in groups of 3');
  expect(() => cells({ ...own, faces: [[0, 1, 4]] })).toThrow('cell 0: it has the index 4');
});
