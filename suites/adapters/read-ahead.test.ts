import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { range } from '../../core/lists.js';
import { V } from '../../testing/polyhedra.js';
import { workspace } from '../../testing/workspace.js';
import { start } from './competitor.js';

const LIMITS = { seconds: 60, memoryMegabytes: 300, outputMegabytes: 64 };
/** Question n has n rows, and is answered with the one row (n, 1). */
const QUESTIONS = range(6, 1).map((n) =>
  V(
    range(n)
      .map((x) => `1 ${x}`)
      .join(', '),
  ),
);

/** A module that runs `code` on the fourth question, with all six foreseen. */
async function foreseeing(code) {
  const space = workspace({ begun: '' });
  space.write(
    'm.mjs',
    `import { appendFileSync } from 'node:fs';
    export default { name: 'mine', async facets({ rows: { length: n } }) {
      appendFileSync(${JSON.stringify(space.path('begun'))}, String(n));
      if (n === 4) { ${code} }
      return [[n, 1]];
    } };`,
  );
  const runner = await start({ use: space.path('m.mjs') }, LIMITS);
  onTestFinished(() => runner.close());
  for (const question of QUESTIONS) runner.foresee('facets', question);
  const ask = (n, seconds = LIMITS.seconds) =>
    runner.ask('facets', QUESTIONS[n - 1], { ...LIMITS, seconds });
  return {
    ask,
    begun: () => space.read('begun'),
    untilBegun: (text) =>
      vi.waitFor(() => expect(space.read('begun')).toBe(text), { timeout: 20_000 }),
    async expectAnswers(...numbers) {
      for (const n of numbers) expect(String((await ask(n)).answer?.[0][0])).toBe(`${n}`);
    },
  };
}

test('a module works on questions before their turn, each once', async () => {
  const { expectAnswers, untilBegun, begun } = await foreseeing('');
  await expectAnswers(1, 2);
  await untilBegun('123456');
  await expectAnswers(3, 4, 5, 6);
  expect(begun()).toBe('123456');
});

describe('a fault among questions that were sent together belongs to its own', () => {
  test.each([
    ['for (;;);', 'timeout', /no answer within/],
    ['await new Promise(() => {});', 'timeout', /no answer within/],
    ['process.exit(0);', 'crash', /status 0/],
    ['process.kill(process.pid, "SIGKILL");', 'crash', /SIGKILL/],
    ['throw new RangeError("boom");', 'crash', /RangeError: boom/],
    ['throw "ran out of memory";', 'crash', /out of memory/],
    ['for (const kept = []; ; ) kept.push(new Array(1e6).fill(0.5));', 'crash', /out of memory/],
  ])('%s', async (code, status, reason) => {
    const { ask, expectAnswers, begun } = await foreseeing(code);
    await expectAnswers(1, 2);
    await vi.waitFor(() => expect(begun()).toContain('4'), { timeout: 20_000 });
    await expectAnswers(3);
    expect(await ask(4, status === 'timeout' ? 0.3 : 60)).toMatchObject({
      status,
      reason: expect.stringMatching(reason),
    });
    await expectAnswers(5, 6);
  });
});

test('an answer that took too long is a timeout, though it is there when its turn comes', async () => {
  const { ask, expectAnswers, untilBegun } = await foreseeing(
    'await new Promise((done) => setTimeout(done, 300));',
  );
  await expectAnswers(1, 2);
  await untilBegun('123456');
  await expectAnswers(3);
  expect((await ask(4, 0.1)).status).toBe('timeout');
  await expectAnswers(5, 6);
});

test('a question out of its turn is a fault in hullcheck, and gets no other answer', async () => {
  const { ask, expectAnswers } = await foreseeing('');
  await expectAnswers(1, 2);
  await expect(ask(4)).rejects.toThrow('out of its turn');
});
