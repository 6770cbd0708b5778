// npm run soak [-- RUNS [SEED]]: kills the processes of 50 runs at random. Each must end with the
// verdicts of an undisturbed run, or as inconclusive with a record that opens. It needs Linux, to
// find those processes. The seed fixes the choices, but not what is under way when they are made.
import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { range } from '../core/lists.js';
import { kill, markedProcesses } from '../runners/isolation/process-table.js';
import { shellCommand } from '../runners/shell.js';
import { sample } from '../suites/check/cases.js';
import type { CheckRun } from '../suites/record.js';

const [runs = 50, seed = 1] = process.argv.slice(2).map(Number);
const BIN = fileURLToPath(new URL('../cli/hullcheck.cjs', import.meta.url));
const LIBRARY = new URL('../dist/library/index.js', import.meta.url).href;
const FOLDER = mkdtempSync(join(tmpdir(), 'hullcheck-soak-'));
const MARK = `HULLCHECK_SOAK_${randomUUID().replaceAll('-', '')}`;
const MOST_KILLS = 4;
const ENDINGS = ['SIGKILL', 'SIGINT', 'SIGTERM'] as const;

const SPOILT = `import { solve } from '${LIBRARY}';
export default {
  name: 'spoilt',
  facets: (input) => (input.dimension > 3 ? [] : solve(input)),
  vertices(input) {
    if (input.rows.length > 6) throw new Error('too many rows');
    return solve(input);
  },
};`;

const CHECK = ['check', '--timeout', '100', '--runs'];
const PROGRAM = `${shellCommand([process.execPath, BIN])} solve {input}`;
const COMMANDS: Record<string, string[]> = {
  'a faulty module': [...CHECK, '28', '../spoilt.mjs'],
  'a right module': [...CHECK, '35', 'double-description', '--task', 'facets,vertices'],
  'a program': [...CHECK, '8', '--cmd', PROGRAM, '--task', 'facets'],
  'a faulty module, with --time': [...CHECK, '28', '../spoilt.mjs', '--time', '3000'],
  'a search': ['solve', '../input.ext'],
};

interface Plan {
  /** Each kill waits for this share of an undisturbed run's time, and picks its victim by `pick`. */
  kills: { wait: number; pick: number }[];
  /** Whether the last one is of the main process, which is then resumed. */
  endsMain: boolean;
}

const victims: Record<string, number> = {};

function roleOf(pid: number): string | undefined {
  try {
    const words = readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0');
    if (!words[0].endsWith('node')) return 'shells and helpers';
    return words.some((word) => word.endsWith('job-worker.cjs')) ? 'workers' : 'subjects';
  } catch {
    return undefined;
  }
}

function noteVictim(role: string): void {
  victims[role] = (victims[role] ?? 0) + 1;
}

/** Shells outnumber the others, so the role is picked first. */
function strikeOneOf(pids: number[], pick: number): void {
  const found = pids.map((pid) => ({ pid, role: roleOf(pid) }));
  const roles = [...new Set(found.flatMap(({ role }) => role ?? []))].sort();
  const own = found.filter(({ role }) => role && role === roles[pick % roles.length]);
  const { pid, role } = own[Math.floor(pick / 6) % own.length] ?? {};
  if (!pid || !role) return;
  kill(pid);
  noteVictim(role);
}

async function attempt(
  cwd: string,
  words: string[],
  { kills, endsMain }: Plan = { kills: [], endsMain: false },
  milliseconds = 0,
): Promise<{ code: number | null; out: string; err: string }> {
  const env = { ...process.env, [MARK]: '1', TMPDIR: join(cwd, 'tmp'), GITHUB_STEP_SUMMARY: '' };
  mkdirSync(env.TMPDIR, { recursive: true });
  const args = [BIN, ...words, '--threads', '2', '--resume', 'soak'];
  const child = spawn(process.execPath, args, { cwd, env, timeout: 600_000 });
  const texts = Promise.all([child.stdout, child.stderr].map((stream) => stream.toArray()));
  const ended = once(child, 'exit');
  for (const [i, { wait, pick }] of kills.entries()) {
    if (await Promise.race([ended, delay(wait * milliseconds, false, { ref: false })])) break;
    if (endsMain && i === kills.length - 1) {
      child.kill(ENDINGS[pick % ENDINGS.length]);
      noteVictim('main processes');
    } else {
      const others = markedProcesses(MARK).filter((pid) => pid !== child.pid);
      strikeOneOf(others, pick);
    }
  }
  const [code] = await ended;
  const [out, err] = (await texts).map((chunks) => Buffer.concat(chunks).toString());
  return { code, out, err };
}

/** The rows of a search, or each case of a check with its verdict, and each counterexample. */
function resultOf(cwd: string, [command]: string[], out: string): string {
  if (command === 'solve') return out.split('\n').sort().join('\n');
  const run: CheckRun = JSON.parse(readFileSync(join(cwd, 'hullcheck-out/run.json'), 'utf8'));
  return JSON.stringify(run.suites);
}

async function survivors(): Promise<number[]> {
  for (let tries = 0; tries < 100 && markedProcesses(MARK).length > 0; tries++) await delay(100);
  return markedProcesses(MARK);
}

async function undisturbed(name: string, words: string[]) {
  const [cwd, started] = [join(FOLDER, name), performance.now()];
  const { code, out, err } = await attempt(cwd, words);
  if (code !== 0 && code !== 1) throw new Error(`${name} exits with ${code} undisturbed:\n${err}`);
  const milliseconds = performance.now() - started;
  return { name, words, code, milliseconds, result: resultOf(cwd, words, out) };
}

async function disturbed(
  index: number,
  calm: Awaited<ReturnType<typeof undisturbed>>,
): Promise<string> {
  const plan = sample([seed, 'soak', index], (dice): Plan => {
    const count = dice.int(1, MOST_KILLS);
    const kills = range(count).map(() => ({
      wait: dice.int(10, 100) / 100 / count,
      pick: dice.int(0, 599),
    }));
    return { kills, endsMain: dice.int(1, 2) === 1 };
  });
  const cwd = join(FOLDER, `run-${index}`);
  const first = await attempt(cwd, calm.words, plan, calm.milliseconds);
  const isResumed = (first.code === null || first.code > 128) && plan.endsMain;
  const { code, out, err } = isResumed ? await attempt(cwd, calm.words) : first;
  if ((await survivors()).length > 0) return 'FAILED: a process was left behind';
  if (readdirSync(join(cwd, 'tmp')).length > 0) return 'FAILED: a temporary folder was left behind';
  if (code === calm.code && resultOf(cwd, calm.words, out) === calm.result) return 'as undisturbed';
  const report = spawnSync(process.execPath, [BIN, 'report', 'hullcheck-out'], { cwd });
  if (code === 3 && report.status === 3) return 'inconclusive, with a record that opens';
  writeFileSync(join(cwd, 'output'), out + err);
  return `FAILED: other results, with exit code ${code}`;
}

writeFileSync(join(FOLDER, 'spoilt.mjs'), SPOILT);
const { stdout } = spawnSync(process.execPath, [BIN, 'generate', 'cyclic', '32', '8']);
writeFileSync(join(FOLDER, 'input.ext'), stdout);
const calms = [];
for (const [name, words] of Object.entries(COMMANDS)) calms.push(await undisturbed(name, words));
const outcomes: Record<string, number> = {};
for (const index of range(runs)) {
  const calm = calms[index % calms.length];
  const outcome = await disturbed(index, calm);
  outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  console.error(`run ${index}, ${calm.name}: ${outcome}`);
}
console.log({ seed, outcomes, killed: victims });
if (Object.keys(outcomes).some((outcome) => outcome.startsWith('FAILED'))) {
  console.log(`The runs are in ${FOLDER}`);
  process.exitCode = 1;
} else {
  rmSync(FOLDER, { recursive: true });
}
