// What users write. Its types follow from the list of tasks.
import { expectRestrictions, narrowest, type Restrictions } from '../core/domain.js';
import { InputError, quote } from '../core/errors.js';
import { expectObject } from '../core/expect.js';
import { distance } from '../core/names.js';
import type { Work } from '../core/work.js';
import { METHODS, parseTasks, taskNamed, taskOf } from './index.js';
import type * as LIST from './list.js';
import type { Task } from './task.js';

type List = typeof LIST;

/** The name of a function of an implementation. */
export type Method = keyof List;

/** The same, less those that are a second way to answer another task. */
export type TaskName = { [M in Method]: List[M] extends { serves: string } ? never : M }[Method];

export interface Domain extends Restrictions {
  /** By default, every task that there is a function for. */
  tasks?: readonly TaskName[];
  /** Further restrictions for single tasks. */
  byTask?: { readonly [task in Method]?: Restrictions };
}

type Solvers = {
  -readonly [M in keyof List]?: List[M] extends Task<infer Question, infer Answer>
    ? (input: Question, work: Work) => Answer | Promise<Answer>
    : never;
};

/** A competitor: a name, and a function for each task that it offers. */
export interface Implementation extends Solvers {
  name: string;
  domain?: Domain;
}

/** Adds types, and nothing else. */
export function defineImplementation<T extends Implementation>(implementation: T): T {
  return implementation;
}

/** The tasks that it has a function for. */
export function methodsOf(implementation: Implementation): Method[] {
  return (METHODS as Method[]).filter((method) => typeof implementation?.[method] === 'function');
}

/** A remark on each member that looks meant for hullcheck, but goes unused. Helpers are welcome. */
export function slipsIn(implementation: Implementation): string[] {
  const used: string[] = [...methodsOf(implementation), 'name', 'domain'];
  const members = new Set<string>();
  for (let own = implementation; own && own !== Object.prototype; own = Object.getPrototypeOf(own))
    for (const key of Object.getOwnPropertyNames(own)) if (!used.includes(key)) members.add(key);
  const unused = METHODS.filter((method) => !used.includes(method));
  for (const task of [implementation.domain?.tasks].flat())
    if (task && !used.some((key) => METHODS.includes(key) && taskOf(key) === task))
      members.add(task);
  return [...members].flatMap((key) => {
    if (unused.includes(key)) return `${key} is not tested, since it is no function`;
    if (!implementation.domain && isNear(key, 'domain'))
      return `${quote(key)} is ignored. Did you mean "domain"?`;
    const meant = unused.find((method) => isNear(key, method));
    return meant
      ? `${quote(key)} is not tested, since it is no task. Did you mean "${meant}"?`
      : [];
  });
}

function isNear(key: string, name: string): boolean {
  const letters = (word: string): string => [...word].sort().join('');
  const typed = key.toLowerCase();
  // Two letters that change places are two edits.
  const most = name.length > 6 || letters(typed) === letters(name) ? 2 : 1;
  return distance(typed, name) <= most;
}

/** What all of the domains ask of the inputs of one task. */
export function restrictionsFor(method: string, ...domains: Domain[]): Restrictions {
  return narrowest(...domains.flatMap((domain) => [domain, domain.byTask?.[method as Method]]));
}

export function parseDomain(value: unknown = {}): Domain {
  const { tasks = [], byTask, ...rest } = expectObject(value, 'domain');
  expectRestrictions(rest);
  if (!Array.isArray(tasks)) throw new InputError('domain.tasks must be a list');
  parseTasks(tasks);
  for (const [task, own] of Object.entries(expectObject(byTask ?? {}, 'domain.byTask')))
    expectRestrictions(expectObject(own, `domain.byTask.${taskNamed(task).name}`));
  return value as Domain;
}
