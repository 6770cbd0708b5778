import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reduce } from '../../core/polyhedra/reduction.js';
import { writeCdd } from '../../formats/cdd-writer.js';
import { polyhedra } from '../../generators/arbitraries.js';
import { solve } from '../../testing/polyhedra.js';
import { searchShares } from './vertex-shares.js';
import { SearchWorker } from './worker.js';

const linesOf = (text) => text.split('\n').filter((line) => /^-?\d[-\d/ ]*$/.test(line));

test('the shares of all vertices give each row of double description once', async () => {
  await fc.assert(
    fc.asyncProperty(polyhedra({ maxDimension: 4 }), async (input) => {
      const reduction = reduce(input);
      fc.pre(reduction?.cone.size > 1 && input.rows.length <= 16);
      const worker = new SearchWorker();
      const run = async (job) => {
        const found = worker.run(JSON.parse(JSON.stringify(job)));
        return { ...found, text: String(found.text) };
      };
      const problem = { task: 'hull', algorithm: 'yang', input: writeCdd(input) };
      const lines = [];
      const take = ({ text }) => lines.push(...linesOf(text)) >= 0;
      await searchShares({ slots: 2, run }, problem, reduction.cone.rows.length, take);
      const expected = linesOf(writeCdd(solve(input, 'double-description')));
      expect(lines.sort()).toEqual(expected.slice(reduction.linear.length).sort());
    }),
  );
});
