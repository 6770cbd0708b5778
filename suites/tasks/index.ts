import { chooseByName } from '../../core/names.js';
import { boundary } from './boundary.js';
import { facets, vertices } from './hull.js';
import type { Task } from './task.js';

export const ALL_TASKS: readonly Task[] = [facets, vertices, boundary];

export function taskNamed(name: string): Task {
  return chooseByName('task', name, ALL_TASKS);
}
