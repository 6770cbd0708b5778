// Answers that are one value, or one list up to its order.
import { plain } from '../../../runners/adapters/wire.js';
import { judgeAnswer } from '../../../tasks/judge-answer.js';
import type { Exchange } from '../exchange.js';
import { isRecord } from '../values.js';
import type { Point } from './geometry.js';
import { errorOf } from './measure.js';
import { allowance, EXACT, type Expectations, evaluate, type Step, step } from './step.js';

/** `reading` defines `found`, a list of strings. It must be that of the right answer. */
export function sameListing({ right, rules }: Exchange, reading: Step): Step[] {
  const found = evaluate<string[]>(reading, right, 'found');
  if (!found) return [];
  const expected = (rules.allowRedundant ? [...new Set(found)] : found).sort();
  const [list, set] = rules.allowRedundant
    ? ['[...new Set(found)]', 'set(found)']
    : ['found', 'found'];
  const check = step(
    (show) => ({
      javascript: `assert.deepEqual(${list}.sort(), ${show(expected)});`,
      python: `assert sorted(${set}) == ${show(expected)}`,
    }),
    reading,
  );
  return [check];
}

const VERTEX_SET = step({
  javascript:
    "const text = (set) => [...new Set(set)].map(Number).sort((a, b) => a - b).join(' ');",
  python: 'text = lambda members: " ".join(map(str, sorted(set(map(int, members)))))',
});

export function ofEdges(exchange: Exchange): Expectations {
  const reading = step(
    {
      javascript: 'const found = Array.from(answer, text);',
      python: 'found = [text(edge) for edge in answer]',
    },
    VERTEX_SET,
  );
  return { usual: sameListing(exchange, reading) };
}

/** `names` defines the list of the elements of a lattice. Its arcs and dimensions refer to that. */
function ofLattice(exchange: Exchange, names: Step): Expectations {
  const { arcs, dimensions } = isRecord(exchange.right) ? exchange.right : ({} as never);
  const parts = (own: string[]): string[] => own.filter((_, i) => [true, arcs, dimensions][i]);
  const reading = step(
    {
      javascript: `const found = [\n  ${parts([
        '...names',
        "...Array.from(answer.arcs, ([i, j]) => names[i] + ' < ' + names[j])",
        "...Array.from(answer.dimensions, (k, i) => names[i] + ' has dimension ' + k)",
      ]).join(',\n  ')},\n];`,
      python: parts([
        'found = list(names)',
        'found += [f"{names[i]} < {names[j]}" for i, j in answer["arcs"]]',
        'found += [f"{name} has dimension {k}" for name, k in zip(names, answer["dimensions"])]',
      ]).join('\n'),
    },
    names,
  );
  return { usual: sameListing(exchange, reading) };
}

export function ofFaces(exchange: Exchange): Expectations {
  const sources = {
    javascript: "const names = Array.from(answer.faces, (face) => '{' + text(face) + '}');",
    python: 'names = ["{" + text(face) + "}" for face in answer["faces"]]',
  };
  return ofLattice(exchange, step(sources, VERTEX_SET));
}

export function ofCovectors(exchange: Exchange): Expectations {
  const sources = {
    javascript: 'const names = [...answer.covectors];',
    python: 'names = list(answer["covectors"])',
  };
  return ofLattice(exchange, step(sources));
}

export function ofCompleteness({ right = null }: Exchange): Expectations {
  const complete = isRecord(right) ? right.complete : right;
  const check = step((show) => ({
    javascript: `assert.equal(answer.complete ?? answer, ${show(complete)});`,
    python: `assert (answer["complete"] if isinstance(answer, dict) else answer) == ${show(complete)}`,
  }));
  return { usual: [check] };
}

/** A bound from the bounding box, or a closer one that the oracle confirms on both sides. */
function volumeError({ subject, input, right, returned, rules, allowed }: Exchange): number {
  const ample = errorOf(input as Point[], allowed);
  const close = Number((0.9 * Math.abs(Number(returned) - Number(right))).toPrecision(2));
  const isWrong = (volume: number): boolean =>
    judgeAnswer(subject, plain(volume), rules).status === 'wrong';
  const isEnough = close < ample && [close, -close].every((by) => isWrong(Number(right) + by));
  return isEnough ? close : ample;
}

export function ofVolume(exchange: Exchange): Expectations {
  const { right = null, rules } = exchange;
  const near = step(
    (show) => ({
      javascript: `assert.ok(Math.abs(answer - ${show(right)}) <= allowed, 'the volume is ' + answer);`,
      python: `assert abs(float(answer) - ${show(right)}) <= allowed, answer`,
      cpp: `assert(std::abs(static_cast<double>(answer) - ${show(right)}) <= allowed);`,
    }),
    allowance(rules.precision ? volumeError(exchange) : 0),
  );
  const equal = step(
    (show) => ({
      javascript: `assert.equal(exact(answer).toFraction(), exact(${show(right)}).toFraction());`,
      python: `assert Fraction(answer) == ${show(right)}`,
    }),
    EXACT,
  );
  return { usual: [rules.precision ? near : equal] };
}
