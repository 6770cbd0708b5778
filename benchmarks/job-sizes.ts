// npm run job-sizes: what one job costs Redis, the coordinator and a worker, and from that how many
// workers they can feed. It needs Linux, redis-server and redis-cli, and takes about a minute.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { kill, markedProcesses } from '../runners/isolation/process-table.js';
import { freePort } from './free-port.js';
import { FOLDER, HULLCHECK, instance, printTable, timeOnce } from './timing.js';

/** Bytes, commands, and milliseconds of CPU. */
const COSTS = ['bytesIn', 'bytesOut', 'commands', 'redis', 'coordinator', 'worker'] as const;
type Costs = Record<(typeof COSTS)[number] | 'jobs', number>;

const MARK = `HULLCHECK_JOB_SIZES_${process.pid}`;
const TICK_MS = 1000 / Number(execFileSync('getconf', ['CLK_TCK']));
const GIGABIT_BYTES_A_MS = 125_000;

async function startUntil(command: string, readyLine: string): Promise<ChildProcess> {
  const child = spawn('/bin/sh', ['-c', `exec 2>&1; ${command}`], { cwd: FOLDER });
  process.on('exit', () => child.kill('SIGKILL'));
  let printed = '';
  await new Promise<void>((resolve, reject) => {
    child.on('close', () => reject(new Error(`this ended early: ${command}\n${printed}`)));
    child.stdout.on('data', (text) => {
      printed += text;
      if (printed.includes(readyLine)) resolve();
    });
  });
  return child;
}

function total(numbers: number[]): number {
  return numbers.reduce((sum, x) => sum + x, 0);
}

/** User and system time, with that of its children that have ended. */
function cpuOf(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return TICK_MS * total(fields.slice(11, 15).map(Number));
}

/** The totals of one run, with a fresh server and one worker thread. */
async function measure(words: string): Promise<Costs> {
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const ask = (...args: string[]): string =>
    execFileSync('redis-cli', ['-p', `${port}`, ...args], { encoding: 'utf8', maxBuffer: 2 ** 29 });
  const server = await startUntil(
    `exec redis-server --bind 127.0.0.1 --port ${port} --save ''`,
    'Ready to accept',
  );
  await startUntil(`${MARK}=1 exec ${HULLCHECK} worker --threads 1 --redis ${url}`, 'working for');
  await timeOnce(`${HULLCHECK} ${words} --redis ${url} > answer && times > cpu`);
  const info = ask('info');
  const field = (name: string): number => Number(new RegExp(`^${name}:(.*)`, 'm').exec(info)?.[1]);
  const times = readFileSync(join(FOLDER, 'cpu'), 'utf8').matchAll(/(\d+)m([\d.]+)s/g);
  const costs = {
    bytesIn: field('total_net_input_bytes'),
    bytesOut: field('total_net_output_bytes'),
    commands: field('total_commands_processed'),
    redis: 1000 * (field('used_cpu_user') + field('used_cpu_sys')),
    coordinator: 1000 * total(Array.from(times, ([, m, s]) => 60 * Number(m) + Number(s))),
    worker: total(markedProcesses(MARK).map(cpuOf)),
    // A run that has finished removes each of its jobs.
    jobs: ask('xrange', 'bull:hullcheck:events', '-', '+').split('event\nremoved\n').length - 1,
  };
  markedProcesses(MARK).forEach(kill);
  server.kill();
  await once(server, 'exit');
  return costs;
}

function solve(spec: string): Promise<Costs> {
  instance(spec);
  return measure('solve input');
}

const start = await solve('cube 3 H');
const CHECK = 'check double-description --runs 700';
const runs: [string, Costs][] = [[CHECK, await measure(CHECK)]];
for (const spec of ['cyclic 48 8 V', 'cube 19 H']) runs.push([`solve, ${spec}`, await solve(spec)]);
for (const [, run] of runs)
  for (const cost of COSTS) run[cost] = (run[cost] - start[cost]) / run.jobs;

function row(label: string, value: (job: Costs) => number, decimals = 0): string[] {
  return [label, ...runs.map(([, job]) => value(job).toFixed(decimals))];
}

const names = runs.map(([name]) => name);
printTable([
  ['For one job', ...names],
  row('Jobs in the run', (job) => job.jobs),
  row('kB into Redis', (job) => job.bytesIn / 1000),
  row('kB out of Redis', (job) => job.bytesOut / 1000),
  row('Redis commands, with those in scripts', (job) => job.commands),
  row('Redis CPU, ms', (job) => job.redis, 1),
  row('Coordinator CPU, ms', (job) => job.coordinator, 1),
  row('Worker CPU, ms', (job) => job.worker),
]);
printTable([
  ['Estimated worker threads', ...names],
  row('One Redis', (job) => job.worker / job.redis),
  row('One coordinator', (job) => job.worker / job.coordinator),
  row(
    'A link of 1 Gbit/s to Redis',
    (job) => (job.worker * GIGABIT_BYTES_A_MS) / Math.max(job.bytesIn, job.bytesOut),
  ),
]);
