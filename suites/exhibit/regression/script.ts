// The text around the checks: the input, the call, and the imports.
import type { Language } from '../../../runners/adapters/runner.js';
import type { RegressionTest } from '../../record.js';
import type { Exchange } from '../exchange.js';
import { literal } from '../literal.js';
import { holds, isRecord } from '../values.js';
import { EXACT, type Step, sourcesOf, step } from './step.js';

export interface Calling {
  /** The first call was right, and the second was not. */
  twice: boolean;
  /** Whether the function uses its second argument. Absent where it gave no answer. */
  counts?: boolean;
}

const PARAMETER = step({
  javascript: '',
  python: '',
  cpp: 'template <class R, class P> std::decay_t<P> input_of(R (*)(P));',
});

/** Each is needed if its pattern is found. */
const IMPORTS: Record<Language, [RegExp, string][]> = {
  javascript: [
    [/assert/, "import assert from 'node:assert/strict';"],
    [/inspect\(/, "import { inspect } from 'node:util';"],
    [/new Fraction/, "import Fraction from 'fraction.js';"],
  ],
  python: [
    [/math\./, 'import math'],
    [/Fraction/, 'from fractions import Fraction'],
    [/Mock/, 'from unittest.mock import Mock'],
  ],
  cpp: [
    [/assert/, '#undef NDEBUG\n#include <cassert>'],
    [/std::(min|count|any_of|all_of|rotate|includes|is_permutation)/, '#include <algorithm>'],
    [/std::(abs|hypot)|INFINITY/, '#include <cmath>'],
    [/std::(multi)?set/, '#include <set>'],
    [/std::decay_t/, '#include <type_traits>'],
    [/std::vector/, '#include <vector>'],
  ],
};

function parameterOf({ task }: Exchange): string {
  return task.takesDoubles ? 'points' : 'given';
}

export function inputStep(exchange: Exchange): Step {
  const { task, input } = exchange;
  const name = parameterOf(exchange);
  if (task.takesDoubles) {
    const sources: Step['write'] = (show) => ({
      javascript: `const points = ${show(input)};`,
      python: `points = ${literal(input, 'python', true)}`,
      cpp: `decltype(input_of(${task.name})) points = ${show(input)};`,
    });
    return step(sources, PARAMETER);
  }
  const fields = isRecord(input) ? Object.entries(input) : [];
  const inner = fields.filter(([, part]) => holds(part, (one) => isRecord(one) && 'rows' in one));
  const paths = fields.some(([key]) => key === 'rows') ? [''] : inner.map(([key]) => key);
  const inJs = paths.map((key) => `${name}${key && `.${key}`}.rows`);
  const inPython = paths.map((key) => `${name}${key && `["${key}"]`}["rows"]`);
  return step(
    (show) => ({
      javascript: [
        `const ${name} = ${show(input)};`,
        ...inJs.map((rows) => `${rows} = ${rows}.map((row) => row.map(exact));`),
      ].join('\n'),
      python: [
        `${name} = ${show(input)}`,
        ...inPython.map((rows) => `${rows} = [list(map(Fraction, row)) for row in ${rows}]`),
      ].join('\n'),
    }),
    ...(paths.length > 0 ? [EXACT] : []),
  );
}

function callStep(exchange: Exchange, { counts }: Calling, isRead: boolean): Step {
  const [name, task] = [parameterOf(exchange), exchange.task.name];
  const work = counts === false ? '' : ', { count() {}, peak() {} }';
  // A generator does nothing until it is read.
  return step({
    javascript: `const answer = await implementation.${task}(${name}${work});${isRead ? '' : '\nfor await (const _ of answer?.next ? answer : []);'}`,
    python: `answer = ${task}(${name}${counts ? ', work=Mock()' : ''})${isRead ? '' : '\nlist(answer if hasattr(answer, "__next__") else [])'}`,
    cpp: `${isRead ? 'const auto answer = ' : ''}${task}(${name});`,
  });
}

/** The steps before and after the call that show the input to be as it was. */
function unchanged(exchange: Exchange): Step[] {
  const name = parameterOf(exchange);
  const snapshot = `inspect(${name}, { depth: null, maxArrayLength: null })`;
  const message = 'the input is changed';
  return [
    step({
      javascript: `const before = ${snapshot};`,
      python: `before = repr(${name})`,
      cpp: '',
    }),
    step({
      javascript: `assert.equal(${snapshot}, before, '${message}');`,
      python: `assert repr(${name}) == before, "${message}"`,
      cpp: `assert(points.size() == places.size());
for (std::size_t i = 0; i < places.size(); i++) assert(place(points[i], 0) == places[i]);`,
    }),
  ];
}

function indented(source: string, depth: number): string {
  return source.replace(/^(?=.)/gm, ' '.repeat(depth));
}

const FRAMES: Record<Language, (task: string, sources: string[], twice: boolean) => string> = {
  javascript(_, sources, twice) {
    const body = sources.join('\n');
    return twice ? `for (let call = 0; call < 2; call++) {\n${indented(body, 2)}\n}` : body;
  },
  python(task, sources, twice) {
    const once = sources.join('\n');
    const body = twice ? `for _ in range(2):\n${indented(once, 4)}` : once;
    const name = `test_${task}`;
    return `def ${name}():\n${indented(body, 4)}\n\nif __name__ == "__main__":\n    ${name}()`;
  },
  cpp(_, sources, twice) {
    const isOuter = (source: string): boolean => /^(template|static)/.test(source);
    const once = sources.filter((source) => !isOuter(source)).join('\n');
    const body = twice ? `for (int call = 0; call < 2; call++) {\n${indented(once, 2)}\n}` : once;
    return `${sources.filter(isOuter).join('\n')}\n\nint main() {\n${indented(body, 2)}\n}`;
  },
};

function placeholder(task: string, language: Language): string {
  if (language === 'javascript')
    return `// Import the object that has ${task} as "implementation".`;
  return language === 'python'
    ? `# Import ${task} here.`
    : `// Put this below ${task}, in place of main.`;
}

/** `before` defines the input. Undefined if a step is not written in the language. */
export function script(
  exchange: Exchange,
  before: Step,
  checks: readonly Step[],
  language: Language,
  calling: Calling,
): RegressionTest | undefined {
  const { task, verdict } = exchange;
  const isChanged = 'witness' in verdict && verdict.witness.type === 'input-changed';
  const guards = isChanged ? unchanged(exchange) : [];
  const call = callStep(exchange, calling, checks.length > 0);
  const steps = [before, ...guards.slice(0, 1), call, ...checks, ...guards.slice(1)];
  const sources = sourcesOf(steps, language);
  if (!sources) return undefined;
  const body = FRAMES[language](task.name, sources, calling.twice);
  const imports = IMPORTS[language].flatMap(([pattern, line]) =>
    pattern.test(body) ? [line] : [],
  );
  return {
    language,
    head: placeholder(task.name, language),
    body: [...imports, '', body].join('\n'),
  };
}
