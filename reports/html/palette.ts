// A competitor looks the same in every chart of every run. The colours are those of Okabe and Ito
// and of Paul Tol, and a symbol and a dash pattern tell lines apart without them.
import { createHash } from 'node:crypto';

const COLOURS = [
  '#0072b2',
  '#56b4e9',
  '#009e73',
  '#117733',
  '#e69f00',
  '#cc79a7',
  '#d55e00',
  '#000000',
  '#332288',
  '#882255',
  '#999933',
  '#888888',
  '#663333',
];
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'cross', 'star', 'wye'] as const;

/** Those that meet in one chart have different places in the list of colours. */
const PLACES: Record<string, number> = {
  'avis-fukuda': 0,
  'avis-fukuda-lex': 1,
  rote: 2,
  'rote-hybrid': 3,
  yang: 4,
  'joswig-ziegler': 5,
  'double-description': 6,
  auto: 7,
  lrs: 8,
  cdd: 9,
  normaliz: 10,
  'beneath-beyond': 11,
  'joswig-ziegler-homology': 12,
  'kaibel-pfetsch-simple': 13,
  'kaibel-pfetsch': 14,
  'kaibel-pfetsch-dfs': 16,
  naive: 18,
  'monotone-chain': 24,
  'rote-indexed': 25,
  'facet-corners': 26,
  'lifted-hull': 28,
  'lifted-search': 29,
  triangulation: 30,
  'fourier-motzkin': 36,
  'two-hulls': 38,
};

export interface Look {
  colour: string;
  symbol: (typeof SYMBOLS)[number];
  dashes?: string;
}

export function lookOf(name: string): Look {
  const isOurs = Object.hasOwn(PLACES, name);
  const place = isOurs ? PLACES[name] : createHash('sha256').update(name).digest().readUInt16LE();
  const dashes = !isOurs ? '2 3' : place >= 8 && place <= 10 ? '7 3' : undefined;
  return {
    colour: COLOURS[place % COLOURS.length],
    symbol: SYMBOLS[place % SYMBOLS.length],
    dashes,
  };
}
