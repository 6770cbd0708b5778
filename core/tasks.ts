export const TASKS = [
  'facets',
  'vertices',
  'edges',
  'faces',
  'completeness',
  'arrangement',
  'covectors',
] as const;

export type TaskName = (typeof TASKS)[number];

/** A function of an implementation. `boundary` is a second way to answer `facets`. */
export type Method = TaskName | 'boundary';

export const METHODS: readonly Method[] = [...TASKS, 'boundary'];

export function taskOf(method: Method): TaskName {
  return method === 'boundary' ? 'facets' : method;
}
