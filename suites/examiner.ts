import { narrowest, type Restrictions } from '../core/domain.js';
import { holdsExactly, isNarrow, roundedTo } from '../core/polyhedra/number-types.js';
import { type Verdict, wrong } from '../core/verdict.js';
import type { Answered, Runner } from '../runners/adapters/runner.js';
import { limitsOf } from '../runners/isolation/supervised.js';
import { unmetRestriction } from '../tasks/facts/domain-filter.js';
import { Subject } from '../tasks/facts/subject.js';
import { restrictionsFor } from '../tasks/implementation.js';
import { taskNamed } from '../tasks/index.js';
import { excusing, judgeAnswer, questionRefusal, type Rules } from '../tasks/judge-answer.js';
import type { CheckSettings } from './record.js';
import { rulesFor } from './settings.js';

export interface Trial {
  verdict: Verdict;
  /** As it came, if one came. */
  answer?: unknown;
  /** Whether the function counted its work, and so uses its second argument. */
  counts?: boolean;
}

/** Puts cases to one implementation and judges what comes back. */
export class Examiner {
  /** The longest that an answer has taken. */
  private slowest: number | undefined;
  private readonly domains: Partial<Record<string, Restrictions>> = {};

  constructor(
    readonly runner: Runner,
    readonly settings: CheckSettings,
  ) {}

  restrictions(method: string): Restrictions {
    this.domains[method] ??= narrowest(
      taskNamed(method).implied,
      restrictionsFor(method, this.runner.domain),
    );
    return this.domains[method];
  }

  /** Why the subject is not put to this implementation, if it is not. */
  refusal(subject: Subject): string | undefined {
    const task = taskNamed(subject.testCase.task);
    const unmet = unmetRestriction(subject, this.restrictions(task.name), task);
    return unmet ? `outside the declared domain (${unmet})` : subject.fact(questionRefusal);
  }

  /** The case with its numbers rounded, for an arithmetic that would else take few of them. */
  fitted(subject: Subject): Subject {
    const declared = this.restrictions(subject.testCase.task);
    return isNarrow(declared) && !holdsExactly(subject.input, declared)
      ? new Subject({ ...subject.testCase, input: roundedTo(subject.input, declared) })
      : subject;
  }

  rules({ testCase }: Subject): Rules {
    return rulesFor(this.settings, this.restrictions(testCase.task));
  }

  /** A time limit for use once a hang is established: far above any answer so far, but short. */
  get shortTimeout(): number {
    const { timeout } = this.settings;
    const ample = this.slowest === undefined ? timeout / 5 : Math.ceil(this.slowest * 100) / 10;
    return Math.min(timeout, Math.max(0.25, ample));
  }

  async examine(subject: Subject, timeout: number = this.settings.timeout): Promise<Trial> {
    const reason = this.refusal(subject);
    if (reason) return { verdict: { status: 'unsupported', reason } };
    const task = taskNamed(subject.testCase.task);
    const question = subject.fact(task.question);
    const started = performance.now();
    const reply = await this.runner.ask(
      task.name,
      question,
      limitsOf({ ...this.settings, timeout }),
    );
    const seconds = (performance.now() - started) / 1000;
    if (reply.status === 'answered') this.slowest = Math.max(this.slowest ?? 0, seconds);
    const trial: Trial =
      reply.status === 'answered'
        ? {
            verdict: this.judge(subject, reply),
            answer: reply.answer,
            counts: Object.keys(reply.counters ?? {}).length > 0,
          }
        : { verdict: reply };
    const verdict = excusing(subject, trial, this.rules(subject), this.restrictions(task.name));
    return { ...trial, verdict };
  }

  judge(subject: Subject, reply: Answered): Verdict {
    if (reply.inputChanged) {
      const message = 'the function changed the input that it was given; it must work on a copy';
      return wrong({ type: 'input-changed', message });
    }
    const verdict = judgeAnswer(subject, reply.answer, this.rules(subject));
    return verdict.status === 'malformed' ? { ...verdict, stderr: reply.stderr } : verdict;
  }

  /** Asks a fresh process, and asks again if all went well: a fault may lie in leftover state. */
  async replay(subject: Subject, timeout?: number): Promise<Trial & { call: 'first' | 'second' }> {
    await this.runner.restart();
    const trial = await this.examine(subject, timeout);
    if (trial.verdict.status !== 'pass') return { ...trial, call: 'first' };
    return { ...(await this.examine(subject, timeout)), call: 'second' };
  }
}
