import { at, InputError } from '../../core/errors.js';
import { distinct, range } from '../../core/lists.js';
import type { Kind, Representation } from '../../core/polyhedra/representation.js';
import { Dice } from '../../generators/dice.js';
import { generate } from '../../generators/recipe.js';
import { shuffleRows } from '../../generators/transformations.js';
import { Subject } from '../../tasks/facts/subject.js';
import { taskNamed } from '../../tasks/index.js';
import { type InputOptions, readInputFile } from '../../tasks/input-files.js';
import type { Instance } from '../bench-record.js';

export interface SweepSpec {
  /** As `--sweep` takes it, or the name of `input`. */
  sweep: string;
  input?: Representation;
  /** By default `facets` or `vertices`, by the form. */
  task?: string;
  trait?: string;
  /** The built-ins that always take part. Others do only if they are asked for. */
  field?: readonly string[];
}

export interface PlannedInstance {
  instance: Instance;
  subject: Subject;
  /** The sweep that it is from, unless it is a file. */
  spec?: SweepSpec;
}

const MOST_SIZES = 200;

/** `4..8`, `10..40+10`, `100..6400*2` or `3,5,9`. Undefined for a plain argument. */
function sizesOf(word: string): number[] | undefined {
  if (/^\d+(,\d+)+$/.test(word))
    return [...new Set(word.split(',').map(Number))].sort((a, b) => a - b);
  const series = /^(\d+)\.\.(\d+)(?:([+*])(\d+))?$/.exec(word);
  if (!series) return undefined;
  const [, from, to, operation = '+', step = '1'] = series;
  const sizes: number[] = [];
  for (
    let size = Number(from);
    size <= Number(to);
    size = operation === '+' ? size + Number(step) : size * Number(step)
  ) {
    if (sizes.push(size) > MOST_SIZES)
      throw new InputError(`${word} must grow, and in at most ${MOST_SIZES} steps`);
  }
  if (sizes.length === 0) throw new InputError(`${word} is an empty range`);
  return sizes;
}

/** A projection keeps the first half of the coordinates, unless its file says otherwise. */
function defaultKeep(dimension: number): number[] {
  return range(Math.ceil(dimension / 2), 1);
}

function planned(
  input: Representation,
  tasks: readonly string[] | undefined,
  names: Pick<Instance, 'sweep' | 'label' | 'trait'>,
  keep: readonly number[] = defaultKeep(input.dimension),
): PlannedInstance[] {
  return (tasks ?? ['facets', 'vertices'])
    .filter((task) => taskNamed(task).kinds.includes(input.kind))
    .map((task) => {
      const subject = new Subject({ task, input, ...(task === 'projection' && { keep }) });
      return {
        subject,
        instance: {
          id: subject.id,
          task,
          ...names,
          rows: input.rows.length,
          dimension: input.dimension,
        },
      };
    });
}

/** Rows are shuffled, so that no algorithm profits from the order in which they were made. */
function familyInstances(
  { sweep, task, trait }: SweepSpec,
  seed: number,
  tasks?: readonly string[],
): PlannedInstance[] {
  return at(`sweep "${sweep}"`, () => {
    const words = sweep.trim().split(/\s+/);
    const named = /^[HV]$/i.test(words.at(-1) ?? '')
      ? (words.pop()?.toUpperCase() as Kind)
      : undefined;
    const varying = words.filter(sizesOf);
    if (varying.length > 1) throw new InputError('only one argument can vary');
    const position = words.indexOf(varying[0]);
    const members =
      position < 0
        ? [words]
        : (sizesOf(varying[0]) ?? []).map((size) => words.with(position, String(size)));
    const kinds = distinct(
      (tasks ?? []).map((name) => taskNamed(name).kinds).filter(({ length }) => length === 1),
    );
    const hullTasks = tasks?.filter((name) => name === 'facets' || name === 'vertices');
    const hullKind = hullTasks?.length === 1 ? taskNamed(hullTasks[0]).kinds[0] : undefined;
    const implied = hullKind ?? (kinds.length === 1 ? kinds[0][0] : undefined);
    const kind = named ?? implied ?? generate({ words: members[members.length - 1] }).kind;
    const series = [...(position < 0 ? words : words.with(position, 'n')), kind].join(' ');
    return members.flatMap((member) => {
      const input = shuffleRows(generate({ words: member, kind }), Dice.seeded(seed | 0));
      return planned(input, task ? [task] : tasks, {
        sweep: series,
        trait,
        label: [...member, kind].join(' '),
      });
    });
  });
}

export function sweepInstances(
  spec: SweepSpec,
  seed: number,
  tasks?: readonly string[],
): PlannedInstance[] {
  const { sweep, input, task } = spec;
  const all = input
    ? planned(input, task ? [task] : tasks, { sweep, label: sweep })
    : familyInstances(spec, seed, tasks);
  return all.map((one) => ({ ...one, spec }));
}

/** Each file is a sweep of its own, so that a timeout on one leaves out no other. */
export function fileInstances(
  path: string,
  tasks: readonly string[] | undefined,
  options: InputOptions,
): PlannedInstance[] {
  const { input, saved } = readInputFile(path, options);
  return planned(input, tasks, { sweep: path, label: path }, saved?.keep);
}
