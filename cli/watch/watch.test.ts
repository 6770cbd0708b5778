import { expect, test } from 'vitest';
import { testWith } from '../../testing/peers.js';
import { BIN, importFromBuild, workspace } from '../../testing/workspace.js';

function withLargeAnswer() {
  const space = workspace();
  space.write('big.ext', space.run('generate', 'cyclic', '60', '20').out);
  return space;
}

test('a heap that runs out ends in a message, and as inconclusive', () => {
  const env = { NODE_OPTIONS: '--max-old-space-size=40' };
  const { code, out, err } = withLargeAnswer().runWith(
    { env },
    'solve',
    'big.ext',
    '--algorithm',
    'beneath-beyond',
  );
  expect([code, out]).toEqual([3, '']);
  expect(err).toMatch(
    /^hullcheck: out of memory at \d+ MB, so solve has no result\. .*avis-fukuda-lex.*\n$/,
  );
});

test('so does memory outside the heap', () => {
  const space = workspace({
    'greedy.cjs': 'for (const held = []; ; ) held.push(Buffer.alloc(2 ** 20, 1));',
    'watch.mjs': `${importFromBuild('watch', 'cli/watch/watcher.js')}watch('./greedy.cjs', ['verify'], 200);`,
  });
  const { code, err } = space.shell('node watch.mjs');
  expect([code, err]).toEqual([
    3,
    expect.stringMatching(/out of memory at \d+ MB, so verify has no result\n$/),
  ]);
});

testWith('python3')('a terminal shows the time, the memory and the counts of a long run', () => {
  const space = withLargeAnswer();
  space.write(
    'terminal.py',
    `import os, pty, sys
pid, terminal = pty.fork()
if pid == 0:
    os.environ['TERM'] = 'xterm'
    os.execv(sys.argv[1], sys.argv[1:])
seen = b''
while b'bases' not in seen:
    seen += os.read(terminal, 1000)
os.kill(pid, 9)
sys.stdout.buffer.write(seen)`,
  );
  const { out } = space.shell(
    `python3 terminal.py ${BIN} solve big.ext --algorithm avis-fukuda-lex`,
  );
  expect(out.split('\r\x1b[K').at(-1)).toMatch(/^solve: \d+ s, \d+ MB, [\d,]+ bases/);
});
