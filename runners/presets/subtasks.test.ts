import { expect, test } from 'vitest';
import { range } from '../../core/lists.js';
import { writeCase } from '../../formats/case-file.js';
import { Dice } from '../../generators/dice.js';
import { fromPoints, verify } from '../../library/index.js';
import { testWith } from '../../testing/peers.js';
import { H, V } from '../../testing/polyhedra.js';
import { workspace } from '../../testing/workspace.js';
import { pointsOf } from './subtasks.js';

const CLASSES = 'coplanar,flat,unbounded,redundant,unmarked-linearity,single-point';

for (const [preset, program, tasks] of [
  ['lrs', 'redund', 'extreme,volume,irredundant'],
  ['cdd', 'cddexec_gmp', 'extreme,irredundant'],
  ['cdd-float', 'cddexec', 'extreme,irredundant'],
  ['normaliz', 'normaliz', 'extreme,volume,irredundant,projection'],
]) {
  testWith(program)(`${preset} agrees with the oracles of ${tasks}`, () => {
    const space = workspace();
    const flags = ['--task', tasks, '--class', CLASSES, '--runs', '12', '--threads', '1'];
    const { code, out } = space.run('check', preset, ...flags, '--timeout', '60');
    const passed = [...out.matchAll(/^pass +\S+ +(\w+) +\d\d passed/gm)].map(([, task]) => task);
    expect({ code, tasks: passed.join() }).toEqual({ code: 0, tasks });
  });
}

testWith('redund')('redund of lrs leaves a hidden equation unmarked', () => {
  const input = H('0 1 -1, 0 -1 1');
  const { run } = workspace({ 'a.ine': writeCase({ task: 'irredundant', input }) });
  expect(run('replay', 'a.ine', '--cmd', 'redund {input}').out).toContain(
    'belongs among the equations',
  );
});

testWith('qconvex')('the volumes of Qhull pass, also far away, and not when 0.1% off', () => {
  const [dice, { shell }] = [Dice.seeded(2), workspace()];
  for (const [dimension, offset] of [
    [2, 0],
    [3, 4e6],
    [4, 1e3],
  ]) {
    const points = range(40).map(() => range(dimension).map(() => offset + dice.int(0, 1e6) / 7e4));
    const input = `${dimension} 40\n${points.map((point) => point.join(' ')).join('\n')}\n`;
    const volume = Number(shell('qconvex FS', { input }).out.trim().split(/\s+/).at(-1));
    const judge = (x) =>
      verify(fromPoints(points), x, { task: 'volume', arithmetic: 'float' }).status;
    expect([volume, volume * 1.001].map(judge)).toEqual(['pass', 'wrong']);
  }
});

test('a ray among the extreme points of a program is its fault, and no internal one', () => {
  expect(() => pointsOf(V('1 2 3, 0 1 1'))).toThrow(/has a ray or a line/);
});
