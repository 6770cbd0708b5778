import { createHash } from 'node:crypto';
import { auto } from '../../algorithms/baselines/auto/index.js';
import { beneathBeyond } from '../../algorithms/baselines/beneath-beyond/index.js';
import { hullTasks } from '../../algorithms/hull-tasks.js';
import type { Case } from '../../core/case.js';
import { collect } from '../../core/polyhedra/reduction.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import { explain } from '../../core/verdict.js';
import { Counters } from '../../core/work.js';
import { writeCase } from '../../formats/case-file.js';
import { judgeHull } from '../../oracles/hull/index.js';

/** The other representation, computed by a built-in and then proven, so that none is trusted. */
export function provenHull(input: Representation): Representation {
  const answer = collect(hullTasks(auto, beneathBeyond).facets(input, new Counters()));
  const verdict = judgeHull(input, answer, { budget: Infinity });
  if (verdict.status !== 'pass') throw new Error(`the reference answer fails: ${explain(verdict)}`);
  return answer;
}

/** A case, with what has been worked out about it. Competitors in one run share subjects. */
export class Subject {
  private readonly facts = new Map<unknown, unknown>();

  constructor(readonly testCase: Case) {}

  get input(): Representation {
    return this.testCase.input;
  }

  get text(): string {
    return this.fact(caseText);
  }

  /** The same for the same task and input, in every run. */
  get id(): string {
    return this.fact(caseId);
  }

  get truth(): Representation {
    return this.fact(truth);
  }

  /** Calls `derive` once at most. */
  fact<T>(derive: (subject: Subject) => T): T {
    if (!this.facts.has(derive)) this.facts.set(derive, derive(this));
    return this.facts.get(derive) as T;
  }
}

function caseText({ testCase }: Subject): string {
  return writeCase(testCase);
}

function caseId({ text }: Subject): string {
  return caseIdOf(text);
}

export function caseIdOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}

function truth({ input }: Subject): Representation {
  return provenHull(input);
}
