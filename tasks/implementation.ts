// What users write. Its types follow from the list of tasks.
import { expectRestrictions, narrowest, type Restrictions } from '../core/domain.js';
import { InputError } from '../core/errors.js';
import { expectObject } from '../core/expect.js';
import type { Work } from '../core/work.js';
import { METHODS, parseTasks, taskNamed } from './index.js';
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
