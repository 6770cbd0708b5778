// Face lattices against polymake, a second thread against one, and the rate of a check.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { countsOf } from '../../reports/summary.js';
import type { CheckRun } from '../../suites/record.js';
import { describedPolytope } from '../../tasks/facts/described-polytope.js';
import { Subject } from '../../tasks/facts/subject.js';
import { FOLDER, HULLCHECK, instance, printTable, save, time, timeOnce } from '../timing.js';
import { HEADINGS, type Ratio, ratioRow } from './ratios.js';

const LATTICES = ['cube 10 H', 'cyclic 20 8 V', 'hypersimplex 5 11 H', 'permutahedron 7 H'];
/** Each takes about ten seconds or more on one thread. */
const LONG = [
  ['zero-one 60 13 V', ''],
  ['sphere 66 10 V', ''],
  ['sphere 60 10 V', '--algorithm avis-fukuda-lex'],
];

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
  const library = new URL('../../dist/library/index.js', import.meta.url);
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

function printTimes(headings: string[], ratios: Ratio[]): void {
  printTable([
    headings,
    ...ratios.map(({ instance, ours, theirs }) => [instance, theirs.toFixed(2), ours.toFixed(2)]),
  ]);
}

export async function timeLattices(): Promise<void> {
  const ratios: Ratio[] = [];
  for (const spec of LATTICES) {
    const [ours, theirs] = await timeLattice(spec);
    ratios.push({ instance: spec, ours, theirs });
  }
  printTable([HEADINGS, ratioRow('faces to polymake', ratios, { mean: 0.33 })]);
  printTimes(['Seconds', 'polymake', 'faces'], ratios);
}

export async function timeThreads(): Promise<void> {
  const ratios: Ratio[] = [];
  for (const [spec, flags] of LONG) {
    instance(spec);
    const on = async (threads: number): Promise<number> =>
      (await timeOnce(`exec ${HULLCHECK} solve input ${flags} --threads ${threads} > answer`))
        .seconds;
    ratios.push({ instance: `${spec} ${flags}`.trim(), theirs: await on(1), ours: await on(2) });
  }
  printTable([HEADINGS, ratioRow('Two threads to one', ratios, { worst: 0.7 })]);
  printTimes(['Seconds', 'One thread', 'Two threads'], ratios);
}

export async function timeCases(): Promise<void> {
  const [ours, lrs] = await caseRates();
  console.log(
    `A check judges ${Math.round(ours)} cases a second, and lrs starts ${Math.round(lrs)} times: a ratio of ${(ours / lrs).toFixed(2)}, where the target is 3 or more.\n`,
  );
}
