// The programs that hullcheck starts as processes, as a few CommonJS chunks each, which Node loads
// in a fraction of the time of a hundred modules. Dependencies stay outside, and load when first
// used. The exception is the argument parser: as an ES module it would start Node's loader for those.
import { readFileSync } from 'node:fs';
import { build } from 'rolldown';

const PARSER = 'yargs-parser';
const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const outside = Object.keys({ ...dependencies, ...optionalDependencies }).filter(
  (name) => name !== PARSER,
);
const licence = readFileSync(new URL('../../LICENSE.txt', import.meta.resolve(PARSER)), 'utf8');

await build({
  input: {
    main: 'cli/main.ts',
    'module-host': 'suites/adapters/module-host.ts',
    'bench-worker': 'suites/bench/worker.ts',
    'job-worker': 'suites/jobs/pool-worker.ts',
  },
  platform: 'node',
  external: (id) => outside.some((name) => id === name || id.startsWith(`${name}/`)),
  output: {
    dir: 'dist/bundle',
    format: 'cjs',
    strict: true,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name]-[hash].cjs',
    comments: false,
    postBanner: ({ moduleIds }) =>
      moduleIds.some((id) => id.includes(PARSER)) ? `/* Includes ${PARSER}.\n\n${licence}*/` : '',
  },
});
