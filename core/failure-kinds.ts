// Which failures are taken for one fault: those that fail in the same way, and at the same place.
import { groupBy } from './lists.js';
import { hitLimit, type Verdict } from './verdict.js';

/** More wordings than this of one error, with no place to go by, are taken for noise. */
const MOST_WORDINGS = 10;

/** A frame of V8 or of the JVM. The innermost comes first. */
const FRAME = /^\s+at (?:(.*?) ?\()?(.*?:\d+)(?::\d+)?\)?(?: \{)?$/;
/** The innermost comes last. */
const PYTHON_FRAME = /^\s+File "(.*)", line (\d+)(?:, in (.*))?$/;
/** A failed assertion of C, a panic of Rust or Go, or a sanitizer's report. */
const SOURCE_LINE = /[\w.-]+\.(?:c|cc|cpp|cxx|h|hpp|rs|go|jl|f90)(?::|, line )\d+/g;
/** Many faults pass through such a function, so its caller is the place. */
const RAISER = /^(?:.*\.)?_*(?:assert|invariant|ensure|expect|fail|panic|raise|throw)/i;

type Frame = { name: string; place: string };

/** Of the last stack trace, from the innermost. */
function framesOf(stderr: string): Frame[] {
  const lines = stderr.split(/\r?\n/);
  const python = lines.flatMap((line) => {
    const [, file, number, name = ''] = PYTHON_FRAME.exec(line) ?? [];
    return file ? [{ name, place: `${file}:${number}` }] : [];
  });
  if (python.length > 0) return python.reverse();
  const isFrame = (line: string): boolean => /^\s+at /.test(line);
  const above = lines.slice(0, lines.findLastIndex(isFrame) + 1);
  return above.slice(above.findLastIndex((line) => !isFrame(line)) + 1).flatMap((line) => {
    const [, name = '', place] = FRAME.exec(line) ?? [];
    return place && !/^(at )?(async )?node:/.test(place) ? [{ name, place }] : [];
  });
}

/** A file and a line, without the folders, which differ from machine to machine. */
function placeOf({ reason, stderr = '' }: { reason: string; stderr?: string }): string | undefined {
  // A stack may run over in any of the functions that call each other.
  if (/^RecursionError|Maximum call stack|StackOverflow/.test(reason)) return 'the stack';
  const frames = framesOf(stderr);
  const frame = frames.find(({ name }) => !RAISER.test(name)) ?? frames[0];
  return frame?.place.replace(/.*[/\\]/, '') ?? `${stderr}\n${reason}`.match(SOURCE_LINE)?.at(-1);
}

/** Quotations, paths, and words with a digit in them vary with the input and from call to call. */
function wordingOf(text: string): string {
  return text
    .replace(/"(?:[^"\\]|\\.)*"|[^\s"]*[\d/\\][^\s"]*|-?\b(?:nan|inf|infinity)\b/gi, '#')
    .replace(/#(?:[\s,;]*#)+/g, '#')
    .replace(/[\s#,;:]+$/, '');
}

/** How it failed, without where: the status, and the signal or the class of the error. */
export function mannerOf(verdict: Verdict): string {
  if (verdict.status !== 'crash' && verdict.status !== 'malformed') {
    return 'witness' in verdict && verdict.witness.type === 'input-changed'
      ? 'input-changed'
      : verdict.status;
  }
  if (hitLimit(verdict)) return `${verdict.status}: ${wordingOf(verdict.reason)}`;
  const manner = /^(?:killed by \w+|exited with|[\w.:]*(?:Error|Exception)\b)/.exec(verdict.reason);
  return `${verdict.status}: ${manner?.[0] ?? ''}`;
}

function crashSite(verdict: Verdict): string | undefined {
  return verdict.status === 'crash' && !hitLimit(verdict) ? placeOf(verdict) : undefined;
}

/** The kind of failure that shrinking keeps. Where no place is known, the message stands for it. */
export function kindOf(verdict: Verdict): string {
  const manner = mannerOf(verdict);
  if (verdict.status === 'malformed') return `${manner}: ${wordingOf(verdict.reason)}`;
  if (verdict.status !== 'crash') return manner;
  // What follows a bracket or a quotation mark is data, which may be cut off anywhere.
  const [words] = verdict.reason.split(/[\n([{<"`]|(?<!\w)'/);
  return `${manner} at ${crashSite(verdict) ?? wordingOf(words)}`;
}

/** The groups, and the items in each, keep their order. */
export function groupFailures<T>(items: readonly T[], verdictOf: (item: T) => Verdict): T[][] {
  const traits = items.map((item) => {
    const verdict = verdictOf(item);
    return { item, kind: kindOf(verdict), manner: crashSite(verdict) ? '' : mannerOf(verdict) };
  });
  const noisy = [...groupBy(traits, ({ manner }) => manner)]
    .filter(([manner, own]) => manner && new Set(own.map(({ kind }) => kind)).size > MOST_WORDINGS)
    .map(([manner]) => manner);
  const groups = groupBy(traits, ({ kind, manner }) => (noisy.includes(manner) ? manner : kind));
  return [...groups.values()].map((own) => own.map(({ item }) => item));
}
