import { messageOf } from '../../core/errors.js';
import { groupBy } from '../../core/lists.js';
import { explain } from '../../core/verdict.js';
import type { CaseResult, CheckRun, Finding, SuiteResult } from '../../suites/record.js';
import { type Cap, selectFindings } from '../caps.js';
import { panelsOf, testSource } from '../panels.js';
import {
  caveats,
  conclusion,
  countsOf,
  countsText,
  findingNotes,
  findingTitle,
  runOutcome,
  suiteNotes,
  suiteOutcome,
} from '../summary.js';
import { page, type TableCell, table } from './page.js';
import { type Html, html } from './template.js';

/** The bytes are those of the findings in the record. */
const CAP: Cap = { findings: 60, bytes: 2 ** 22 };

/** Their witnesses are not about the hull of the input. */
const WITHOUT_HULL = ['arrangement', 'delaunay', 'voronoi', 'projection'];

function overview(suites: readonly SuiteResult[]): Html {
  const rows = suites.map((suite) => [
    { content: suite.implementation },
    { content: suite.task },
    { content: suiteOutcome(suite), tone: suiteOutcome(suite) },
    { content: [countsText(suite.cases), ...suiteNotes(suite)].join('. ') },
  ]);
  return table(['Implementation', 'Task', 'Result', 'Cases'], rows, false);
}

function classCell(cases: readonly CaseResult[]): TableCell {
  const { passed, judged, failed, inconclusive } = countsOf(cases);
  const tone =
    failed > 0
      ? 'fail'
      : passed < judged || inconclusive > 0
        ? 'inconclusive'
        : judged > 0
          ? 'pass'
          : undefined;
  const content = judged === 0 ? '\u2013' : `${passed}/${judged}`;
  return {
    content,
    tone,
    value: judged === 0 ? undefined : passed / judged,
    title: countsText(cases),
  };
}

function classMatrix(task: string, suites: readonly SuiteResult[]): Html {
  const byOrigin = suites.map(({ cases }) => groupBy(cases, ({ origin }) => origin));
  const origins = [...new Set(byOrigin.flatMap((groups) => [...groups.keys()]))].sort(
    (a, b) => Number(a.startsWith('property:')) - Number(b.startsWith('property:')),
  );
  const rows = origins.map((origin) => [
    { content: origin },
    ...byOrigin.map((groups) => classCell(groups.get(origin) ?? [])),
  ]);
  return html`<h3>${task}</h3>${table(['Input class', ...suites.map(({ implementation }) => implementation)], rows)}`;
}

/** The charting library is slow to load, and most runs have nothing to draw. */
async function drawingsOf({ task }: SuiteResult, finding: Finding): Promise<Html[]> {
  const { truth, sketches, verdict } = finding;
  const hasMark = 'witness' in verdict && verdict.witness.row !== undefined;
  // Beside the answers, the hull is worth a figure only where it shows the witness.
  const showsHull = truth && (!sketches || (hasMark && !WITHOUT_HULL.includes(task)));
  const hull = showsHull ? (await import('./drawing.js')).drawFinding(finding) : undefined;
  const answers = sketches ? (await import('./answers.js')).drawAnswers(task, sketches) : [];
  // Each figure stands below the text that it shows.
  return [hull ?? html`<div></div>`, ...answers];
}

function counterexample(suite: SuiteResult, finding: Finding, drawings: Html[]): Html {
  const { verdict, file, replay, test } = finding;
  return html`<section><h3>${findingTitle(suite, finding)}</h3>
<p><strong>${'witness' in verdict ? 'Witness' : 'Cause'}:</strong> ${explain(verdict)}</p>
<p class="note">${findingNotes(finding).join(' ')}</p>
<div class="figures panels">${panelsOf(finding).map(({ label, text }) => html`<div><h4>${label}</h4><pre>${text}</pre></div>`)}</div>
<div class="figures panels">${drawings}</div>
${'stderr' in verdict && verdict.stderr !== '' && html`<p>End of stderr:</p><pre>${verdict.stderr}</pre>`}
${file !== undefined && html`<p>Saved as ${file}</p>`}
${replay !== undefined && html`<p>Replay:</p><pre class="command">${replay}</pre>`}
${test && html`<p>Regression test${test.file !== undefined && `, saved as ${test.file}`}:</p><pre class="test">${testSource(test)}</pre>`}</section>`;
}

export async function checkHtml(run: CheckRun): Promise<string> {
  const { shown: found, leftOut } = selectFindings(run, CAP, JSON.stringify);
  const sections: Html[] = [];
  for (const { suite, finding } of found) {
    // The parts of a stored finding may each be sound, and still not fit together.
    const drawings = await drawingsOf(suite, finding).catch((error) => [
      html`<p class="note">Its "truth", "witness" and "sketches" cannot be drawn: ${messageOf(error)}</p>`,
    ]);
    sections.push(counterexample(suite, finding, drawings));
  }
  const matrices = [...groupBy(run.suites, ({ task }) => task)].map(([task, suites]) =>
    classMatrix(task, suites),
  );
  return page(
    'hullcheck: correctness',
    run,
    html`<p class="lead ${runOutcome(run)}">${conclusion(run)}</p>
${[...caveats(run), ...leftOut].map((line) => html`<p>${line}</p>`)}
${found.length > 0 && html`<h2>Counterexamples</h2>${sections}<h2>Results</h2>`}
${overview(run.suites)}
<h2>Input classes</h2>
<p class="note">Cases passed, of those judged. Orange fails the run. Yellow marks failures that are known or excused, and undecided cases. A dash means that no case of the class was judged, as when all lie outside the declared domain.</p>
${matrices}`,
  );
}
