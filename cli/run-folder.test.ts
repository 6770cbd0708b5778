// What becomes of records where runs share a folder, or find no room in it.
import { existsSync, readFileSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, hullModule, ROOT, workspace } from '../testing/workspace.js';

const OUT = 'hullcheck-out';
const BENCHMARK = readFileSync(`${ROOT}testing/stored/v1/bench-run.json`, 'utf8');
const MODULES = {
  'right.mjs': hullModule('facets: solve'),
  'wrong.mjs': hullModule("name: 'wrong', facets: () => []"),
};
const check = (name) => ['check', `${name}.mjs`, '--runs', '2', '--threads', '1'];
const testWithFullDevice = test.runIf(existsSync('/dev/full'));

test('a check moves a benchmark out of its way, and replaces only a run that it repeats', () => {
  const space = workspace({
    ...MODULES,
    [`${OUT}/run.json`]: BENCHMARK,
    [`${OUT}/report.csv`]: 'times',
    [`${OUT}/run.json.lock`]: '',
  });
  // As a run that was killed leaves it.
  utimesSync(space.path(`${OUT}/run.json.lock`), 0, 0);
  const { code, err } = space.run(...check('right'));
  const [, aside] = /held the benchmark of .*, which is now in (.*)/.exec(err) ?? [];
  expect({ code, aside }).toEqual({ code: 0, aside: expect.stringContaining('earlier') });
  expect([space.read(`${aside}/run.json`), space.read(`${aside}/report.csv`)]).toEqual([
    BENCHMARK,
    'times',
  ]);
  expect(space.run(...check('right')).err).toMatch(/replaces that of the check of .* repeats/);
  expect(space.list(OUT)).toEqual(['earlier', 'junit.xml', 'report.html', 'report.md', 'run.json']);
  expect(space.list(`${OUT}/earlier`)).toHaveLength(1);
});

test('a benchmark keeps a check, and a report keeps a file that it cannot read', () => {
  const space = workspace({ ...MODULES, 'bench.json': BENCHMARK, 'other/run.json': 'mine' });
  space.run(...check('right'));
  const record = space.read(`${OUT}/run.json`);
  space.run('bench', 'right.mjs', '--sweep', 'cube 2..2 V', '--sample-time', '0.01');
  const [aside] = space.list(`${OUT}/earlier`);
  expect(space.read(`${OUT}/earlier/${aside}/run.json`)).toBe(record);
  expect(space.list(OUT)).not.toContain('junit.xml');
  for (const from of ['bench.json', 'other']) space.run('report', from, '--out', 'other');
  const kept = space
    .list('other/earlier')
    .map((name) => space.read(`other/earlier/${name}/run.json`));
  expect(kept).toEqual(['mine']);
});

test('two runs at once leave two whole sets of files', async () => {
  const waitsFor = (own, other) =>
    `import { existsSync, writeFileSync } from 'node:fs';
    ${hullModule(`name: '${own}', async facets(input) {
      writeFileSync('${own}', '');
      while (!existsSync('${other}')) await new Promise((wake) => setTimeout(wake, 10));
      return solve(input);
    }`)}`;
  const space = workspace({ 'a.mjs': waitsFor('abc', 'xyz'), 'b.mjs': waitsFor('xyz', 'abc') });
  const runs = ['a', 'b'].map((name) => space.start(...check(name), '--timeout', '100').exit);
  expect(await Promise.all(runs)).toEqual([0, 0]);
  const folders = [OUT, ...space.list(`${OUT}/earlier`).map((name) => `${OUT}/earlier/${name}`)];
  const names = folders.map((folder) =>
    ['run.json', 'junit.xml', 'report.html', 'report.md']
      .map((file) => /\b(abc|xyz)\b/.exec(space.read(`${folder}/${file}`))[0])
      .join(),
  );
  expect(names.sort()).toEqual(['abc,abc,abc,abc', 'xyz,xyz,xyz,xyz']);
});

test.each([
  ['wrong', 1, /Witness: .*Failed: .*failures\/facets-\w+.ext: cannot write it: file too large/s],
  ['right', 2, /Passed: .*run.json: cannot write it: file too large/s],
])(
  'with no room, the verdict on a %s module comes before the name of the file',
  (name, code, text) => {
    const space = workspace(MODULES);
    const result = space.shell(`ulimit -f 0; ${BIN} ${check(name).join(' ')} 2>&1`);
    expect(result).toMatchObject({ code, out: expect.stringMatching(text) });
    expect(result.out).not.toContain('Saved as');
    expect(space.shell(`find ${OUT} -type f`).out).toBe('');
  },
);

test('a benchmark with no room prints its times', () => {
  const command = `${BIN} bench right.mjs --sweep 'cube 2..2 V' --sample-time 0.01`;
  expect(workspace(MODULES).shell(`ulimit -f 1; ${command} 2>&1`)).toMatchObject({
    code: 2,
    out: expect.stringMatching(/ ms.*cannot write it: file too large/s),
  });
});

testWithFullDevice('a full stdout or stderr loses neither the record nor the exit code', () => {
  const space = workspace(MODULES);
  expect(space.shell(`${BIN} ${check('right').join(' ')} 2>/dev/full`).code).toBe(0);
  expect(space.shell(`${BIN} ${check('wrong').join(' ')} >/dev/full`)).toMatchObject({
    code: 1,
    err: expect.stringMatching(/the verdict is "fail".*output: cannot write it: no space left/s),
  });
  expect(space.json(`${OUT}/run.json`).suites[0].implementation).toBe('wrong');
});
