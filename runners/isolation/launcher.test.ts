import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { workspace } from '../../testing/workspace.js';
import { canLaunch } from './launcher.js';
import { Sandbox } from './sandbox.js';
import { Supervised } from './supervised.js';

function runner(launches) {
  const sandbox = new Sandbox({ launches });
  onTestFinished(() => sandbox.dispose());
  return async (command, seconds = 60, input = '/dev/null') => {
    const running = new Supervised(sandbox, command, { input });
    let out = '';
    running.streams.stdout.setEncoding('utf8').on('data', (text) => {
      out += text;
    });
    const limits = { seconds, memoryMegabytes: Infinity, outputMegabytes: 9 };
    const exit = await running.within(limits, running.ended);
    const end = exit.status ?? (exit.value.code === 0 ? 'ok' : running.crash(exit.value).reason);
    return { out, err: running.stderr, end };
  };
}

function isGone(pid) {
  try {
    return /\) Z /.test(readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'));
  } catch (error) {
    return pid !== '' && ['ENOENT', 'ESRCH'].includes(error.code);
  }
}

const gone = (pid) => vi.waitFor(() => expect(isGone(pid)).toBe(true), { timeout: 20_000 });

describe.runIf(canLaunch()).each([
  ['by the launcher', true],
  ['directly', false],
])('a command that is started %s', (_, launches) => {
  test.each([
    [`printf '%s|' 'é \\ "a"' "$#" '\n $x'`, 'é \\ "a"|0|\n $x|', '', 'ok'],
    ['echo a > /dev/stdout; echo b > /dev/stderr; exit 9', 'a\n', 'b', 'exited with status 9'],
    ['kill 0', '', '', 'killed by SIGTERM'],
    ['kill -INT $$', '', '', 'killed by SIGINT'],
    ['grep SigIgn /proc/self/status', `SigIgn:\t${'0'.repeat(16)}\n`, '', 'ok'],
    ['setsid sh -c "sleep 0.2; echo late"', 'late\n', '', 'ok'],
    ['(sleep 0.2; kill -CONT $$) & kill -STOP $$; echo on', 'on\n', '', 'ok'],
    ['rm "$TMPDIR"/*; echo tidy', 'tidy\n', '', 'ok'],
    ['head -c 200000 /dev/zero', '\0'.repeat(200000), '', 'ok'],
  ])('may do %j, and the next is not disturbed', async (command, out, err, end) => {
    const run = runner(launches);
    expect(await run(command)).toEqual({ out, err, end });
    expect(await run('echo next')).toEqual({ out: 'next\n', err: '', end: 'ok' });
  });

  test('reads a file with any name', async () => {
    const name = ' a\\b\n$(é) ';
    const { path } = workspace({ [name]: 'rows' });
    expect((await runner(launches)('cat', 60, path(name))).out).toBe('rows');
  });

  test('gets the environment, and no start-up file of bash runs', async () => {
    const { path } = workspace({ rc: 'echo 7; exit' });
    onTestFinished(() => vi.unstubAllEnvs());
    for (const [name, value] of Object.entries({ BASH_ENV: path('rc'), TMOUT: '0.01' }))
      vi.stubEnv(name, value);
    const run = runner(launches);
    expect((await run('echo $BASH_ENV $TMOUT')).out).toBe(`${path('rc')} 0.01\n`);
  });

  test('loses its process group when it ends, even what has dropped its environment', async () => {
    const { out, end } = await runner(launches)('env -i sleep 99 >&- 2>&- 4>&- & echo $!');
    expect(end).toBe('ok');
    await gone(out);
  });

  test('loses it after a timeout too, and the next sees nothing of its output', async () => {
    const run = runner(launches);
    const hang = 'env -i sh -c "while :; do echo more >&2; sleep 0.01; done" & echo $!; wait';
    const { out, end } = await run(hang, 0.5);
    expect(end).toBe('timeout');
    expect(await run('echo next')).toEqual({ out: 'next\n', err: '', end: 'ok' });
    await gone(out);
  });
});

test.runIf(canLaunch())('one launcher starts every command, and another once it dies', async () => {
  const run = runner(true);
  const parent = async () => (await run('echo $PPID')).out;
  const first = await parent();
  expect([await parent(), Number(first) === process.pid]).toEqual([first, false]);
  const { out, end } = await run('echo $$; kill -9 $PPID; sleep 99');
  expect(end).toBe('killed by SIGKILL');
  await gone(out);
  expect(await parent()).toMatch(/^\d+\n$/);
});
