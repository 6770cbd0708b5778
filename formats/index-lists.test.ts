import { expect, test } from 'vitest';
import { jsonCells } from './index-lists.js';

test.each(['[[0,1,2],[3,4,999999999]]', ' { "mesh" : [\n [0, 1, 2],\r\n [3, 4, 999999999]\n] }\n'])(
  '%j holds cells',
  (text) => {
    expect(jsonCells(text, 'mesh')).toEqual([
      [0, 1, 2],
      [3, 4, 999999999],
    ]);
  },
);

test.each([
  '[0,1,2]',
  '[[0,1,2]]',
  '[[0 1 2] [3 4 5]]',
  '[[0,1,2],[3,4,5.00000000000000000001]]',
  '[[0,1,2],[3,4,9007199254740993]]',
  '[[0,1,2],[3,4,-5]]',
  '[[0,1,2],[3,4,5]]}',
  '{"ring":[[0,1,2],[3,4,5]]}',
  '{"mesh":[[0,1,2],[3,4,5]],"mesh":[[0],[1]]}',
])('%s is left to the other readers', (text) => {
  expect(jsonCells(text, 'mesh')).toBeUndefined();
});
