// A regression test is made of steps. Each says the same in every language that it is written in.
import assert from 'node:assert/strict';
import { compileFunction } from 'node:vm';
import Fraction from 'fraction.js';
import type { Language } from '../../../runners/adapters/runner.js';
import { literal } from '../literal.js';
import type { Value } from '../values.js';

type Sources = Partial<Record<Language, string>>;

export interface Step {
  /** `show` writes a value in the language that is asked for. */
  write(show: (value: Value) => string): Sources;
  /** The steps that define the names that this one uses. */
  needs: readonly Step[];
}

/** Checks that every right answer passes. */
export interface Expectations {
  usual: Step[];
  /** One of these is added if the wrong answer would else pass. */
  further?: Step[];
}

export function step(sources: Sources | Step['write'], ...needs: Step[]): Step {
  return { write: typeof sources === 'function' ? sources : () => sources, needs };
}

/** Each source once, after those that it needs. Undefined if one is not written in the language. */
export function sourcesOf(steps: readonly Step[], language: Language): string[] | undefined {
  const ordered = new Set<Step>();
  const visit = (one: Step): void => {
    one.needs.forEach(visit);
    ordered.add(one);
  };
  steps.forEach(visit);
  const sources = [...ordered].map(({ write }) => write((x) => literal(x, language))[language]);
  return sources.includes(undefined)
    ? undefined
    : [...new Set(sources as string[])].filter(Boolean);
}

/**
 * Runs the JavaScript of a step on an answer, and gives the value of `name` after it. Undefined if
 * it throws. The answer is an argument: no text from an implementation is ever part of the source.
 */
export function evaluate<T>(one: Step, answer: Value | undefined, name: string): T | undefined {
  const source = [...(sourcesOf([one], 'javascript') ?? []), `return ${name};`].join('\n');
  const run = compileFunction(source, ['answer', 'assert', 'Fraction']);
  try {
    return run(answer, assert, Fraction);
  } catch {
    return undefined;
  }
}

export function passes(check: Step, answer: Value | undefined): boolean {
  return evaluate(check, answer, 'true') === true;
}

/** With two digits, and not less. */
export function roundedUp(x: number): number {
  const short = Number(x.toPrecision(2));
  return short >= x ? short : Number((x * 1.06).toPrecision(2));
}

/** As hullcheck reads a number. fraction.js would take a fraction near a double. */
export const EXACT: Step = step({
  javascript: `const exact = (x) =>
  typeof x !== 'number' ? new Fraction(x) : Number.isInteger(x) ? new Fraction(BigInt(x)) : exact(2 * x).div(2);`,
  python: '',
});

export const DISTANCE: Step = step({
  javascript: 'const distance = (p, q) => Math.hypot(...p.map((x, j) => x - q[j]));',
  python: '',
  cpp: `static double apart(const std::vector<double>& p, const std::vector<double>& q) {
  double length = 0;
  for (std::size_t j = 0; j < p.size(); j++) length = std::hypot(length, p[j] - q[j]);
  return length;
}`,
});

export function allowance(allowed: number): Step {
  return step((show) => ({
    javascript: `const allowed = ${show(allowed)};`,
    python: `allowed = ${show(allowed)}`,
    cpp: `const double allowed = ${show(allowed)};`,
  }));
}
