// docs/survey.md, from the results.
import { distinct } from '../core/lists.js';
import { roughly } from '../core/verdict.js';
import { markdown, markdownBlock } from '../reports/escape.js';
import { LABELS } from '../reports/panels.js';
import { plural } from '../reports/summary.js';
import { MOST_DETOURS } from './checks.js';
import { isFault, type Library, type Reading } from './library.js';
import type { Example, Result, Results, Tally } from './results.js';

type Surveyed = Library & { result: Result };
type Item = Reading & { example: Example };

/** Characters of a value that the page shows. The script has the whole input. */
const LONGEST = 500;

const STANDINGS: Record<Reading['standing'], string> = {
  promised: 'The manual covers this input',
  silent: 'The manual is silent here',
  limit: 'A limit, and no fault',
  inherited: 'Counted elsewhere',
};

const METHOD = `## How it is made

\`npm run survey\` installs the pinned versions from npm and Debian 12, runs the checks, and writes this
page. \`npm run survey -- NAME\` redoes one library. With \`--reuse\` it reads the last checks again and
runs only the scripts. The libraries, their domains and their adapters are under \`survey/\`.

1. Each library gets a default check with seed 1, no corpus and no chosen class. The table counts this
   check. Where the manual does not promise a minimal answer, a redundant one passes.
2. A check reports one failure of each kind, so one fault can hide another. A task that failed is
   checked up to ${MOST_DETOURS} more times, each time without one more trait of the inputs that failed: flat,
   with a repeated point, of that dimension, a simplex, with numbers other than small integers, or not in
   general position.
3. Each finding is matched to a reading: a cause that a model has worked out from the library's
   output, source and documents. The checks never see the readings. A finding without one is listed
   as open, and fails the command.
4. The clearest finding of each fault becomes a script. The fault is listed only if that script, run
   against the library, fails in the same way.

A fault is one reading, however many tasks, kinds of failure and cases it accounts for. Failures that
we cannot tell apart count once, so each count is a lower bound. A limit that the manual warns of is no
fault, and a fault of a dependency counts only once. We have not searched the libraries' trackers, so a
fault may be known, or mended in a later version.`;

function itemsOf({ readings = [], result }: Surveyed): Item[] {
  return readings.flatMap((reading) => {
    const example = result.examples.find((one) => one.reading === reading.id);
    return example ? [{ ...reading, example }] : [];
  });
}

function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}

function total(tallies: readonly Tally[], key: 'proven' | 'failed' | 'undecided'): string {
  return tallies.reduce((sum, tally) => sum + tally[key], 0).toLocaleString('en');
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function figures(tallies: readonly Tally[]): string[] {
  return [
    distinct(
      tallies.flatMap(({ tasks }) => tasks),
      String,
    ).join(', '),
    ...(['proven', 'failed', 'undecided'] as const).map((key) => total(tallies, key)),
    roughly(Math.max(...tallies.map(({ error }) => error))),
  ];
}

const FIGURES = ['Tasks', 'Proven', 'Failed', 'Undecided', 'Largest error'];

function summaryRow(library: Surveyed): string[] {
  const { name, result } = library;
  const faults = itemsOf(library).filter(isFault).length;
  return [
    `[${markdown(name)}](#${anchorOf(name)})`,
    markdown(result.version),
    ...figures(result.tallies),
    `${faults}${result.open.length > 0 ? `, and ${result.open.length} open` : ''}`,
  ];
}

function callText({ shown }: Example): string {
  const parts = (['input', 'returned', 'right'] as const).flatMap((part) => {
    const text = shown[part];
    if (text === undefined || text.length > LONGEST) return [];
    const label = `${LABELS[part]}:`;
    return text.includes('\n') ? `${label}\n${text.replace(/^/gm, '  ')}` : label.padEnd(16) + text;
  });
  return parts.length > 0 ? markdownBlock(parts.join('\n')) : '';
}

function faultText({ title, standing, text, example }: Item): string[] {
  const { task, status, message, script, drawing } = example;
  return [
    `#### ${title}`,
    `**${STANDINGS[standing]}.** ${text}`,
    `[${script}](../survey/faults/${script}) shows it. \`${task}\`, ${status}: ${markdown(message)}`,
    callText(example),
    drawing ? `![${markdown(title)}](../survey/faults/${drawing})` : '',
  ];
}

function libraryText(library: Surveyed): string[] {
  const { name, promise, where, result } = library;
  const items = itemsOf(library);
  const { tallies } = result;
  const notes = [
    ...items
      .filter((item) => !isFault(item))
      .map(({ title, standing, text }) => `**${STANDINGS[standing]}.** ${title}. ${text}`),
    ...tallies.flatMap(({ label, stopped }) =>
      stopped.map(
        (task) =>
          `The check of \`${task}\`${label ? ` (${label})` : ''} ended early, because too many cases reached a limit.`,
      ),
    ),
    ...result.open.map((text) => `**Open.** ${markdown(text)}`),
  ];
  return [
    `### ${name}`,
    `${promise} (${where}.)`,
    tallies.length > 1
      ? table(
          ['Checked as', ...FIGURES],
          tallies.map((one) => [one.label ?? '', ...figures([one])]),
        )
      : '',
    notes.map((note) => `- ${note}`).join('\n'),
    ...items.filter(isFault).flatMap(faultText),
  ];
}

function headline(surveyed: Surveyed[]): string {
  const faults = surveyed.map((library) => itemsOf(library).filter(isFault));
  const all = faults.flat();
  const promised = all.filter(({ standing }) => standing === 'promised').length;
  const tallies = surveyed.flatMap(({ result }) => result.tallies);
  return `In ${plural(surveyed.length, 'published library', 'published libraries')}, hullcheck proved ${total(tallies, 'proven')} answers and found ${plural(all.length, 'distinct fault')} in ${faults.filter((own) => own.length > 0).length} of them.
The manual covers the input of ${promised}, and is silent on some point of the other ${all.length - promised}. Each has a script that shows it without hullcheck.`;
}

export function pageOf(libraries: readonly Library[], results: Results): string {
  const surveyed = libraries.flatMap((library) =>
    results[library.name] ? [{ ...library, result: results[library.name] }] : [],
  );
  const machines = distinct(
    surveyed.map(({ result }) => result.machine),
    String,
  );
  const blocks = [
    '<!-- Written by "npm run survey". Change it under survey/. -->',
    '# A survey of published libraries',
    headline(surveyed),
    table(['Library', 'Version', ...FIGURES, 'Faults'], surveyed.map(summaryRow)),
    `"Failed" counts cases, those at documented limits too. "Undecided" cases were excused or inconclusive.
"Largest error" is the largest proven bound on the error of a pass, as a share of its
[allowance](testing.md#floating-point). Measured with ${machines.map(markdown).join('; ')}.`,
    METHOD,
    '## The libraries',
    'Each section begins with what the library promises, and where.',
    ...surveyed.flatMap(libraryText),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
