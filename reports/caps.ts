// A report has a limit on its size, and says what it leaves out. The record has everything.
import type { CheckRun, Finding, SuiteResult } from '../suites/record.js';
import { plural } from './summary.js';

export interface Cap {
  findings: number;
  /** Of those findings together. */
  bytes: number;
}

export const TEXT_CAP: Cap = { findings: 30, bytes: 2 ** 18 };

/** The most that GitHub takes as the summary of a step. */
export const MOST_MARKDOWN_BYTES = 2 ** 20;

export interface Selection {
  shown: { suite: SuiteResult; finding: Finding }[];
  /** A sentence, if any finding is left out. */
  leftOut: string[];
}

/** Suites take turns, so that one with many faults hides no other. What fails the run comes first. */
export function selectFindings(
  { suites }: CheckRun,
  cap: Cap,
  textOf: (finding: Finding) => string,
): Selection {
  const all = suites.flatMap((suite) =>
    suite.findings.map((finding, turn) => ({ suite, finding, turn })),
  );
  const byExcuse = (a: { finding: Finding }, b: { finding: Finding }): number =>
    Number(!b.finding.excuse) - Number(!a.finding.excuse);
  const chosen = new Set<Finding>();
  let bytes = 0;
  for (const { finding } of all.toSorted((a, b) => byExcuse(a, b) || a.turn - b.turn)) {
    if (chosen.size === cap.findings) break;
    const size = Buffer.byteLength(textOf(finding));
    if (bytes + size > cap.bytes) continue;
    bytes += size;
    chosen.add(finding);
  }
  const others = all.flatMap(({ finding }) => (chosen.has(finding) ? [] : [finding]));
  return {
    shown: all.filter(({ finding }) => chosen.has(finding)).sort(byExcuse),
    leftOut: others.length > 0 ? [leftOutText(others)] : [],
  };
}

export function leftOutText(findings: readonly Finding[]): string {
  const cases = findings.reduce((total, finding) => total + finding.cases.length, 0);
  return `Left out of this report: ${plural(findings.length, 'more finding')}, seen in ${plural(cases, 'case')}. run.json has them all.`;
}

/** A text that is too long for one paragraph of a report. */
export function clipped(text: string, most = 4000): string {
  return text.length > most
    ? `${text.slice(0, most)}... (${text.length - most} more characters are left out)`
    : text;
}

/** The whole lines that fit into `most` bytes with a note on the rest, or nothing if that does not. */
export function cappedMarkdown(text: string, most = MOST_MARKDOWN_BYTES): string {
  if (Buffer.byteLength(text) <= most) return text;
  const lines = text.trimEnd().split('\n');
  let [result, kept, fence] = ['', '', ''];
  let bytes = 0;
  for (const [i, line] of lines.entries()) {
    const ending = `${fence}\n\nLeft out for lack of room: ${plural(lines.length - i, 'more line')}. run.json has everything.\n`;
    if (bytes + ending.length > most) break;
    result = kept + ending;
    kept += `${line}\n`;
    bytes += Buffer.byteLength(line) + 1;
    if (line === fence) fence = '';
    else if (!fence && /^`{3,}$/.test(line)) fence = line;
  }
  return result;
}
