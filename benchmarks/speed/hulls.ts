// `solve` and `verify` against lrs, cddlib and Normaliz, and `auto` against the other built-ins.
import { chooseByName } from '../../core/names.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import type { Program } from '../../runners/adapters/command-runner.js';
import { expectInstalled, PRESETS } from '../../runners/presets/index.js';
import { withInputPath } from '../../runners/shell.js';
import { hullTaskFor } from '../../tasks/index.js';
import {
  HULLCHECK,
  instance,
  printTable,
  save,
  secondsText,
  type Timed,
  timeByTurns,
  timeOnce,
} from '../timing.js';
import { HEADINGS, type Ratio, ratioRow } from './ratios.js';

/** With the peer to time first. A last number in a random family is its seed. */
const LARGE = {
  'cube 17 H': 'lrs',
  'klee-minty 16 H': 'lrs',
  'permutahedron 8 H': 'lrs',
  'permutahedron 9 H': 'lrs',
  'cyclic 26 12 V': 'lrs',
  'cyclic 30 15 V': 'normaliz',
  'sphere 10000 3 V': 'lrs',
  'sphere 300 6 1 V': 'normaliz',
  'sphere 300 6 2 V': 'normaliz',
  'sphere 50 10 V': 'lrs',
  'box 50000 4 V': 'normaliz',
  'zero-one 48 12 1 V': 'lrs',
  'zero-one 48 12 2 V': 'lrs',
  'zero-one 48 12 7 V': 'lrs',
};
const DEGENERATE = [
  'birkhoff 6 H',
  'cross-polytope 11 H',
  'metric 6 H',
  'cut 6 V',
  'tsp 6 V',
  'cyclic-product 12 4 2 V',
  'cyclic-product 8 4 3 V',
  'dwarfed-cube 16 H',
  'shell 729 8 4 1 H',
  'shell 729 8 4 2 H',
];
const PEERS = ['normaliz', 'lrs', 'cdd'];
const BUILT_INS = ['beneath-beyond', 'double-description', 'avis-fukuda-lex'];
const PEER_LIMIT = 20;

interface Times {
  spec: string;
  solve: Timed;
  verify: Timed;
  peer: Fastest;
  builtIn: Fastest;
}

type Fastest = Timed & { name: string };

/** One run each, which is stopped once it has taken a little longer than the best before it. */
async function fastestOf(
  names: string[],
  limit: number,
  commandOf: (name: string) => string,
): Promise<Fastest> {
  let best: Fastest = { name: 'all', seconds: limit, megabytes: 0, stopped: true };
  for (const name of names) {
    const timed = await timeOnce(commandOf(name), best.stopped ? limit : 1.1 * best.seconds);
    if (!timed.stopped && timed.seconds < best.seconds) best = { ...timed, name };
  }
  return best;
}

function peerCommand(name: string, input: Representation): string {
  const preset = chooseByName('preset', name, PRESETS) as Program;
  const { command, file } = preset.invoke(hullTaskFor(input.kind), input);
  return `{ ${withInputPath(command, save(file.name, file.text))}; } < ${file.name} > peer.out`;
}

async function timeHull(spec: string, firstPeer: string): Promise<Times> {
  const input = instance(spec);
  const ours = ['solve input > answer', 'verify input answer'].map(
    (args) => `exec ${HULLCHECK} ${args}`,
  );
  const asPeer = (name: string): string => peerCommand(name, input);
  const asBuiltIn = (name: string): string =>
    `exec ${HULLCHECK} solve input --algorithm ${name} > other`;
  const peer = await fastestOf([...new Set([firstPeer, ...PEERS])], PEER_LIMIT, asPeer);
  const builtIn = await fastestOf(BUILT_INS, 2 * (await timeOnce(ours[0])).seconds, asBuiltIn);
  // A rival that takes this long keeps its one time.
  const rivals = [
    { best: peer, commandOf: asPeer },
    { best: builtIn, commandOf: asBuiltIn },
  ].filter(({ best }) => !best.stopped && best.seconds < PEER_LIMIT / 2);
  const [solve, verify, ...theirs] = await timeByTurns([
    ...ours,
    ...rivals.map(({ best, commandOf }) => commandOf(best.name)),
  ]);
  for (const [i, { best }] of rivals.entries()) best.seconds = theirs[i].seconds;
  return { spec, solve, verify, peer, builtIn };
}

export async function timeHulls(): Promise<void> {
  for (const name of PEERS) expectInstalled(chooseByName('preset', name, PRESETS));
  const [large, all]: Times[][] = [[], []];
  for (const [spec, peer] of Object.entries(LARGE)) large.push(await timeHull(spec, peer));
  all.push(...large);
  for (const spec of DEGENERATE) all.push(await timeHull(spec, 'normaliz'));
  const ratios = (set: Times[], ours: 'solve' | 'verify', theirs: 'peer' | 'builtIn'): Ratio[] =>
    set.map((one) => ({
      instance: one.spec,
      ours: one[ours].seconds,
      theirs: one[theirs].seconds,
    }));
  printTable([
    HEADINGS,
    ratioRow('solve to the fastest peer, large set', ratios(large, 'solve', 'peer'), {
      mean: 0.25,
      worst: 1,
    }),
    ratioRow('solve to the fastest peer, all', ratios(all, 'solve', 'peer'), { worst: 1 }),
    ratioRow('verify to the fastest peer, large set', ratios(large, 'verify', 'peer'), {
      mean: 0.15,
      worst: 0.5,
    }),
    ratioRow('verify to the fastest peer, all', ratios(all, 'verify', 'peer'), { worst: 0.5 }),
    ratioRow('auto to the fastest built-in, all', ratios(all, 'solve', 'builtIn'), { worst: 1.5 }),
  ]);
  const named = (one: Fastest): string => `${one.name} ${secondsText(one)}`;
  const withMemory = (one: Timed): string[] => [secondsText(one), one.megabytes.toFixed(0)];
  printTable([
    ['Seconds', 'Fastest peer', 'solve', 'MB', 'verify', 'MB', 'Fastest built-in'],
    ...all.map(({ spec, solve, verify, peer, builtIn }) => [
      spec,
      named(peer),
      ...[solve, verify].flatMap(withMemory),
      named(builtIn),
    ]),
  ]);
}
