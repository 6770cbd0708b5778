import { existsSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { V } from '../../testing/polyhedra.js';
import { hullModule, workspace } from '../../testing/workspace.js';
import { start } from '../competitor.js';
import { markedProcesses } from './process-table.js';

const LIMITS = { seconds: 60, memoryMegabytes: 300, outputMegabytes: 2 };
const [POINT, SEGMENT] = [V('1 0'), V('1 0, 1 1')];
const ANSWER = "printf 'begin\\n2 2 integer\\n0 1\\n1 -1\\nend\\n'";
const hasProc = existsSync('/proc/self/environ');

async function started(competitor) {
  const runner = await start(competitor, LIMITS);
  onTestFinished(() => runner.close());
  return runner;
}

describe('a module', () => {
  test.each([
    ['loops', 'for (;;);', 'timeout', /no answer within/],
    ['never resolves', 'await new Promise(() => {});', 'timeout', /no answer within/],
    ['exits', 'process.exit(0);', 'crash', /status 0/],
    ['throws', 'throw new RangeError("boom");', 'crash', /RangeError: boom/],
    ['aborts', 'process.abort();', 'crash', /SIGABRT/],
    ['recurses', 'const f = () => f() + 1; f();', 'crash', /call stack/],
    ['floods', 'for (;;) console.log("x".repeat(9999));', 'malformed', /more than 2 MB/],
    [
      'fills the heap',
      'for (const kept = []; ; ) kept.push(new Array(1e6).fill(0.5));',
      'crash',
      /out of memory/,
    ],
    ...(hasProc
      ? [
          [
            'fills buffers',
            'for (const kept = []; ; ) kept.push(Buffer.alloc(1e6, 1));',
            'crash',
            /out of memory/,
          ],
        ]
      : []),
  ])(
    'that %s gets a verdict, and the next case a working process',
    async (_, code, status, reason) => {
      const { path } = workspace({
        'm.mjs': hullModule(
          `async facets(input) { if (input.rows.length === 1) { ${code} } return solve(input); }`,
        ),
      });
      const runner = await started({ use: path('m.mjs') });
      const reply = await runner.ask('facets', POINT, {
        ...LIMITS,
        seconds: status === 'timeout' ? 0.3 : 60,
      });
      expect(reply).toMatchObject({ status, reason: expect.stringMatching(reason) });
      expect((await runner.ask('facets', SEGMENT, LIMITS)).status).toBe('answered');
    },
  );

  test('that throws is reported with what it printed just before', async () => {
    const { path } = workspace({
      'm.mjs': hullModule('facets() { console.error("last words"); throw new Error("boom"); }'),
    });
    const runner = await started({ use: path('m.mjs') });
    for (let call = 0; call < 200; call++) {
      const reply = runner.ask('facets', SEGMENT, LIMITS);
      // Both pipes fill while this process is busy.
      if (call % 2) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
      expect((await reply).stderr.match(/last words/g)).toHaveLength(1);
    }
  });

  test('may print what it likes', async () => {
    const { path } = workspace({
      'm.mjs': hullModule('facets(input) { console.log("{debug"); return solve(input); }'),
    });
    expect(
      (await (await started({ use: path('m.mjs') })).ask('facets', SEGMENT, LIMITS)).status,
    ).toBe('answered');
  });
});

describe('a command', () => {
  test.each([
    ['while :; do :; done', 'timeout', /no answer/],
    ['echo trouble >&2; exit 3', 'crash', /status 3/],
    [`${ANSWER}; exit 1`, 'crash', /status 1/],
    ['kill -SEGV $$', 'crash', /SIGSEGV/],
    ['yes', 'malformed', /more than 2 MB/],
    ['yes >&2', 'malformed', /more than 2 MB/],
    ['true', 'malformed', /empty/],
    ['cat', 'malformed', /must be in H form/],
  ])('%s gives %s', async (cmd, status, reason) => {
    const reply = await (await started({ cmd })).ask('facets', SEGMENT, {
      ...LIMITS,
      seconds: status === 'timeout' ? 0.3 : 60,
    });
    expect(reply).toMatchObject({ status, reason: expect.stringMatching(reason) });
    if (cmd.includes('trouble')) expect(reply.stderr).toBe('trouble');
  });

  test('with a zero byte is refused', async () => {
    await expect(start({ cmd: 'cat\0x' }, LIMITS)).rejects.toThrow('holds a zero byte');
  });

  test.each([
    'grep -q begin /dev/stdin',
    'grep -q begin {input}',
    'grep -q begin "{input}"',
    'true & wait',
  ])('may do %s, and write to /dev/stdout', async (cmd) => {
    const reply = await (await started({ cmd: `${cmd} && ${ANSWER} > /dev/stdout` })).ask(
      'facets',
      SEGMENT,
      LIMITS,
    );
    expect(reply.answer.rows).toHaveLength(2);
  });
});

describe.runIf(hasProc)('no process is left behind', () => {
  const markOf = () => `LEFT_${process.pid}_${Math.floor(performance.now() * 1000)}`;
  const gone = (mark) =>
    vi.waitFor(() => expect(markedProcesses(`${mark}=`)).toEqual([]), { timeout: 20_000 });
  const up = (mark) =>
    vi.waitFor(() => expect(markedProcesses(`${mark}=`)).not.toEqual([]), { timeout: 20_000 });

  test.each([
    ['after an answer', (mark) => `${mark}=1 sleep 99 & ${ANSWER}`, 'answered'],
    ['after a timeout', (mark) => `trap '' TERM; ${mark}=1 sleep 99 & wait`, 'timeout'],
    [
      'that has left the group',
      (mark) => `${mark}=1 setsid sleep 99 & sleep 0.2; ${ANSWER}`,
      'answered',
    ],
    [
      'that is a daemon',
      (mark) => `${mark}=1 setsid sleep 99 >/dev/null 2>&1 4>&- & sleep 0.2; ${ANSWER}`,
      'answered',
    ],
  ])('%s', async (_, command, status) => {
    const mark = markOf();
    const runner = await start({ cmd: command(mark) }, LIMITS);
    expect(
      (await runner.ask('facets', SEGMENT, { ...LIMITS, seconds: status === 'timeout' ? 0.3 : 60 }))
        .status,
    ).toBe(status);
    await runner.close();
    await gone(mark);
  });

  test.each(['SIGINT', 'SIGKILL'])('when hullcheck gets %s', async (signal) => {
    const mark = markOf();
    const { child, exit } = workspace().start('check', '--cmd', `${mark}=1 sleep 99`);
    await up(mark);
    child.kill(signal);
    expect(await exit).toBe(signal === 'SIGINT' ? 130 : null);
    await gone(mark);
  });
});
