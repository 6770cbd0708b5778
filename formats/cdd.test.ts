import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../core/errors.js';
import { polyhedra } from '../generators/arbitraries.js';
import { listOf, near } from '../testing/boundaries.js';
import { H, V } from '../testing/polyhedra.js';
import { readCdd } from './cdd-reader.js';
import { writeCdd } from './cdd-writer.js';

const CLEAN = 'H-representation\nlinearity 1 1\nbegin\n2 3 rational\n1 -2 1/2\n0 3 1\nend\n';
const lines = (text) => text.replaceAll('|', '\n');
const read = (text, options) => writeCdd(readCdd(lines(text), { name: 'f', ...options }));

test('what is written reads back the same', () => {
  fc.assert(
    fc.property(polyhedra(), (input) => writeCdd(readCdd(writeCdd(input))) === writeCdd(input)),
  );
});

test.each([
  [
    'a name and free text',
    'my cube|begin with this|H-representation|linearity 1 1|begin|2 3 rational|1 -2 1/2|0 3 1|end',
  ],
  ['no representation line', 'linearity 1 1|begin|2 3 rational|1 -2 1/2|0 3 1|end'],
  ['comments', '* a|# b|linearity 1 1 * c|begin|* d|2 3 rational|1 -2 1/2 # e|*f|0 3 1|end|* g'],
  ['wrapped lines', 'linearity 1|1|begin|2|3 rational|1|-2 1/2|0 3|1|end'],
  ['linearity after the matrix', 'begin|2 3 rational|1 -2 1/2|0 3 1|end|linearity 1 1'],
  ["cddlib's other word for it", 'equality 1 1|begin|2 3 rational|1 -2 1/2|0 3 1|end'],
  ['stars for the count', 'linearity 1 1|begin|***** 3 rational|1 -2 1/2|0 3 1|end'],
  ['the size beside begin', 'linearity 1 1|begin 2 3 rational|1 -2 1/2|0 3 1|end'],
  ['decimals', 'linearity 1 1|begin|2 3 real|1.0E+00 -2. .5|0.0 +3 10e-1|end'],
  ['capitals', 'h-Representation|LINEARITY 1 1|Begin|2 3 RATIONAL|1 -2 1/2|0 3 1|END'],
  [
    'odd white space',
    '|linearity\t1\u00a01||begin \r|2 3 rational\r 1\t\u22122\u00a01/2\r||0 3 1|end',
  ],
  [
    'the incidences of lrs',
    'linearity 1 1|begin|***** 3 rational|F#1 B#1 h=0 vertices/rays 2 3* : 4|1 -2 1/2|V#1 R#0|0 3 1|end',
  ],
  [
    'a restart of lrs',
    'H-representation|linearity 2 1 2|begin|***** 3 rational|9 9 9|*lrs:overflow possible|H-representation|linearity 1 1|begin|***** 3 rational|1 -2 1/2|0 3 1|end',
  ],
  [
    'a second block',
    'linearity 1 2|begin|2 3 rational|9 9 9|8 8 8|end|linearity 1 1|begin|2 3 rational|1 -2 1/2|0 3 1|end',
  ],
  [
    'a trace of lrs',
    '*debug from B#0 to B#0|linearity 1 1|begin|***** 3 rational|pivot B[7]=7|1 -2 1/2|A[0][1]=-1|0 3 1|end',
  ],
])('reads a file with %s', (_, text) => {
  expect(read(text)).toBe(CLEAN);
});

test('nonnegative adds the bounds', () => {
  expect(read('nonnegative|begin|1 3 integer|1 -1 -1|end')).toBe(
    writeCdd(H('1 -1 -1, 0 1 0, 0 0 1')),
  );
});

test.each([
  'V-representation',
  'v representation',
  'V-representation of a point',
  'V\u2013rep',
  'hull',
])('%s means points', (line) => {
  expect(readCdd(lines(`${line}|begin|1 2 integer|1 5|end`)).kind).toBe('V');
});

test('says so when it sets an option aside or scales a point', () => {
  const warnings = [];
  const text = read('V-representation|begin|1 2 integer|2 1|end|incidence|maximize 0 1', {
    warn: (w) => warnings.push(w),
  });
  expect(text).toBe(writeCdd(V('1 1/2')));
  expect(warnings).toEqual([
    'f:7: the option "maximize" is ignored',
    expect.stringMatching(/^f:4: a V row starts with neither/),
  ]);
});

describe('as an answer', () => {
  const answering = { kind: 'H', dimension: 1 };
  test.each([
    '*No feasible solution',
    'V-representation|linearity 1 1|begin|***** 2 rational|end||No feasible solution',
  ])('lrs says that the set is empty with %j', (text) => {
    expect(read(text, { answering })).toBe(lines('V-representation|begin|0 2 rational|end|'));
  });
  test('the kind and the dimension must fit the input', () => {
    expect(() => read('H-representation|begin|1 2 integer|1 1|end', { answering })).toThrow(
      /f:2: .* must be in V form/,
    );
    expect(() => read('begin|1 3 integer|1 1 1|end', { answering })).toThrow(
      /3 columns, but the input has 2/,
    );
  });
});

test.each([
  ['', /^f:1: .*empty/],
  ['hello|there', /^f:2: .*no "begin"/],
  ['begin|1 2 integer|1 1', /^f:3: .*no "end"/],
  ['begin|end', /^f:2: no line "ROWS COLUMNS/],
  ['begin|1 1 1|end', /^f:2: expected "ROWS COLUMNS/],
  ['begin|2 2 integer|1 1|end', /^f:4: .*declares 2 rows, but there are 1/],
  ['begin|1 2 integer|1 1|1 2|end', /^f:5: .*declares 1 rows, but there are 2/],
  ['begin|2 3 integer|1 1|1 2 3|end', /^f:5: the row that starts on line 3 has 2 numbers/],
  ['begin|1 2 integer|1 x|end', /^f:3: "x" is not a number/],
  ['begin|1 2 real|1 0,5|end', /^f:3: .*decimal point/],
  ['begin|1 2 rational|1 1/0|end', /^f:3: .*zero/],
  ['begin|1 2 real|1 1e999999999|end', /^f:3: .*limit/],
  [`begin|1 2 real|1 ${'9'.repeat(20_001)}|end`, /^f:3: .*limit/],
  ['begin|1000000000 2 integer|end', /^f:2: .*limit/],
  ['begin|0 5000 integer|end', /^f:2: .*limit/],
  ['begin|1 1 integer|1|end', /^f:2: .*at least 2 columns/],
  ['linearity 1 2|begin|1 2 integer|1 1|end', /^f:1: .*names row 2/],
  ['linearity 2 1|begin|1 2 integer|1 1|end', /^f:1: .*declares 2 rows, but lists 1/],
  ['linearty 1 1|begin|1 2 integer|1 1|end', /^f:1: write "linearity/],
  ['V-representation|begin|1 2 integer|-1 1|end', /^f:4: .*starts with 1/],
  ['V-representation|linearity 1 1|begin|1 2 integer|1 1|end', /^f:5: .*line/],
  ['begin|1 2 integer|1 1|end|nonnegative', /^f:5: .*before "begin"/],
  ['begin|1 2 integer|begin|1 2 integer|1 1|end', /^f:3: "begin" again/],
])('refusal %# names the line and the cause', (text, message) => {
  expect(() => read(text)).toThrow(message);
  expect(() => read(text)).toThrow(InputError);
});

test.each(['H-representation', 'V-representation', 'V-representation\nlinearity 1 1'])(
  'under %j, a line of plain numbers reads as it does with tabs, which take the slow way',
  (head) => {
    const integer = near(0, 1, 26, 31, 49, 50, 53, 64);
    const word = fc.oneof(
      { weight: 8, arbitrary: integer.map(String) },
      {
        weight: 8,
        arbitrary: fc.tuple(integer, integer).map(([p, q]) => `${p}/${q < 0n ? -q : q}`),
      },
      fc.constantFrom('-0', '007', '999999999999999', '-', '1-2', '--1', '1x', ':', '/'),
      fc.constantFrom('1/', '/2', '1/-2', '1/2/3', '0/5', '1/00', '4/2', '1//2'),
    );
    const first = fc.oneof(fc.constant('1'), fc.constantFrom('1', '0', '2', '1/1', '10'), word);
    const outcome = (line) => {
      const remarks = [];
      const warn = (remark) => remarks.push(remark);
      try {
        return [readCdd(`${head}\nbegin\n1 3 rational\n${line}\nend`, { warn }).rows, remarks];
      } catch (error) {
        return error.message;
      }
    };
    fc.assert(
      fc.property(
        first,
        fc.oneof(listOf(2, word), fc.array(word, { minLength: 1, maxLength: 3 })),
        (one, rest) => {
          const words = [one, ...rest];
          expect(outcome(words.join('  '))).toEqual(outcome(words.join('\t')));
        },
      ),
      { numRuns: 1500 },
    );
  },
);

test('a point with fractions that lrs prints again after an overflow counts once', () => {
  const matrix = (rows) => `V-representation\nbegin\n***** 3 rational\n${rows}\n`;
  const banner = '*lrs:lrslib v.7.2 2022.3.6\n';
  const text = `${banner}${matrix('1 1/2 1/3\n1 1/5 0')}${banner}${matrix('1 2/4\t1/3')}end`;
  expect(readCdd(text).rows.map((row) => row.map((x) => x.toFraction()).join(' '))).toEqual([
    '1 1/2 1/3',
    '1 1/5 0',
  ]);
});
