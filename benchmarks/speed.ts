// npm run speed: hullcheck against lrs, cddlib, Normaliz and polymake, as whole processes on one
// thread. It takes about a quarter of an hour. SEED changes the order of the rows.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chooseByName } from '../core/names.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { geometricMean } from '../reports/bench/statistics.js';
import { countsOf } from '../reports/summary.js';
import type { Program } from '../runners/adapters/command-runner.js';
import { expectInstalled, PRESETS } from '../runners/presets/index.js';
import { withInputPath } from '../runners/shell.js';
import type { CheckRun } from '../suites/record.js';
import { describedPolytope } from '../tasks/facts/described-polytope.js';
import { Subject } from '../tasks/facts/subject.js';
import { hullTaskFor } from '../tasks/index.js';
import {
  FOLDER,
  HULLCHECK,
  instance,
  printTable,
  save,
  secondsText,
  type Timed,
  time,
  timeOnce,
} from './timing.js';

const LARGE = [
  'cube 17 H',
  'permutahedron 8 H',
  'cyclic 26 12 V',
  'sphere 10000 3 V',
  'sphere 300 6 V',
  'sphere 50 10 V',
  'box 50000 4 V',
  'zero-one 48 12 V',
];
const DEGENERATE = ['birkhoff 6 H', 'cross-polytope 11 H', 'metric 6 H', 'cut 6 V', 'tsp 6 V'];
const LATTICES = ['cube 10 H', 'cyclic 20 8 V', 'hypersimplex 5 11 H', 'permutahedron 7 H'];
const PEER_LIMIT = 20;
const STARTUP_ALLOWANCE = 0.3;

type Times = Record<'lrs' | 'cdd' | 'normaliz' | 'auto' | 'own' | 'verify', Timed>;

function timePeer(name: string, input: Representation): Promise<Timed> {
  const { command, file } = (chooseByName('preset', name, PRESETS) as Program).invoke(
    hullTaskFor(input.kind),
    input,
  );
  return time(
    `{ ${withInputPath(command, save(file.name, file.text))}; } < ${file.name} > peer.out`,
    PEER_LIMIT,
  );
}

/** `own` is the algorithm that answers to a peer. Both answers of ours are proven. */
async function timeHull(spec: string, own: string): Promise<Times> {
  const input = instance(spec);
  const solve = (name: string): Promise<Timed> =>
    time(`exec ${HULLCHECK} solve input --algorithm ${name} > answer`);
  const verify = `exec ${HULLCHECK} verify input answer`;
  const ownTime = await solve(own);
  await timeOnce(verify);
  const ours = { own: ownTime, auto: await solve('auto'), verify: await time(verify) };
  return {
    ...ours,
    lrs: await timePeer('lrs', input),
    cdd: await timePeer('cdd', input),
    normaliz: await timePeer('normaliz', input),
  };
}

async function timeLattice(spec: string): Promise<[ours: number, polymake: number]> {
  const { facets } = describedPolytope(
    new Subject({ task: 'faces', input: instance(spec) }),
  ).incidences;
  save('facets.inc', facets.map((facet) => `{${facet.join(' ')}}\n`).join(''));
  const script = `use Time::HiRes; open my $file, "<", "facets.inc"; my $text = join "", <$file>;
    my $p = new Polytope<Rational>(VERTICES_IN_FACETS => new IncidenceMatrix($text));
    my $start = Time::HiRes::time(); $p->HASSE_DIAGRAM; print Time::HiRes::time() - $start;`;
  const theirs = execFileSync('polymake', ['--no-config', script], {
    cwd: FOLDER,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  return [(await time(`exec ${HULLCHECK} faces facets.inc`)).seconds, Number(theirs)];
}

/** Cases a second, on one core, for a module and for starting lrs. */
async function caseRates(): Promise<[ours: number, lrs: number]> {
  const library = new URL('../dist/library/index.js', import.meta.url);
  save(
    'module.mjs',
    `import { algorithm } from ${JSON.stringify(library)};\nexport default algorithm('double-description');\n`,
  );
  const small = '--class random,raw,coplanar,flat,unbounded --max-dimension 3';
  const check = await timeOnce(
    `exec taskset -c 0 ${HULLCHECK} check module.mjs --runs 10000 ${small} --threads 1 --out out`,
  );
  const { suites }: CheckRun = JSON.parse(readFileSync(join(FOLDER, 'out/run.json'), 'utf8'));
  instance('cube 3 H');
  const starts = await time(`exec taskset -c 0 sh -c 'for i in $(seq 500); do lrs input; done'`);
  return [
    countsOf(suites.flatMap(({ cases }) => cases)).judged / check.seconds,
    500 / starts.seconds,
  ];
}

for (const name of ['lrs', 'cdd', 'normaliz', 'polymake'])
  expectInstalled(chooseByName('preset', name, PRESETS));
const [large, degenerate, lattices]: [Times[], Times[], [number, number][]] = [[], [], []];
for (const spec of LARGE) large.push(await timeHull(spec, 'avis-fukuda-lex'));
for (const spec of DEGENERATE) degenerate.push(await timeHull(spec, 'double-description'));
for (const spec of LATTICES) lattices.push(await timeLattice(spec));
const [rate, lrsRate] = await caseRates();
const all = [...large, ...degenerate];

const fastest = ({ lrs, cdd, normaliz }: Times): number =>
  Math.min(lrs.seconds, cdd.seconds, normaliz.seconds);
const overFastest = (set: Times[], key: keyof Times): number =>
  geometricMean(set.map((times) => times[key].seconds / fastest(times)));
const over = (set: Times[], peer: keyof Times): number =>
  geometricMean(set.map((times) => times.own.seconds / times[peer].seconds));
const atMost = (what: string, value: number, target: number): string[] => [
  what,
  value.toFixed(value > 10 ? 0 : 2),
  `${target} or less`,
  value <= target ? 'yes' : 'no',
];

printTable([
  ['Ratio', 'Measured', 'Target', 'Met'],
  atMost('verify to the fastest peer, large set', overFastest(large, 'verify'), 0.33),
  atMost(
    `verify to lrs plus ${STARTUP_ALLOWANCE} s, worst of the 13`,
    Math.max(...all.map(({ verify, lrs }) => verify.seconds / (lrs.seconds + STARTUP_ALLOWANCE))),
    1,
  ),
  atMost('avis-fukuda-lex to lrs, large set', over(large, 'lrs'), 1),
  atMost('auto to the fastest peer, all 13', overFastest(all, 'auto'), 1),
  atMost('auto to the fastest peer, large set', overFastest(large, 'auto'), 0.5),
  atMost(
    'faces to polymake, four lattices',
    geometricMean(lattices.map(([ours, theirs]) => ours / theirs)),
    0.33,
  ),
  [
    `Cases judged to starts of lrs (${Math.round(rate)} and ${Math.round(lrsRate)} a second)`,
    (rate / lrsRate).toFixed(2),
    '3 or more',
    rate >= 3 * lrsRate ? 'yes' : 'no',
  ],
  atMost(
    'Megabytes for verify, worst of the 13',
    Math.max(...all.map(({ verify }) => verify.megabytes)),
    500,
  ),
]);
printTable([
  ['Seconds', 'lrs', 'cddlib', 'Normaliz', 'verify', 'auto', 'lex or DD'],
  ...[...LARGE, ...DEGENERATE].map((spec, i) => [
    spec,
    ...(['lrs', 'cdd', 'normaliz', 'verify', 'auto', 'own'] as const).map((key) =>
      secondsText(all[i][key]),
    ),
  ]),
]);
printTable([
  ['Seconds', 'polymake', 'faces'],
  ...LATTICES.map((spec, i) => [spec, ...lattices[i].toReversed().map((x) => x.toFixed(2))]),
]);
console.log(`Node alone starts in ${secondsText(await time(`exec node -e 0`))} s.`);
