// npm run mutants [-- [--shrink] [--long] SEED...]: how soon the default check catches each mutant.
// With --shrink each gets the whole check, and its counterexamples are shrunk. With --long it is a
// check of 2,000 cases, on the mutants that need one. Exits with 1 if one gets through.
import { parseArgs } from 'node:util';
import { distinct, range } from '../core/lists.js';
import { markdownTable } from '../reports/check-markdown.js';
import { CORNER_MUTANTS } from './corner-mutants.js';
import { DELAUNAY_MUTANTS } from './delaunay-mutants.js';
import { type Catch, hunt } from './hunt.js';
import { MUTANTS } from './mutants.js';
import { ROUNDED_MUTANTS } from './rounded-mutants.js';
import { LONG_MUTANTS, TEXTBOOK_MUTANTS } from './textbook-mutants.js';
import { VOLUME_AND_PROJECTION_MUTANTS } from './volume-and-projection-mutants.js';

const { values, positionals } = parseArgs({
  options: { shrink: { type: 'boolean' }, long: { type: 'boolean' } },
  allowPositionals: true,
});
const mutants = values.long
  ? LONG_MUTANTS
  : [
      MUTANTS,
      ROUNDED_MUTANTS,
      CORNER_MUTANTS,
      DELAUNAY_MUTANTS,
      VOLUME_AND_PROJECTION_MUTANTS,
      TEXTBOOK_MUTANTS,
    ].flat();
const options = {
  ...(values.long && { runs: 2000 }),
  ...(values.shrink && { shrinks: true, passes: Infinity }),
};
const seeds = positionals.length > 0 ? positionals.map(Number) : range(10, 1);
const results: Catch[][] = [];
for (const seed of seeds) {
  const catches = await hunt(mutants, { ...options, seed });
  const missed = mutants.filter((_, i) => !catches[i].cases).map(({ name }) => name);
  console.error(`seed ${seed}: missed ${missed.join('; ') || 'none'}`);
  results.push(catches);
}

function span(values: number[]): string {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return values.length === 0 ? '' : least === most ? String(least) : `${least} to ${most}`;
}

const shrunk = values.shrink ? (['rows', 'dimension', 'findings'] as const) : [];
const rows = mutants.map(({ name }, i) => {
  const caught = results.map((all) => all[i]).filter(({ cases }) => cases !== undefined);
  return [
    name,
    distinct(caught.map(({ origin }) => origin)).join(', '),
    `${caught.length} of ${seeds.length}`,
    ...(['cases', ...shrunk] as const).map((key) => span(caught.map((one) => one[key] ?? 0))),
  ];
});
const head = ['Mutant', 'First caught by', 'Caught', 'Cases needed'];
if (values.shrink) head.push('Rows', 'Dimension', 'Findings');
console.log(markdownTable([head, ...rows], 2));
process.exitCode = results.flat().every(({ cases }) => cases !== undefined) ? 0 : 1;
