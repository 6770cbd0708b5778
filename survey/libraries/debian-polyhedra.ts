// Programs and libraries from Debian that convert between inequalities and generators.
import type { Library } from '../library.js';

/** The other tasks of these presets run the same code, and would double the time. */
const CONVERSIONS = ['--task=facets', '--task=vertices'];

export const DEBIAN_POLYHEDRA: Library[] = [
  {
    name: 'lrs',
    version: '0.71b',
    from: { debian: ['lrslib'] },
    promise: 'All computations are exact, and overflow of machine integers is checked for.',
    where: '`man lrs`',
    entries: [{ adapter: 'lrs', flags: ['--allow-redundant'] }],
  },
  {
    name: 'cddlib',
    version: '094m',
    from: { debian: ['libcdd-tools'] },
    promise:
      'Conversions in exact rationals or in doubles. It warns that the latter may give wrong answers.',
    where: 'The reference manual, "Numerical Accuracy"',
    entries: [
      { label: 'exact', adapter: 'cdd' },
      { label: 'doubles', adapter: 'cdd-float', flags: ['--allow-redundant', ...CONVERSIONS] },
    ],
    readings: [
      {
        id: 'doubles',
        title: 'In doubles it gives wrong answers',
        standing: 'limit',
        text: 'The manual warns of this, and advises the exact build.',
        explains: ({ entry }) => entry.label === 'doubles',
      },
    ],
  },
  {
    name: 'Normaliz',
    version: '3.9.4',
    from: { debian: ['normaliz'] },
    promise:
      'Users need not mind the integer type: it tries 64 bits, and starts again with unbounded integers if they overflow. A caveat calls a failure of that check possible but extremely unlikely, and advises `--BigInt` for critical work.',
    where: 'The manual, section 4.3',
    entries: [
      { label: 'default', adapter: 'normaliz', flags: CONVERSIONS },
      { label: 'BigInt', adapter: 'normaliz-bigint', flags: CONVERSIONS },
    ],
    readings: [
      {
        id: 'overflow',
        title: 'Overflow of 64 bits goes unnoticed',
        standing: 'promised',
        text: "The answer is wrong, or the program dies, on two or three rows whose numbers and whose right answer fit 64 bits. With `--BigInt` it passes. The manual's caveat allows for a failure of the check as a most unlikely event. We count this because it is no rare accident: a default check meets it many times.",
        explains: ({ entry, isSmall }) => entry.label === 'default' && !isSmall,
      },
    ],
  },
  {
    name: 'PPL',
    version: '1.2',
    from: { debian: ['libppl-dev', 'g++'] },
    promise: 'The constraints or the generators of a polyhedron, with none redundant.',
    where: 'The comments on `minimized_constraints` and `minimized_generators` in `ppl.hh`',
    entries: [{ adapter: 'survey/adapters/ppl.cpp', links: ['-lppl', '-lgmpxx', '-lgmp'] }],
  },
  {
    name: '4ti2',
    version: '1.6.9',
    from: { debian: ['4ti2', 'python3'] },
    promise:
      '`qsolve` gives the generators of a cone from a matrix of integers, with the relations `<`, `>` and `=`. It computes in 32 bits, in 64, or without bound. Neither document mentions overflow. The survey gives it numbers of 32 bits.',
    where: 'The manual, section 1.1, and `4ti2-qsolve --help`',
    entries: [
      {
        label: 'relations',
        adapter: 'survey/adapters/4ti2.py',
        constants: { PRECISION: '"arbitrary"', SLACKS: 'False' },
      },
      {
        label: '64 bits',
        adapter: 'survey/adapters/4ti2.py',
        constants: { PRECISION: '"64"', SLACKS: 'True' },
      },
      {
        label: 'unbounded integers',
        adapter: 'survey/adapters/4ti2.py',
        constants: { PRECISION: '"arbitrary"', SLACKS: 'True' },
      },
    ],
    readings: [
      {
        id: 'relations',
        title: '`qsolve` reads `<` and `>` as `=`',
        standing: 'promised',
        text: 'A file of relations, written as in the manual, gives the cone of the equations, with no message. The same system with slack variables is solved rightly.',
        explains: ({ entry, isSmall }) => entry.label === 'relations' && isSmall,
      },
      {
        id: 'overflow',
        title: 'In 64 bits it overflows without a message',
        standing: 'silent',
        text: 'Products of the input overflow, and it exits with 0 and a wrong cone. `--help` calls 64 bits the default, though the command in Debian takes unbounded integers unless it is given `-p 64`.',
        explains: ({ entry, isSmall }) => entry.label === '64 bits' && !isSmall,
      },
    ],
  },
  {
    name: 'polymake',
    version: '4.6',
    from: { debian: ['polymake'] },
    promise: 'Facets, vertices and face lattices of polytopes over the rationals.',
    where: 'The comments on `FACETS` and `VERTICES` in its rule files',
    entries: [{ adapter: 'polymake' }],
  },
];
