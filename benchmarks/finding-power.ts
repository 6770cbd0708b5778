// npm run mutants [-- SEED...]: how soon the default check catches each mutant, and how small the
// counterexample is. Exits with 1 if one gets through.
import { range } from '../core/lists.js';
import { markdownTable } from '../reports/check-markdown.js';
import { type Catch, hunt } from './hunt.js';
import { MUTANTS } from './mutants.js';
import { ROUNDED_MUTANTS } from './rounded-mutants.js';

const mutants = [...MUTANTS, ...ROUNDED_MUTANTS];
const seeds = process.argv.length > 2 ? process.argv.slice(2).map(Number) : range(10, 1);
const results: Catch[][] = [];
for (const seed of seeds) {
  console.error(`seed ${seed}`);
  results.push(await hunt(mutants, seed));
}

function span(values: number[]): string {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return values.length === 0 ? '' : least === most ? String(least) : `${least} to ${most}`;
}

const rows = mutants.map(({ name }, i) => {
  const caught = results.map((all) => all[i]).filter(({ cases }) => cases !== undefined);
  const keys = ['cases', 'rows', 'dimension', 'findings'] as const;
  return [
    name,
    `${caught.length} of ${seeds.length}`,
    ...keys.map((key) => span(caught.map((one) => one[key] ?? 0))),
  ];
});
console.log(
  markdownTable(
    [['Mutant', 'Caught', 'Cases needed', 'Rows', 'Dimension', 'Findings'], ...rows],
    1,
  ),
);
process.exitCode = results.flat().every(({ cases }) => cases !== undefined) ? 0 : 1;
