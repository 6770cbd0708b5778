// Each program that hullcheck starts as a process becomes one CommonJS file, which Node loads in a
// fraction of the time of a hundred modules. Dependencies stay outside, and load when first used.
import { build } from 'esbuild';

await build({
  entryPoints: {
    main: 'cli/main.ts',
    'module-host': 'suites/adapters/module-host.ts',
    'bench-worker': 'suites/bench/worker.ts',
    'job-worker': 'suites/jobs/pool-worker.ts',
  },
  outdir: 'dist/bundle',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  packages: 'external',
  define: { 'import.meta.url': '__filename' },
});
