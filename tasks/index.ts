import { chooseByName, unknownName } from '../core/names.js';
import type { Kind } from '../core/polyhedra/representation.js';
import * as LIST from './list.js';
import type { Task } from './task.js';

export const ALL_TASKS: readonly Task[] = Object.values<Task>(LIST).sort(
  (a, b) => a.order - b.order,
);

/** The functions that an implementation can have. */
export const METHODS: readonly string[] = ALL_TASKS.map(({ name }) => name);

/** What `--task` can name. */
export const TASKS: readonly string[] = METHODS.filter((name) => taskOf(name) === name);

export function taskNamed(name: string): Task {
  return chooseByName('task', name, ALL_TASKS);
}

export function taskOf(method: string): string {
  return taskNamed(method).serves ?? method;
}

/** Undefined stands for all tasks. */
export function parseTasks(names: readonly unknown[]): string[] | undefined {
  for (const name of names)
    if (!TASKS.includes(name as string)) throw unknownName('task', String(name), TASKS);
  return names.length > 0 ? ([...new Set(names)] as string[]) : undefined;
}

/** The task of a bare input. */
export function hullTaskFor(kind: Kind): string {
  return kind === 'V' ? 'facets' : 'vertices';
}
