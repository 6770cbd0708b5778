import { InputError, quote } from '../core/errors.js';
import { taskOf } from '../tasks/index.js';
import type { Runner } from './adapters/runner.js';
import { type Competitor, start } from './competitor.js';
import { limitsOf } from './isolation/supervised.js';

export function expectTasks(
  name: string,
  count: number,
  tasks: readonly string[] | undefined,
): void {
  if (count === 0)
    throw new InputError(
      `${quote(name)} does not offer ${tasks?.join(' or ') ?? 'any of its declared tasks'}`,
    );
}

/** What the user should know of an implementation that has started. */
export function remarksOn(
  { name, methods, remarks = [] }: Pick<Runner, 'name' | 'methods' | 'remarks'>,
  { domain }: Competitor,
  tasks: readonly string[] = domain?.tasks ?? [],
): string[] {
  const lacking = tasks
    .filter((task) => (domain?.tasks as string[] | undefined)?.includes(task) ?? true)
    .filter((task) => !methods.some((method) => taskOf(method) === task))
    .map((task) => `${task} is not tested, since it does not offer that task`);
  return [...remarks, ...lacking].map((remark) => `${name}: ${remark.replace(/(?<!\?)$/, '.')}`);
}

/** Keeps a name apart from those before it. */
export function uniqueName(name: string, earlier: readonly { name: string }[]): string {
  return earlier.some((other) => other.name === name) ? `${name} (${earlier.length + 1})` : name;
}

/** Starts all competitors first, so that a slip in the last name does not waste the run. */
export async function withRunners(
  {
    competitors,
    tasks,
    settings,
  }: {
    competitors: readonly Competitor[];
    tasks?: readonly string[];
    settings: Parameters<typeof limitsOf>[0];
  },
  use: (runner: Runner, competitor: Competitor) => Promise<void>,
): Promise<void> {
  const runners: Runner[] = [];
  try {
    for (const competitor of competitors) {
      const runner = await start(competitor, limitsOf(settings), tasks);
      runners.push({ ...runner, name: uniqueName(runner.name, runners) });
      expectTasks(runner.name, runner.methods.length, tasks);
      for (const remark of remarksOn(runner, competitor, tasks))
        console.warn(`hullcheck: ${remark.replace(/\p{Cc}/gu, ' ')}`);
    }
    for (const [i, runner] of runners.entries()) {
      await use(runner, competitors[i]);
      await runner.restart();
    }
  } finally {
    await Promise.all(runners.map((runner) => runner.close()));
  }
}
