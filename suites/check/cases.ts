// The generated cases. Each depends on the seed, the task, its index and the domain, and on
// nothing that happened before it.
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import type { Restrictions } from '../../core/domain.js';
import { isInexact } from '../../core/polyhedra/number-types.js';
import { drawn } from '../../generators/arbitraries.js';
import { Dice } from '../../generators/dice.js';
import { drawDimension, type InputClass } from '../../generators/input-class.js';
import { intoDomain } from '../../tasks/facts/into-domain.js';
import { Subject } from '../../tasks/facts/subject.js';
import { allClassesOf, type Task } from '../../tasks/task.js';
import type { Examiner } from '../examiner.js';

/** Draws after which a class is taken to have nothing in the domain. */
const ATTEMPTS = { small: 24, large: 3 };
/** Subjects are kept for the next competitor up to this round, which bounds the memory. */
const KEPT_ROUNDS = 16;

export function sample<T>(key: readonly (string | number)[], draw: (dice: Dice) => T): T {
  const seed = createHash('sha256').update(key.join(' ')).digest().readInt32LE();
  return fc.sample(drawn(draw), { seed, numRuns: 1 })[0];
}

export interface Drawn {
  subject: Subject;
  inputClass: InputClass;
  /** Classes take turns, round after round. */
  turn: number;
  round: number;
}

/** The draws of one seed, which competitors share together with what is proven about them. */
export class CaseSource {
  private readonly kept = new Map<string, Subject>();

  constructor(readonly seed: number) {}

  draw(
    task: Task,
    inputClass: InputClass,
    round: number,
    attempt: number,
    domain: Restrictions,
  ): Subject {
    const { name, draw, hasSignedZeros, isLarge } = inputClass;
    const [least, most] = dimensionsIn(domain, inputClass) ?? inputClass.dimensions;
    const key = [this.seed, task.name, name, round, attempt, least, most];
    // A class that looks at the domain does not draw the same for all.
    const place = String(inputClass.suits ? [...key, JSON.stringify(domain)] : key);
    const subject =
      this.kept.get(place) ??
      sample(key, (dice) => {
        const kind = inputClass.only ?? dice.choose(task.kinds);
        // The few large cases of a run must not leave a dimension to chance.
        const dimension = isLarge
          ? least + (round % (most - least + 1))
          : drawDimension(dice, least, most);
        const input = draw(dice, kind, dimension, { ...domain, round });
        const plain = new Subject({
          task: task.name,
          input,
          ...(hasSignedZeros && task.takesDoubles && { signedZeros: true }),
        });
        return task.complete ? new Subject(task.complete(plain, dice)) : plain;
      });
    if (round < KEPT_ROUNDS) this.kept.set(place, subject);
    return subject;
  }
}

/** Those of the class that the domain has, or else the nearest that both can have. */
function dimensionsIn(
  { minDimension = 1, maxDimension = Infinity }: Restrictions,
  { dimensions: [least, most], floor = least, ceiling = most }: InputClass,
): readonly [number, number] | undefined {
  const [from, to] =
    maxDimension < least
      ? [floor, maxDimension]
      : minDimension > most
        ? [minDimension, Math.min(minDimension, ceiling)]
        : [least, most];
  const common = [Math.max(from, minDimension), Math.min(to, maxDimension)] as const;
  return common[0] <= common[1] ? common : undefined;
}

/** The cases of one task for one implementation. Only classes that exist in its domain get a turn. */
export class Rota {
  private readonly domain: Restrictions;
  private readonly offered: InputClass[];
  /** The first round, as far as it has been needed. It shows which classes exist. */
  private readonly present: { inputClass: InputClass; subject: Subject }[] = [];
  private tried = 0;

  constructor(
    private readonly source: CaseSource,
    private readonly task: Task,
    private readonly examiner: Examiner,
  ) {
    this.domain = examiner.restrictions(task.name);
    // Exact code that is given doubles meets the same inputs as any other such code.
    const seen: Restrictions = task.takesDoubles
      ? { ...this.domain, arithmetic: 'float' }
      : this.domain;
    const { classes: wanted } = examiner.settings;
    this.offered = allClassesOf(task).filter((one) =>
      wanted
        ? wanted.includes(one.name)
        : (one.suits?.(seen) ?? (isInexact(seen) || task.classes.includes(one))),
    );
  }

  /** It is outside the domain only if its class was asked for by name, or no class has any inside. */
  caseAt(index: number): Drawn | undefined {
    const { offered, present } = this;
    while (present.length <= index && this.tried < offered.length) {
      const inputClass = offered[this.tried++];
      const subject = this.inside(inputClass, 0);
      if (subject) present.push({ inputClass, subject });
      else if (this.examiner.settings.classes) present.push(this.outside(inputClass, 0));
    }
    if (offered.length === 0) return undefined;
    const count = present.length || offered.length;
    const [turn, round] = [index % count, Math.floor(index / count)];
    if (present.length === 0) return { ...this.outside(offered[turn], round), turn, round };
    if (round === 0) return { ...present[turn], turn, round };
    // A class with few cases in the domain may have to pass its turn on.
    const heirs = this.examiner.settings.classes ? 1 : count;
    for (let step = 0; step < heirs; step++) {
      const { inputClass } = present[(turn + step) % count];
      const subject =
        step > 0 && inputClass.isLarge ? undefined : this.inside(inputClass, round, step);
      if (subject) return { inputClass, subject, turn, round };
    }
    return { ...this.outside(present[turn].inputClass, round), turn, round };
  }

  private inside(inputClass: InputClass, round: number, step = 0): Subject | undefined {
    const { source, task, examiner, domain } = this;
    if (!dimensionsIn(domain, inputClass)) return undefined;
    const attempts = ATTEMPTS[inputClass.isLarge ? 'large' : 'small'];
    for (let attempt = step * attempts; attempt < (step + 1) * attempts; attempt++) {
      const raw = source.draw(task, inputClass, round, attempt, domain);
      const subject = examiner.fitted(
        intoDomain(raw, domain, Dice.seeded(attempt + round), inputClass.hasOwnNumbers),
      );
      if (!examiner.refusal(subject)) return subject;
    }
    return undefined;
  }

  private outside(inputClass: InputClass, round: number): Pick<Drawn, 'inputClass' | 'subject'> {
    return { inputClass, subject: this.source.draw(this.task, inputClass, round, 0, this.domain) };
  }
}
