import { expect, test } from 'vitest';
import { runCheck } from '../suites/check/run.js';
import { withDefaults } from '../suites/settings.js';
import { DELAUNAY_MUTANTS } from './delaunay-mutants.js';

/** For each mutant a class that shows its fault. `npm run mutants` runs the whole default check. */
const SHOWN_BY = {
  'both-diagonals': 'grid',
  'crowded-circle-left-open': 'co-spherical',
  'small-super-triangle': 'slender',
  'welds-close-sites': 'close-sites',
  'drops-both-copies': 'repeated-sites',
  'skips-sites-on-first-edge': 'lattice',
  'byte-indices': 'mid-sized',
  'drops-slivers-in-space': 'slender',
  'clips-far-vertices': 'slender',
  'three-nearest-sites-only': 'co-spherical',
  'merges-vertices-by-text': 'tiny',
  'squares-before-subtracting': 'distant',
  'vertex-between-copies': 'repeated-sites',
  'zero-is-no-vertex': 'co-spherical',
};

test.each(DELAUNAY_MUTANTS.map((object) => [object.name, object]))(
  '%s is caught',
  async (name, object) => {
    const settings = withDefaults({
      runs: name === 'byte-indices' ? 2 : 10,
      classes: [SHOWN_BY[name]],
    });
    const { run } = await runCheck({ competitors: [{ object }], settings, acceptFailures: true });
    expect(run.suites[0].cases.map(({ status }) => status)).toContain('wrong');
  },
);
