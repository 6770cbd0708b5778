import { chooseByName } from '../../core/names.js';
import { arrangement } from './arrangement.js';
import { boundary } from './boundary.js';
import { completeness } from './completeness.js';
import { covectors } from './covectors.js';
import { edges } from './edges.js';
import { faces } from './faces.js';
import { facets, vertices } from './hull.js';
import type { Task } from './task.js';

export const ALL_TASKS: readonly Task[] = [
  facets,
  vertices,
  boundary,
  edges,
  faces,
  completeness,
  arrangement,
  covectors,
];

export function taskNamed(name: string): Task {
  return chooseByName('task', name, ALL_TASKS);
}
