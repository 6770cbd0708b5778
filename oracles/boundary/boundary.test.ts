import { expect, test } from 'vitest';
import { fromPoints, verify } from '../../library/index.js';

/** A pyramid over the square 0 1 2 3, with the square's centre 5 and the middle 6 of the edge 0 1. */
const PYRAMID = fromPoints([
  [0, 0, 0],
  [2, 0, 0],
  [2, 2, 0],
  [0, 2, 0],
  [1, 1, 0.5],
  [1, 1, 0],
  [1, 0, 0],
  [0, 0, 0],
]);
const SIDES = [
  [0, 1, 4],
  [1, 2, 4],
  [2, 3, 4],
  [3, 0, 4],
];

function judge(input, cells) {
  const verdict = verify(input, cells, { task: 'boundary' });
  return `${verdict.status}: ${verdict.witness?.message ?? verdict.reason}`;
}

test.each([
  ['whole', [[0, 1, 2, 3]], /^pass/],
  ['with all its points', [[0, 1, 2, 3, 5, 6, 7]], /^pass/],
  [
    'in two triangles',
    [
      [0, 1, 2],
      [7, 2, 3],
    ],
    /^pass/,
  ],
  [
    'around its centre, with T-junctions',
    [
      [0, 6, 5],
      [6, 1, 5],
      [1, 2, 5],
      [0, 2, 3],
    ],
    /^pass/,
  ],
  [
    'in a quadrangle and a triangle',
    [
      [0, 6, 2, 3],
      [6, 1, 2],
    ],
    /^pass/,
  ],
  [
    'with a flat triangle too',
    [
      [0, 1, 2, 3],
      [0, 6, 1],
    ],
    /^pass/,
  ],
  ['left out', [], /^wrong: the facet x3 >= 0.* is missing/],
  ['as a flat triangle only', [[0, 5, 2]], /^wrong: .* is missing/],
  ['in part', [[0, 6, 2, 3]], /^wrong: .*cover 3\/4 of it/],
  [
    'twice',
    [
      [0, 1, 2, 3],
      [3, 2, 1, 0],
    ],
    /^wrong: .*covered twice/,
  ],
  [
    'with the right area but an overlap',
    [
      [0, 1, 2],
      [0, 1, 3],
    ],
    /^wrong: .*\[0, 1, 2\] and \[0, 1, 3\] overlap around/,
  ],
  [
    'with a cell through the inside',
    [
      [0, 1, 2, 3],
      [0, 2, 4],
    ],
    /^wrong: the cell \[0, 2, 4\] lies in no facet/,
  ],
  ['with an index too large', [[0, 1, 2, 8]], /^malformed/],
  ['with an empty cell', [[0, 1, 2, 3], []], /^malformed/],
])('the base %s', (_, base, expected) => {
  expect(judge(PYRAMID, [...SIDES, ...base])).toMatch(expected);
});

test('there is no tolerance', () => {
  const kite = fromPoints([
    [0, 0],
    [2, 0],
    [1, -(2 ** -60)],
    [1, 1],
  ]);
  expect(
    judge(kite, [
      [0, 1],
      [1, 3],
      [3, 0],
    ]),
  ).toMatch(/^wrong/);
  expect(
    judge(kite, [
      [0, 2],
      [2, 1],
      [1, 3],
      [3, 0],
    ]),
  ).toMatch(/^pass/);
  expect(judge(kite, [0, 2, 1, 3])).toMatch(/^malformed: .*each edge as a pair/);
});

test('an interval has two ends', () => {
  const interval = fromPoints([[3], [1], [2], [1]]);
  expect(
    [
      [[0], [3]],
      [[0], [1], [3]],
      [[0], [2]],
    ].map((cells) => judge(interval, cells).split(':')[0]),
  ).toEqual(['pass', 'wrong', 'wrong']);
});
