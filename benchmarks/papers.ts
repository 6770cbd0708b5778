// Runs the suite `papers`, and writes its outcome and plots into docs/papers.md.
// `npm run papers [RUN]` takes a finished run instead, if one is named.
import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { groupBy } from '../core/lists.js';
import { claimsTable, statementsOf } from '../reports/bench/claims.js';
import { benchMethod } from '../reports/bench/findings.js';
import { profilesOf, profileText } from '../reports/bench/profile.js';
import { markdownTable } from '../reports/check-markdown.js';
import { markdown } from '../reports/escape.js';
import { claimCharts, performanceProfile } from '../reports/html/charts.js';
import type { Html } from '../reports/html/template.js';
import { machineOf } from '../reports/summary.js';
import { readRun } from '../suites/record-file.js';
import { FOLDER, HULLCHECK, timeOnce } from './timing.js';

const DOCS = fileURLToPath(new URL('../docs', import.meta.url));
const [PAGE, IMAGES] = [join(DOCS, 'papers.md'), 'images/papers'];
/** The page is kept up to this heading. */
const HEADING = '## Outcome';

const [, , given] = process.argv;
if (!given) await timeOnce(`${HULLCHECK} bench --suite papers --out papers`, 3600);
const run = readRun(given ?? join(FOLDER, 'papers'));
if (run.kind !== 'bench' || !run.claims)
  throw new Error('this is no finished run of the suite papers');

rmSync(join(DOCS, IMAGES), { recursive: true, force: true });
mkdirSync(join(DOCS, IMAGES), { recursive: true });

function image({ text }: Html): string {
  const [, caption, svg, name] =
    /aria-label="(.*?)">(<svg.*<\/svg>).*download="(.*?)"/s.exec(text) ?? [];
  const file = `${IMAGES}/${name.toLowerCase()}`;
  const alone = svg
    .replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"')
    .replace(/<style>.*?<\/style>/s, () => `<title>${caption}</title>`);
  writeFileSync(join(DOCS, file), `${alone}\n`);
  return `![${caption}](${file})`;
}

const sections = [...groupBy(run.claims, ({ paper }) => paper)].flatMap(([paper, claims]) => [
  `### ${paper}`,
  claims
    .map((claim) => `- ${markdown([`${claim.claim}.`, ...statementsOf(claim)].join(' '))}`)
    .join('\n'),
  claimCharts(claims[0]).map(image).join('\n'),
]);
const hulls = profilesOf(run)
  .sort((a, b) => b.lines.length - a.lines.length)
  .slice(0, 1);
const parts = [
  HEADING,
  markdownTable(claimsTable(run.claims)),
  [machineOf(run), ...benchMethod(run).filter((line) => /^(Noise|In \d)/.test(line))]
    .map(markdown)
    .join(' '),
  ...sections,
  '### Against each other',
  ...hulls.flatMap((profile) => [
    markdownTable(profileText(profile), 1),
    image(performanceProfile(profile)),
  ]),
];
const [kept] = readFileSync(PAGE, 'utf8').split(HEADING);
writeFileSync(PAGE, `${kept}${parts.join('\n\n')}\n`);
execSync('npx biome format --write docs/papers.md', { cwd: join(DOCS, '..') });
console.log(`${PAGE} is renewed. The run took ${Math.round(run.seconds)} s.`);
