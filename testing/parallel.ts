import { hullModule, workspace } from './workspace.js';

/** Right on small inputs, and wrong or throwing on others. */
export const SPOILT = hullModule(`
  facets: (input) => (input.dimension > 2 ? [] : solve(input)),
  vertices(input) {
    if (input.rows.length > 5) throw new Error('too many rows');
    return solve(input);
  }`);

export const CHECK = ['check', './m.mjs', '--runs', '16', '--seed', '5'];

/** The suites of a run, less the paths into its own folder. */
export function resultsOf(space, out) {
  return space.json(`${out}/run.json`).suites.map((suite) => ({
    ...suite,
    findings: suite.findings.map(({ file, replay, test, ...finding }) => ({
      ...finding,
      test: { ...test, file: undefined },
    })),
  }));
}

/** The lines of a cdd file, repeats included, whatever their order. */
export function rowsOf(text) {
  return text.split('\n').sort();
}

/** A workspace whose file `in` holds a cube. */
export function withCube(dimension) {
  const space = workspace();
  space.write('in', space.run('generate', 'cube', `${dimension}`).out);
  return space;
}
