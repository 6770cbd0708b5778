// The generated tests are run by node, python3 and g++, on functions that give fixed answers.
import { expect, test } from 'vitest';
import { isFailure } from '../../../core/verdict.js';
import { taskNamed } from '../../../tasks/index.js';
import { FAILURES, lists, trialOf } from '../../../testing/failures.js';
import { testWith } from '../../../testing/peers.js';
import { ROOT, workspace } from '../../../testing/workspace.js';
import { literal } from '../literal.js';

const verdictOn = async (failure, answer) => (await trialOf(failure, () => answer)).verdict;

test.each(FAILURES)('the oracle agrees with the answers listed for $name', async (failure) => {
  for (const answer of failure.wrong)
    expect(isFailure((await verdictOn(failure, answer)).status), String(answer)).toBe(true);
  for (const answer of failure.right)
    expect(await verdictOn(failure, answer)).toMatchObject({ status: 'pass' });
});

/** On any other input it gives the points back, which shows a flat list to be coordinates. */
const giving =
  ({ input, isFlat }, answer) =>
  (points) =>
    isFlat && points.length !== input.length ? points.flat() : answer;

/** For each wrong answer its test, and the answers to run that on, of which the first must fail. */
async function runsIn(language, failures = FAILURES) {
  const runs = [];
  for (const failure of failures) {
    for (const [i, wrong] of failure.wrong.entries()) {
      const { test: made } = await (
        await trialOf(failure, giving(failure, wrong), language)
      ).exhibit();
      expect(made, `${failure.name} ${i}`).toBeDefined();
      const answers = [wrong, ...failure.right];
      runs.push({ ...failure, name: `${failure.name} ${i}`, body: made.body, answers });
    }
  }
  return runs;
}

function expectOutcomes(runs, { out, err }) {
  const outcomes = out.trim().split('\n');
  expect(
    runs.map(({ name }, i) => `${name}: ${outcomes[i]}`),
    err,
  ).toEqual(runs.map(({ name, answers }) => `${name}: F${'.'.repeat(answers.length - 1)}`));
}

test('in JavaScript each test fails on its wrong answer, and passes on the right ones', async () => {
  const runs = await runsIn('javascript');
  const space = workspace({
    ...Object.fromEntries(runs.map(({ body }, i) => [`${i}.mjs`, body])),
    'all.mjs': `for (const [i, { task, answers }] of ${JSON.stringify(runs.map(({ task, answers }) => ({ task, answers })))}.entries()) {
      let line = '';
      for (const [k, answer] of answers.entries()) {
        globalThis.implementation = { [task]: () => answer };
        line += await import('./' + i + '.mjs?' + k).then(() => '.', (e) => (e.code === 'ERR_ASSERTION' ? 'F' : e));
      }
      console.log(line);
    }`,
  });
  expectOutcomes(
    runs,
    space.shell('ln -s "$MODULES" node_modules && node all.mjs', {
      env: { MODULES: `${ROOT}/node_modules` },
    }),
  );
});

testWith('python3')('and so in Python', async () => {
  const runs = await runsIn('python');
  const space = workspace({
    'runs.json': JSON.stringify(runs.map(({ task, body, answers }) => [task, body, answers])),
    'all.py': `import json
for task, body, answers in json.load(open("runs.json")):
    for answer in answers:
        try:
            exec(body, {"__name__": "__main__", task: lambda _: answer})
            print(end=".")
        except AssertionError:
            print(end="F")
    print()`,
  });
  expectOutcomes(runs, space.shell('python3 all.py'));
});

function cppType(value) {
  const items = Array.isArray(value) ? value : [];
  if (items.length > 0) return `std::vector<${cppType(items[0])}>`;
  return typeof value === 'number' ? 'double' : 'Mesh';
}

testWith('g++')('and so in C++, for the tasks on points', async () => {
  const runs = await runsIn(
    'cpp',
    FAILURES.filter(({ task, withoutCpp }) => taskNamed(task).takesDoubles && !withoutCpp),
  );
  const parts = runs.map(({ task, input, body, answers }, i) => {
    const isWhole = task !== 'volume' && !/place\(p, 0\)\)\)|found\.push/.test(body);
    const type = cppType(answers[0]).replace('double', isWhole ? 'int' : 'double');
    return `namespace case${i} {
const std::vector<${type}> answers = ${literal(answers, 'cpp')};
${type} ${task}(const std::vector<std::array<double, ${input[0].length}>>&) { return answers[turn]; }
${body.replace(/^#.*/gm, '').replace('int main', 'void run')}
}`;
  });
  const includes = new Set(runs.flatMap(({ body }) => body.match(/^#.*/gm)));
  const space = workspace({
    'all.cpp': `${[...includes].join('\n')}
#include <array>
#include <cstdio>
#include <stdexcept>
#undef assert
#define assert(holds) ((holds) ? void() : throw std::logic_error(""))
struct Mesh { std::vector<std::array<double, 3>> vertices; std::vector<std::vector<int>> faces; };
std::size_t turn;
${parts.join('\n')}
void each(void (*run)(), std::size_t count) {
  for (turn = 0; turn < count; turn++) try { run(); putchar('.'); } catch (std::logic_error&) { putchar('F'); }
  putchar('\\n');
}
int main() { ${runs.map(({ answers }, i) => `each(case${i}::run, ${answers.length});`).join(' ')} }`,
  });
  expectOutcomes(runs, space.shell('g++ -std=c++17 -Wall -Werror all.cpp && ./a.out'));
});

test('no test is given that the wrong answer would pass', async () => {
  const failure = FAILURES.find(({ task }) => task === 'completeness');
  const answer = { complete: true, certificate: { type: 'no-facet' } };
  const trial = await trialOf(failure, () => answer, 'javascript');
  expect(trial.verdict.status).toBe('wrong');
  expect(await trial.exhibit()).toMatchObject({
    shown: { right: '{ complete: true }' },
    test: undefined,
  });
});

test('no test is given in a language that its checks are not written in', async () => {
  const failure = FAILURES.find(({ task }) => task === 'edges');
  const trial = await trialOf(failure, () => lists('0 1'), 'cpp');
  expect(await trial.exhibit()).toMatchObject({ shown: { returned: '{{0, 1}}' }, test: undefined });
});
