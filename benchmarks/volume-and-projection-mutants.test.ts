import { expect, test } from 'vitest';
import { isFailure } from '../core/verdict.js';
import { runCheck } from '../suites/check/run.js';
import { withDefaults } from '../suites/settings.js';
import { VOLUME_AND_PROJECTION_MUTANTS } from './volume-and-projection-mutants.js';

/** For each mutant a class that shows its fault. `npm run mutants` runs the whole default check. */
const SHOWN_BY = [
  ...['tiny', 'distant', 'many-corners', 'lattice', 'in-a-hyperplane', 'distant'],
  ...[
    'unmarked-linearity',
    'unmarked-linearity',
    'duplicates',
    'nearly-degenerate',
    'empty',
    'over-32-rows',
  ],
  ...['lattice', 'flat', 'empty', 'thin', 'large-denominators', 'flat'],
];

test.each(VOLUME_AND_PROJECTION_MUTANTS.map((object, i) => [object.name, object, SHOWN_BY[i]]))(
  '%s is caught',
  async (_, object, name) => {
    const settings = withDefaults({ runs: 12, classes: [name] });
    const { run } = await runCheck({ competitors: [{ object }], settings, acceptFailures: true });
    expect(run.suites[0].cases.some(({ status }) => isFailure(status))).toBe(true);
  },
);
