// Part of `npm run lint`: refuses an import that goes the wrong way, and any cycle.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

const MATHEMATICS = ['core', 'formats', 'algorithms', 'generators', 'oracles'];
const ALL = [...MATHEMATICS, 'tasks', 'runners', 'suites', 'reports'];
export const MAY_IMPORT = {
  core: [],
  formats: ['core'],
  algorithms: ['core'],
  generators: ['core'],
  oracles: ['core'],
  tasks: MATHEMATICS,
  runners: ['core', 'formats', 'tasks'],
  suites: [...MATHEMATICS, 'tasks', 'runners'],
  // A record holds its inputs as cdd text, which a drawing has to read. A benchmark and its
  // reports judge times by the same rules.
  reports: [
    'core',
    'suites/record.ts',
    'suites/bench-record.ts',
    'suites/bench/statistics.ts',
    'suites/bench/times.ts',
    'formats/cdd-reader.ts',
  ],
  cli: ALL,
  library: ALL,
};

/** Each import of one source file by another, as `[file, target]`. Those of types count too. */
export function importsUnder(root) {
  return Object.keys(MAY_IMPORT)
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`),
    )
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) =>
      Array.from(
        readFileSync(join(root, file), 'utf8').matchAll(/(?:from |import\(?\s*)'(\.[^']+)\.js'/g),
        ([, path]) => [file, posix.join(file, '..', `${path}.ts`)],
      ),
    );
}

export function wrongImports(imports) {
  return imports
    .filter(([file, target]) => {
      const [own] = file.split('/');
      return ![own, ...MAY_IMPORT[own]].some((start) => `${target}/`.startsWith(`${start}/`));
    })
    .map(([file, target]) => `${file} may not import ${target}`);
}

/** An import counts between the two files or folders at which its paths part. */
export function cycles(imports) {
  const next = new Map();
  for (const paths of imports) {
    const [from, to] = paths.map((path) => path.split('/'));
    const depth = from.findIndex((name, i) => name !== to[i]) + 1;
    const [a, b] = [from, to].map((names) => names.slice(0, depth).join('/'));
    next.set(a, (next.get(a) ?? new Set()).add(b));
  }
  const done = new Set();
  const walk = (place, trail) => {
    if (trail.includes(place))
      return [`a cycle: ${[...trail.slice(trail.indexOf(place)), place].join(' > ')}`];
    if (done.has(place)) return [];
    done.add(place);
    return [...(next.get(place) ?? [])].flatMap((other) => walk(other, [...trail, place]));
  };
  return [...next.keys()].flatMap((place) => walk(place, []));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const imports = importsUnder('.');
  const faults = [...wrongImports(imports), ...cycles(imports)];
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
