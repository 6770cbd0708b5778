import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeCdd } from '../../formats/cdd-writer.js';
import { HULL_CLASSES } from '../../generators/classes/index.js';
import { testWith } from '../../testing/peers.js';
import { family, H, V } from '../../testing/polyhedra.js';
import { BIN, ROOT, workspace } from '../../testing/workspace.js';
import { qhull } from './qhull.js';

const EACH_CLASS = ['--runs', String(HULL_CLASSES.length)];
const passed = { code: 0, out: expect.stringMatching(/^Passed: \d{2,} passed/m) };

for (const [preset, program] of [
  ['lrs', 'lrs'],
  ['cdd', 'cddexec_gmp'],
  ['normaliz-bigint', 'normaliz'],
  ['polymake', 'polymake'],
]) {
  testWith(program)(`${preset} passes on every input class`, () => {
    expect(
      workspace().run('check', preset, '--task', 'facets,vertices', ...EACH_CLASS),
    ).toMatchObject(passed);
  });
}

testWith('normaliz')('normaliz passes on the classes with small numbers', () => {
  expect(
    workspace().run('check', 'normaliz', '--task', 'facets,vertices', '--runs', '20'),
  ).toMatchObject(passed);
});

const FILES = {
  empty: writeCdd(H('-1 1 0, 0 -1 0')),
  nothing: writeCdd(H('-1 0 0')),
  point: writeCdd(V('1 1/2 3')),
  cone: writeCdd(H('0 1 0 0, 0 1 1 0')),
  overflow: writeCdd(family('cyclic 14 10', 'V')),
  incidence: `${writeCdd(family('cross-polytope 3', 'H'))}incidence\nprintcobasis\n`,
  traced: `${writeCdd(family('cube 3', 'V'))}debug 0 0\n`,
};

for (const [program, command] of [
  ['lrs', 'lrs FILE'],
  ['cddexec_gmp', 'cddexec_gmp --rep < FILE'],
]) {
  testWith(program)(`verify takes the unedited output of ${program}`, () => {
    const { shell } = workspace(FILES);
    const codes = Object.keys(FILES).map((file) => [
      file,
      shell(`${command.replace('FILE', file)} | '${BIN}' verify ${file} -`).code,
    ]);
    expect(codes).toEqual(Object.keys(FILES).map((file) => [file, 0]));
  });
}

testWith('lrs')('a ray that lrs repeats is redundant, except through the preset', () => {
  const { run } = workspace({ strip: writeCdd(H('0 -1 0, 0 0 1, 1 1 0')) });
  const raw = ['replay', 'strip', '--cmd', 'lrs {input}'];
  expect(
    [run(...raw), run(...raw, '--allow-redundant'), run('replay', 'strip', 'lrs')].map(
      ({ code }) => code,
    ),
  ).toEqual([1, 0, 0]);
});

testWith('qhull')(
  'qhull passes within the allowance, and --strict shows where it is not exact',
  () => {
    const space = workspace({
      'corpus/spike.ext': writeCdd(V('1 0 0, 1 0 1, 1 1 1, 1 1000000000 0')),
    });
    expect(space.run('check', 'qhull', '--task', 'facets', '--runs', '40')).toMatchObject(passed);
    const onSpike = ['check', 'qhull', '--runs', '0', '--corpus', 'corpus'];
    expect(space.run(...onSpike)).toMatchObject({
      code: 0,
      out: expect.stringContaining('(corpus: 1e-9, where 1000 is allowed)'),
    });
    expect(space.run(...onSpike, '--strict').code).toBe(1);
  },
);

testWith('cddexec')(
  'cddlib in floating point is right on plain input, and silently wrong on a long interval',
  () => {
    const { run } = workspace({
      long: writeCdd(V('1 16777216, 1 0')),
      steep: writeCdd(H('0 2147483649 1, 2 0 -1, 1 -256 0')),
    });
    expect(
      run(
        'check',
        'cdd-float',
        '--task',
        'facets',
        '--class',
        'lattice,symmetric,flat',
        '--integer-bits',
        '8',
        '--runs',
        '12',
      ),
    ).toMatchObject(passed);
    expect(run('replay', 'long', 'cdd-float')).toMatchObject({
      code: 1,
      out: expect.stringContaining('beyond the facet 16777216 - x1 >= 0'),
    });
    expect(run('replay', 'steep', 'cdd-float').out).toContain(
      'Cause: Error: Numerical inconsistency',
    );
  },
);

testWith('qconvex')('qhull answers every task on points', () => {
  const { code, out } = workspace().run(
    'check',
    'qhull',
    '--class',
    'random,lattice',
    '--runs',
    '6',
  );
  expect([code, out.match(/(?<=^pass +qhull +)\w+/gm)]).toEqual([
    0,
    ['boundary', 'ring', 'mesh', 'extreme', 'delaunay', 'voronoi', 'volume'],
  ]);
});

test("Qhull's mark for a centre at infinity is no Voronoi vertex", () => {
  const { read } = qhull.invoke('voronoi', [[0, 0]]);
  expect(read('2\n2\n-10.101 -10.101\n-10.101 3\n')).toEqual([['-10.101', '3']]);
});

test('npm quickhull3d 3.1.2 is found to leave a hole in a needle', () => {
  const { run } = workspace({
    needle: writeCdd(V('1 1125899906842624 0 0, 1 0 1 0, 1 0 0 1, 1 0 0 0')),
  });
  const example = join(ROOT, 'examples/quickhull3d.mjs');
  expect(run('check', example, '--runs', '12')).toMatchObject(passed);
  expect(run('replay', 'needle', example)).toMatchObject({
    code: 1,
    out: expect.stringContaining('the surface is not closed'),
  });
});

test('npm convex-hull 1.0.3 is found to return nothing for a full-dimensional input', () => {
  const { code, out } = workspace().run(
    'check',
    join(ROOT, 'examples/convex-hull.mjs'),
    '--runs',
    '28',
  );
  expect(code).toBe(1);
  expect(out).toMatch(/has 5 rows in dimension 3[\s\S]*Witness: the answer is empty/);
});

test("Yang's Theorem 2.1(c) as printed is refuted, from dimension 4 on", () => {
  const example = join(ROOT, 'examples/yang-as-printed.mjs');
  expect(workspace().run('check', example, '--runs', '14')).toMatchObject({
    code: 1,
    out: expect.stringMatching(/in dimension 4[\s\S]*is no facet/),
  });
  expect(workspace().run('check', example, '--max-dimension', '3', '--runs', '21')).toMatchObject(
    passed,
  );
});

test('a missing program is named with its package', () => {
  const { code, err } = workspace().shell(
    `PATH=/nowhere '${process.execPath}' '${BIN}' check qhull`,
  );
  expect({ code, err }).toEqual({ code: 2, err: expect.stringContaining('qhull-bin') });
});
