import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, onTestFinished, vi } from 'vitest';
import { METHODS } from '../../tasks/index.js';
import { testWith } from '../../testing/peers.js';
import { V } from '../../testing/polyhedra.js';
import { SCIENTIFIC_PYTHON, testWithScipy } from '../../testing/python.js';
import { ROOT, workspace } from '../../testing/workspace.js';
import { start } from '../competitor.js';

const test = testWith('python3');
const LIMITS = { seconds: 60, memoryMegabytes: 1000, outputMegabytes: 8 };
const POINTS = [
  [0.1, -3],
  [5e-324, 1e21],
];
const QUICK = ['--runs', '5', '--threads', '1', '--timeout', '60'];

afterEach(() => vi.unstubAllEnvs());

async function open(source, others = {}, file = 'mine.py') {
  const space = workspace({ [file]: source, ...others });
  const runner = await start({ use: space.path(file) }, LIMITS);
  onTestFinished(() => runner.close());
  return { ...runner, space, call: (task, input = POINTS) => runner.ask(task, input, LIMITS) };
}

/** The replies of a function that runs each of these bodies in turn. */
async function repliesTo(bodies, head = '') {
  const functions = bodies.map((body, i) => `def f${i}(points):\n    ${body}\n`);
  const { call } = await open(`${head}\n${functions.join('')}
calls = iter([${bodies.map((_, i) => `f${i}`)}])
def boundary(points):
    return next(calls)(points)`);
  const replies = [];
  for (const _ of bodies) replies.push(await call('boundary'));
  return replies;
}

async function expectAnswers(table, head) {
  const replies = await repliesTo(
    table.map(([expression]) => `return ${expression}`),
    head,
  );
  expect(replies.map((reply, i) => [table[i][0], reply.answer ?? reply.stderr])).toEqual(table);
}

describe('values', () => {
  test('points arrive as floats, and rows as fractions', async () => {
    const { call } = await open('boundary = facets = lambda given: repr(given)');
    expect((await call('boundary')).answer).toBe('[[0.1, -3.0], [5e-324, 1e+21]]');
    expect((await call('facets', V('1 -2/7'))).answer).toBe(
      "{'kind': 'V', 'dimension': 1, 'rows': [[Fraction(1, 1), Fraction(-2, 7)]], 'linearity': []}",
    );
  });

  test('no digit of an answer is lost', () =>
    expectAnswers(
      [
        ['0.1, 3.0, -0.0, 1e22', [`3602879701896397/${2n ** 55n}`, 3, 0, `${10n ** 22n}`]],
        ['5e-324', `1/${2n ** 1074n}`],
        ['2**53 - 1, -2**53 - 1, 10**5000', [2 ** 53 - 1, '-9007199254740993', `${10n ** 5000n}`]],
        ['Fraction(-2, 6), Decimal("0.30")', ['-1/3', '3/10']],
        ['{(4, 5)}, frozenset([6]), range(2), deque([7])', [[[4, 5]], [6], [0, 1], [7]]],
        ['{"rows": map(reversed, [[1, 2]]), "complete": True}', { rows: [[2, 1]], complete: true }],
        ['(b for b in [[0]] for b[0] in (8, 9))', [[8], [9]]],
        [
          '[Point(1, 2), Object(x=1, y=2, z=3)]',
          [
            [1, 2],
            [1, 2, 3],
          ],
        ],
        ['Mesh([Point(0, 1)], [[0]])', { vertices: [[0, 1]], faces: [[0]] }],
        ['asyncio.sleep(0, [4])', [4]],
        ['float("nan"), -float("inf"), Decimal("NaN")', ['NaN', '-Infinity', 'NaN']],
        ['object(), 1j', ['<object object>', '<complex object>']],
      ],
      `import asyncio
from collections import deque, namedtuple
from decimal import Decimal
from fractions import Fraction
from types import SimpleNamespace as Object
Point, Mesh = namedtuple("Point", "x y"), namedtuple("Mesh", "vertices faces")`,
    ));

  testWithScipy('answers may come from NumPy and shapely', () => {
    vi.stubEnv('PYTHON', SCIENTIFIC_PYTHON);
    const tenth = `13421773/${2 ** 27}`;
    const closed = [
      [0, 0],
      [2, 0],
      [0, '1/2'],
      [0, 0],
    ];
    return expectAnswers(
      [
        ['np.float32(0.1), np.array([[0.1]], "float32")', [tenth, [[tenth]]]],
        ['np.float16(0.1), np.array(2.5), np.bool_(True)', ['819/8192', '5/2', true]],
        ['np.array([2**64 - 1], "uint64"), np.int8(-3)', [[`${2n ** 64n - 1n}`], -3]],
        [
          'np.array([[1, 2], [3, 4]], ">i2").T',
          [
            [1, 3],
            [2, 4],
          ],
        ],
        [
          'np.array([0.75], np.longdouble), np.array([10**20], object)',
          [['3/4'], [`${10n ** 20n}`]],
        ],
        ['np.array([np.nan], "float32"), np.float32("inf")', [['NaN'], 'Infinity']],
        ['(b for b in [np.zeros(1)] for b[0] in (8, 9))', [[8], [9]]],
        ['shape.exterior.coords, shape.exterior, shape', [closed, closed, closed]],
        ['[Point(1, 2)], MultiPoint([(3, 4)])', [[[1, 2]], [[3, 4]]]],
        ['Polygon(shape.exterior, [shape.exterior])', [closed, closed]],
      ],
      `import numpy as np
from shapely.geometry import MultiPoint, Point, Polygon
shape = Polygon([(0, 0), (2, 0), (0, 0.5)])`,
    );
  });

  test('a changed input is noticed', async () => {
    const replies = await repliesTo([
      'return sorted(points)',
      'points.sort()',
      'points[0][1] += 1',
      'yield points.pop()',
    ]);
    expect(replies.map(({ inputChanged }) => inputChanged)).toEqual([false, true, true, true]);
  });

  test('the clock and the counters are those of the function', async () => {
    const { call, timed, language } = await open(`import time
def boundary(points, work):
    work.count("turns", 2); work.count("turns"); work.peak("depth", 4); work.peak("depth", 1)
    now[0] += 0.25
    yield []
now = [0]
time.perf_counter = lambda: now[0]`);
    expect([timed, language]).toEqual([true, 'python']);
    expect(await call('boundary')).toMatchObject({
      milliseconds: 250,
      counters: { turns: 3, depth: 4 },
    });
  });
});

describe('faults', () => {
  test('printing and reading do not touch the protocol', async () => {
    const [reply, crash] = await repliesTo(
      [
        'print("{a", end=""); libc.printf(b"b"); os.system("echo c"); return sys.stdin.read()',
        'libc.printf(b"last words"); os.abort()',
      ],
      'import ctypes, os, sys\nlibc = ctypes.CDLL(None)\nprint("loading")',
    );
    expect(reply).toMatchObject({ answer: '', stderr: '{abc' });
    expect(crash).toEqual({ status: 'crash', reason: 'killed by SIGABRT', stderr: 'last words' });
  });

  test('only a deliberate error is a refusal', async () => {
    const meant = [
      'raise ValueError("flat")',
      'raise Flat()',
      'assert not points',
      'raise Exception',
    ];
    const astray = [
      'points[9]',
      '1 / 0',
      'Fraction(1) / 0',
      'min([])',
      'a, b, c = points',
      'x += 1',
      'next(iter([]))',
      'yield next(iter([]))',
      'import no_such_module',
      'raise Missing()',
      'raise SystemExit(0)',
    ];
    const replies = await repliesTo(
      [...meant, ...astray],
      'from fractions import Fraction\nclass Flat(Exception): pass\nclass Missing(KeyError): pass',
    );
    expect(replies.filter(({ status }) => status !== 'crash')).toEqual([]);
    expect([...meant, ...astray].filter((_, i) => replies[i].refused)).toEqual(meant);
  });

  test("a crash has the user's traceback, however long its message", async () => {
    const { call } = await open('def boundary(points):\n    raise ValueError("no\\n" * 5000)');
    const { reason, stderr } = await call('boundary');
    expect(reason).toBe('ValueError: no');
    expect(stderr).toMatch(/^Traceback.*\n {2}File ".*mine\.py", line 2, in boundary\n/);
  });

  test('a NaN is malformed, and says so', () => {
    const { run } = workspace({
      'in.ext': 'V-representation\nbegin\n1 2 integer\n1 0\nend',
      'nan.py': 'def facets(given): return [[1, float("nan")]]',
    });
    expect(run('replay', 'in.ext', 'nan.py')).toMatchObject({
      code: 1,
      out: expect.stringMatching(/^malformed\n.*row 1: "NaN" is not a number/),
    });
  });

  test('a file that cannot be used is refused with the cause', async () => {
    for (const [source, cause] of [
      ['def boundary(:', /mine\.py", line 1\n[\s\S]*SyntaxError/],
      ['import scipi', /line 1[\s\S]*'scipi'\nThis ran with \/.*python.*set PYTHON/],
      ['def hull(points): pass\nfacets = []', METHODS.join(', ')],
      ['def facets(rows, dimension): pass', /facets .* cannot be called with one argument/],
      ['import sys\nsys.exit()', /exits when it is imported/],
      ['domain = {"max_rows": 3}\nboundary = len', /Did you mean "maxRows"/],
    ])
      await expect(open(source)).rejects.toThrow(cause);
    const { run } = workspace({ 'bad.py': '1 / 0' });
    expect(run('check', 'bad.py')).toMatchObject({ code: 2, err: expect.stringMatching(/line 1/) });
    expect(run('check', 'absent.py').err).toMatch(/absent\.py: cannot read it: no such file/);
  });
});

describe('loading', () => {
  const SIBLING = { 'tools.py': 'name = "tools"\ndef boundary(p): return 1\ndef facets(p): pass' };

  test('siblings are found, the script does not run, and nothing is left behind', async () => {
    const { name, call, space } = await open(
      `import dataclasses, pickle, tools
@dataclasses.dataclass
class Box: size: "int"
def boundary(points): return pickle.loads(pickle.dumps(Box(tools.boundary(points)))).size
if __name__ == "__main__": raise SystemExit(3)`,
      SIBLING,
      "it's $mine.py",
    );
    expect([name, (await call('boundary')).answer]).toEqual(["it's $mine", 1]);
    expect(space.list('.')).toEqual(["it's $mine.py", 'tools.py']);
  });

  test('a file in a package may import relatively', async () => {
    const { call } = await open(
      'from .tools import boundary',
      { 'geo/__init__.py': 'from .mine import boundary', 'geo/tools.py': SIBLING['tools.py'] },
      'geo/mine.py',
    );
    expect((await call('boundary')).answer).toBe(1);
  });

  test('an imported name is a task only where that is meant, and else the user is told', async () => {
    for (const [source, methods, remark] of [
      ['from tools import boundary', ['boundary']],
      ['from tools import *\ndef edges(p): pass', ['edges'], /facets .* only imported/],
      ['from tools import facets as faces\nedges = len', ['edges', 'faces']],
      [
        'from tools import *\n__all__ = ["facets", "edges"]\nedges = faces = len',
        ['facets', 'edges'],
      ],
      ['from tools import facets\ndef edges(a, b): pass', ['facets'], /edges .* one argument/],
    ]) {
      const runner = await open(source, SIBLING);
      expect(runner).toMatchObject({ name: 'mine', methods });
      expect(runner.remarks.join()).toMatch(remark ?? /^$/);
    }
  });

  test('the interpreter is PYTHON, a virtual environment, the first line, or python3', async () => {
    const wrapper = (mark) => `#!/bin/sh\nCHOSEN=${mark} exec python3 "$@"`;
    const marks = ['named', 'active', 'first'];
    const { path, write } = workspace();
    for (const mark of marks) {
      write(`${mark}/bin/python`, wrapper(mark));
      chmodSync(path(`${mark}/bin/python`), 0o755);
    }
    const chosen = async (line, PYTHON, VIRTUAL_ENV) => {
      vi.stubEnv('PYTHON', PYTHON).stubEnv('VIRTUAL_ENV', VIRTUAL_ENV);
      return (await open(`${line}\nimport os\nname = os.getenv("CHOSEN")\nboundary = len`)).name;
    };
    const line = `#!${path('first/bin/python')}`;
    expect(await chosen(line, path('named/bin/python'), path('active'))).toBe('named');
    expect(await chosen(line, '', path('active'))).toBe('active');
    expect(await chosen(line)).toBe('first');
    expect(await chosen('#!/usr/bin/env -S uv run --script')).toBe('mine');
    await expect(chosen('#!/nowhere/python')).rejects.toThrow(
      /was "\/nowhere\/python", from its first line\. Set PYTHON/,
    );
  });
});

describe('commands', () => {
  const RIGHT = readFileSync(join(ROOT, 'examples/monotone-chain.py'), 'utf8');

  test('a wrong file fails, and its replay passes once it is mended', () => {
    const { run, shell, write, json } = workspace({
      'hull.py': RIGHT.replace('return kept[:-1]', 'return kept[:-1][:2]'),
    });
    expect(run('check', 'hull.py', ...QUICK).code).toBe(1);
    const { verdict, replay } = json('hullcheck-out/run.json').suites[0].findings[0];
    expect([verdict.status, shell(replay).code]).toEqual(['wrong', 1]);
    write('hull.py', RIGHT);
    expect(shell(replay).code).toBe(0);
  });

  test('a benchmark times a file', () => {
    const { run, json } = workspace({ 'hull.py': RIGHT });
    const flags = ['--task', 'ring', '--sample-time', '0.01', '--timeout', '60'];
    expect(run('bench', 'hull.py', '--sweep', 'cube 2 V', ...flags).code).toBe(0);
    expect(json('hullcheck-out/run.json').cells).toMatchObject([{ status: 'pass' }]);
  });

  test('the example of the protocol passes', () => {
    const process = `python3 '${join(ROOT, 'examples/adapter.py')}'`;
    expect(workspace().run('check', '--process', process, ...QUICK).code).toBe(0);
  });
});
