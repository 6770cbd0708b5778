// The real programs read what we write, and we read what they write.
import fc from 'fast-check';
import { expect } from 'vitest';
import { despiteRedundancy } from '../core/verdict.js';
import { polyhedra } from '../generators/arbitraries.js';
import { judgeHull } from '../oracles/hull/index.js';
import { testWith } from '../testing/peers.js';
import { family, H, solve, V } from '../testing/polyhedra.js';
import { contents, lines, SOLVER_FILES } from '../testing/solver-files.js';
import { BIN, workspace } from '../testing/workspace.js';
import { writeCdd } from './cdd-writer.js';
import { readPolyhedron } from './read.js';
import { WRITERS } from './writers/list.js';

const write = (format, input) => `${[...WRITERS[format].lines(input, () => {})].join('\n')}\n`;
const verdictOn = (input, text) => judgeHull(input, readPolyhedron(text, { answering: input }));
const PASS = { status: 'pass' };

const INPUTS = [
  H('1 1 0, -2 -1 0'),
  H('-1 0 1', '3 -1 0'),
  V('1 1/3 2'),
  V('0 1 2, 0 3 1'),
  V('1 1 5, 0 1 0'),
  V('1 0 1/2 0, 0 0 1 1', '0 1 1 0'),
  ...fc.sample(
    polyhedra({ maxDimension: 4 }).filter(({ rows }) => rows.length > 0 && rows.length <= 20),
    { seed: 3, numRuns: 20 },
  ),
];

/** With long integers from the start: without them, Normaliz 3.9 can overflow unnoticed. */
function normalizOn(space, text, goal = '') {
  space.write('a.in', text);
  expect(space.shell(`normaliz -x=1 -B ${goal} a.in`), text).toMatchObject({ code: 0 });
  return space.read('a.out');
}

testWith('normaliz')('Normaliz solves what we write, and its report is proven', () => {
  const space = workspace();
  for (const input of INPUTS) {
    const text = write('normaliz', input);
    expect(verdictOn(input, normalizOn(space, text)), text).toMatchObject(PASS);
  }
});

testWith('normaliz')('Normaliz means by its input files what we do', () => {
  const space = workspace();
  for (const [text] of SOLVER_FILES.normaliz.filter(([text]) => !/embedding/.test(text))) {
    const report = normalizOn(space, lines(text), '-s');
    expect(verdictOn(readPolyhedron(lines(text)), report), text).toMatchObject(PASS);
  }
});

testWith('polymake')('polymake solves our files, reads our PORTA files, and saves for us', () => {
  const space = workspace();
  const plain = SOLVER_FILES.polymake
    .map(([text]) => lines(text))
    .filter((t) => !/Float|^INPUT/.test(t));
  const files = [...INPUTS.map((input) => write('polymake', input)), ...plain];
  files.forEach((text, i) => void space.write(`${i}.poly`, text));
  const porta = { 'a.ieq': H('2 -1 1/3, 0 0 1', '-1 1 1'), 'a.poi': V('1 1/2 -3, 0 1 1') };
  for (const [name, input] of Object.entries(porta)) space.write(name, write('porta', input));
  space.write(
    'run.pl',
    `use application "polytope";
    for my $i (0 .. ${files.length - 1}) {
      my $p = load("$i.poly");
      $p->give($_) for qw(RAYS LINEALITY_SPACE FACETS LINEAR_SPAN);
      save($p, "$i.out.poly");
    }
    # Without PORTA itself, polymake does not set up its parser of PORTA files.
    require "$Polymake::InstallTop/apps/polytope/perllib/PortaParser.pm";
    sub Polymake::polytope::PortaParser::replace_special_paths {}
    for my $name ("a.ieq", "a.poi") {
      my $file = new Polymake::polytope::PortaParser($name);
      open my $out, ">", "$name.plain";
      my %rows = (POINTS => $file->Points, INEQUALITIES => $file->Ineq, EQUATIONS => $file->Eq);
      print $out "_application polytope\\n";
      print $out "\\n$_\\n", map { "@$_\\n" } @{$rows{$_}} for grep { @{$rows{$_}} } keys %rows;
      close $out;
    }`,
  );
  const { code, err } = space.shell('polymake --no-config --script run.pl');
  expect(code, err).toBe(0);
  files.forEach((text, i) => {
    const input = INPUTS[i] ?? readPolyhedron(text);
    expect(verdictOn(input, space.read(`${i}.out.poly`)), text).toMatchObject(PASS);
  });
  for (const [name, input] of Object.entries(porta))
    expect(judgeHull(input, solve(readPolyhedron(space.read(`${name}.plain`))))).toMatchObject(
      PASS,
    );
});

testWith('qconvex', 'qhalf')('Qhull solves what we write, and its answers are proven', () => {
  const { shell } = workspace({
    'points.txt': write('qhull', family('cyclic 7 3', 'V')),
    'halves.txt': write('qhull', H('-7 1 0 0, -7 0 1 0, 0 0 0 1/3, 19 -1 -1 -1, 9 -1 0 0')),
  });
  for (const [input, program, flags = ''] of [
    ['points.txt', 'qconvex n'],
    ['points.txt', 'qconvex FQ FV n'],
    ['points.txt', 'qconvex o'],
    ['points.txt', 'qconvex p', '--task extreme'],
    ['halves.txt', 'qhalf Fp'],
  ]) {
    const command = `${program} < ${input} | '${BIN}' verify ${input} - --float ${flags}`;
    expect(shell(command), command).toMatchObject({ code: 0, out: expect.stringMatching(/^pass/) });
  }
});

testWith('qconvex')('Qhull finds the points that we find in its free format', () => {
  const { shell } = workspace();
  for (const text of ['3|2|0 0|5 0|0.5 -3', '3 2 0 0 5 0 1 7', 'title|2 3 0 0 x 9|5 0 1|y 9|-3']) {
    const read = (content) => contents(readPolyhedron(content, { format: 'qhull' }));
    expect(read(shell('qconvex p', { input: lines(text) }).out)).toEqual(read(lines(text)));
  }
});

testWith('lrs')('the output of lrs is proven, with its options and after an overflow', () => {
  const space = workspace();
  const huge = H(
    '-351843720888111 -1 -422212465065000, 1970324836973001 1 1688849860263002, 281474976709003 1 140737488355004',
  );
  for (const input of [family('cross-polytope 3', 'H'), family('cube 3', 'V'), huge]) {
    for (const option of ['printslack', 'incidence', 'printcobasis 1\nprintslack', 'volume']) {
      space.write('a', `${writeCdd(input)}${option}\n`);
      const { out } = space.shell('lrs a 2>&1');
      if (input === huge) expect(out).toMatch(/128bit/);
      expect(despiteRedundancy(verdictOn(input, out)), out).toMatchObject(PASS);
    }
  }
});

testWith('lrs', 'cddexec_gmp')('lrs and cddlib read rows across lines as we do', () => {
  const text = lines('name|H-representation|begin 3 3|rational 0 1|0 0 0 1 7|-1 -2 end');
  const { shell } = workspace({ a: text });
  for (const command of ['lrs a', 'cddexec_gmp --rep < a'])
    expect(verdictOn(readPolyhedron(text), shell(command).out), command).toMatchObject(PASS);
});
