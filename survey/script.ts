// A program that shows a finding without hullcheck, and the proof that it does.
import { extname } from 'node:path';
import { kindOf } from '../core/failure-kinds.js';
import { readCase } from '../formats/case-file.js';
import type { Invocation } from '../runners/adapters/command-runner.js';
import { PRESETS } from '../runners/presets/index.js';
import { shellCommand, withInputPath } from '../runners/shell.js';
import type { RegressionTest } from '../suites/record.js';
import { Subject } from '../tasks/facts/subject.js';
import { taskNamed } from '../tasks/index.js';
import { judgeAnswer } from '../tasks/judge-answer.js';
import { COMPILER, sourceOf } from './adapter.js';
import type { Entry } from './library.js';
import type { Ended } from './programs.js';
import type { Sighting } from './sightings.js';

export interface Script {
  /** The name of its file. */
  name: string;
  text: string;
  /** The commands for it, in its folder. */
  compile?: string[];
  run: string[];
  /** Whether this is the failure that was found, and not some trouble of the script's own. */
  shows(ended: Ended): boolean;
}

const WIDTH = 96;
/** The status of `timeout`, under which a script runs. */
const TIMED_OUT = 124;

function comment(mark: string, paragraphs: string[]): string {
  const line = new RegExp(`\\S.{0,${WIDTH}}(?=\\s|$)|\\S+`, 'g');
  return paragraphs
    .flatMap((text) => text.replace(/\s+/g, ' ').match(line) ?? [])
    .map((text) => `${mark} ${text}\n`)
    .join('');
}

/** The adapter's own functions, without what ties them to hullcheck, and then the test. */
function standalone(entry: Entry, { language, body }: RegressionTest): string {
  const source = sourceOf(entry).replace(/^(#!| {2}(name|domain): |(name|domain) = ).*\n/gm, '');
  if (language === 'python') return `${source}\n\n${body.trim()}\n`;
  if (language === 'cpp') {
    const functions = source.replace(/#include "hullcheck.hpp"\n+|^int main\(\)[\s\S]*/gm, '');
    return `${functions}${body.trim()}\n`;
  }
  const imports = /^import .*\n/gm;
  const joined = `${source.replace('export default', 'const implementation =')}\n${body}\n`;
  return `${joined.match(imports)?.join('')}\n${joined.replace(imports, '')}`;
}

function crashesAlike({ message }: Sighting, { status, stderr }: Ended): boolean {
  const signal = /^killed by (SIG\w+)/.exec(message)?.[1];
  const SIGNALS: Record<string, number> = { SIGABRT: 134, SIGFPE: 136, SIGSEGV: 139 };
  if (signal) return status === signal || status === SIGNALS[signal];
  return status !== 0 && message.split('\n').every((line) => stderr.includes(line.trim()));
}

function failsAlike(sighting: Sighting, ended: Ended, isWrong: () => boolean): boolean {
  if (sighting.status === 'timeout') return ended.status === TIMED_OUT;
  return sighting.status === 'crash' ? crashesAlike(sighting, ended) : isWrong();
}

function testScript(sighting: Sighting, test: RegressionTest, id: string, lines: string[]): Script {
  const { adapter, links = [], needsLoader } = sighting.entry;
  const name = id + extname(adapter);
  const commands: Pick<Script, 'compile' | 'run'> = {
    javascript: { run: needsLoader ? ['npx', 'jiti', name] : ['node', name] },
    python: { run: ['/usr/bin/python3', name] },
    cpp: { compile: [...COMPILER, name, ...links], run: ['./a.out'] },
  }[test.language];
  const command = Object.values(commands).map(shellCommand).join(' && ');
  const mark = test.language === 'python' ? '#' : '//';
  const head = `${comment(mark, lines)}${mark} This fails while the fault is there: ${command}\n`;
  const failedTest = /^AssertionError|int main\(\).*Assertion .* failed/m;
  return {
    name,
    ...commands,
    text: `${head}\n${standalone(sighting.entry, test)}`.replace(/\n{4,}/g, '\n\n\n'),
    shows: (ended) => failsAlike(sighting, ended, () => failedTest.test(ended.stderr)),
  };
}

/** It prints what the program prints, and the oracle judges that anew. */
function shellScript(
  sighting: Sighting,
  subject: Subject,
  call: Invocation,
  id: string,
  lines: string[],
): Script {
  const name = `${id}.sh`;
  const { file, command, read } = call;
  const run = command.includes('{input}')
    ? withInputPath(command, file.name)
    : `${command} < ${file.name}`;
  const right = sighting.finding.shown?.right?.replace(/^/gm, '#   ');
  const text = [
    comment('#', [...lines, `Run: sh ${name}`]) + (right ? `# A right answer:\n${right}\n` : ''),
    'folder=$(mktemp -d) && cd "$folder" || exit',
    `trap 'rm -r "$folder"' EXIT`,
    `cat > ${file.name} <<'END'\n${file.text}END`,
    `${run}\n`,
  ].join('\n');
  const isWrong = ({ status, stdout }: Ended): boolean =>
    status === 0 &&
    kindOf(judgeAnswer(subject, read(stdout), sighting.rules)) === kindOf(sighting.finding.verdict);
  return {
    ...{ name, text },
    run: ['sh', name],
    shows: (ended) => failsAlike(sighting, ended, () => isWrong(ended)),
  };
}

/** Undefined if the finding has no test, and is not of a program that runs once for each case. */
export function scriptOf(sighting: Sighting, id: string, title: string): Script | undefined {
  const { entry, task, finding, status, message } = sighting;
  const lines = [title, `${status}: ${message}`];
  if (finding.test) return testScript(sighting, finding.test, id, lines);
  const preset = PRESETS.find(({ name }) => name === entry.adapter);
  if (!preset || !('invoke' in preset)) return undefined;
  const subject = new Subject(readCase(finding.input));
  const call = preset.invoke(task, subject.fact(taskNamed(task).question));
  return shellScript(sighting, subject, call, id, lines);
}
