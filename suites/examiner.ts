import { narrowest, type Restrictions } from '../core/domain.js';
import { holdsExactly, isNarrow, roundedTo } from '../core/polyhedra/number-types.js';
import { isKilledFromOutside, type Verdict, wrong } from '../core/verdict.js';
import type { Answered, Reply, Runner } from '../runners/adapters/runner.js';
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

/** Code that is killed so often on one input is taken to be the cause. */
export const MOST_KILLS = 3;

/** The run's time ended before a call had an outcome. */
class OutOfTime extends Error {
  override message = 'the time ran out';
}

export function ifInTime<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error) => (error instanceof OutOfTime ? undefined : Promise.reject(error)));
}

/** Puts cases to one implementation and judges what comes back. */
export class Examiner {
  /**
   * A call that begins before this moment has its full time. Later ones must all end within half
   * a time-out after it, and have no verdict otherwise: see `ifInTime`.
   */
  deadline = Infinity;
  /** How many calls were answered only after their process had been killed from outside. */
  revivals = 0;
  private killsItself = false;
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
    const reply = await this.ask(subject, timeout);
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

  /** A kill from outside, as by a system that is short of memory, says nothing of the code. */
  async ask(subject: Subject, timeout: number = this.settings.timeout): Promise<Reply> {
    for (let tries = 1; ; tries++) {
      const reply = await this.askOnce(subject, timeout);
      if (reply.status !== 'crash' || !isKilledFromOutside(reply.reason)) {
        if (tries > 1) this.revivals++;
        return reply;
      }
      this.killsItself ||= tries === MOST_KILLS;
      if (this.killsItself) return reply;
    }
  }

  private async askOnce(subject: Subject, timeout: number): Promise<Reply> {
    const { name, question } = taskNamed(subject.testCase.task);
    const input = subject.fact(question);
    const late = (Date.now() - this.deadline) / 1000;
    const limit = late > 0 ? Math.min(timeout, this.settings.timeout / 2 - late) : timeout;
    if (limit <= 0) throw new OutOfTime();
    const started = performance.now();
    const limits = limitsOf({ ...this.settings, timeout: limit });
    const reply = await this.runner.ask(name, input, limits);
    const seconds = (performance.now() - started) / 1000;
    if (reply.status === 'answered') this.slowest = Math.max(this.slowest ?? 0, seconds);
    if (reply.status === 'timeout' && limit < timeout) throw new OutOfTime();
    return reply;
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
