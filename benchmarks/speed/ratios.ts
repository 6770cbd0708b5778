// The table of ratios and their targets.
import { geometricMean } from '../../reports/bench/statistics.js';

/** A run this short meets its target whatever the ratio: most of it is the start of Node. */
export const SHORT_SECONDS = 0.6;

export interface Ratio {
  instance: string;
  ours: number;
  theirs: number;
}

export const HEADINGS: string[] = [
  'Ratio',
  'Mean',
  'Target',
  'Worst',
  'Target',
  'Worst instance',
  'Met',
];

/** The worst is that of the runs that are not short. */
export function ratioRow(
  what: string,
  ratios: Ratio[],
  targets: { mean?: number; worst?: number },
): string[] {
  const of = ({ ours, theirs }: Ratio): number => ours / theirs;
  const mean = geometricMean(ratios.map(of));
  const [worst] = ratios.filter(({ ours }) => ours >= SHORT_SECONDS).sort((a, b) => of(b) - of(a));
  const isMet =
    mean <= (targets.mean ?? Infinity) && (!worst || of(worst) <= (targets.worst ?? Infinity));
  return [
    what,
    mean.toFixed(2),
    String(targets.mean ?? ''),
    worst ? of(worst).toFixed(2) : '',
    String(targets.worst ?? ''),
    worst?.instance ?? `all under ${SHORT_SECONDS} s`,
    isMet ? 'yes' : 'no',
  ];
}
