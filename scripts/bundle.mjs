// The programs that hullcheck starts as processes, as a few CommonJS chunks each, which Node loads
// in a fraction of the time of a hundred modules. Dependencies stay outside, and load when first
// used. The exception is yargs, which every command needs: it is copied in, under its licences.
import { cpSync, readFileSync } from 'node:fs';
import { build } from 'rolldown';
import { licences } from './licences.mjs';

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const outside = Object.keys({ ...dependencies, ...optionalDependencies }).filter(
  (name) => name !== 'yargs',
);

// yargs measures the text of its help with segmenters and a pattern for all emoji. Making them takes a
// fifth of a short run, so they wait until they are used.
const lazyTextMeasures = {
  name: 'lazy-text-measures',
  transform: (code) =>
    code
      .replace(
        'const segmenter = new Intl.Segmenter();',
        'let made; const segmenter = { segment: (text) => (made ??= new Intl.Segmenter()).segment(text) };',
      )
      .replace(
        /const rgiEmojiRegex = \/(.*)\/v;/,
        (_, source) =>
          `let emoji; const rgiEmojiRegex = { test: (text) => (emoji ??= new RegExp(${JSON.stringify(source)}, 'v')).test(text) };`,
      ),
};

await build({
  input: {
    start: 'cli/start.ts',
    'module-host': 'runners/adapters/module-host.ts',
    'bench-worker': 'suites/bench/worker.ts',
    'job-worker': 'suites/job-worker.ts',
  },
  platform: 'node',
  plugins: [lazyTextMeasures],
  // yargs has one use of `import.meta`, in a feature that is not called.
  checks: { emptyImportMeta: false },
  external: (id) => outside.some((name) => id === name || id.startsWith(`${name}/`)),
  output: {
    dir: 'dist/bundle',
    format: 'cjs',
    strict: true,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name]-[hash].cjs',
    comments: false,
    postBanner: licences,
  },
});

// The host of Python files needs no build.
cpSync('runners/hosts', 'dist/hosts', {
  recursive: true,
  filter: (path) => !/__pycache__|\.test\.ts$/.test(path),
});
