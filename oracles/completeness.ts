// The minor was cut from a proven incidence matrix, so the right answer is known by construction.

import type { Omission } from '../core/case.js';
import type { Certificate, Incidences } from '../core/polyhedra/incidences.js';
import { checkCertificate } from '../core/polyhedra/pulling-complex.js';
import { PASS, type Verdict, wrong } from '../core/verdict.js';
import { Counters } from '../core/work.js';
import { indexList } from './listing.js';

export function judgeCompleteness(
  minor: Incidences,
  omitted: Omission,
  complete: boolean,
  certificate?: Certificate,
): Verdict {
  const lacking = (['vertices', 'facets'] as const)
    .filter((what) => omitted[what].length > 0)
    .map((what) => `the ${what} ${indexList(omitted[what])}`);
  const matrix = `the minor ${minor.facets.slice(0, 20).map(indexList).join(' ')}${minor.facets.length > 20 ? ' ...' : ''} in dimension ${minor.dimension}`;
  if (complete && lacking.length > 0) {
    return wrong({
      type: 'missing',
      message: `${matrix} is called complete, but lacks ${lacking.join(' and ')} of the polytope`,
    });
  }
  if (!complete && lacking.length === 0) {
    return wrong({
      type: 'false-alarm',
      message: `${matrix} is called incomplete, but is the whole incidence matrix of the polytope`,
    });
  }
  if (!certificate || checkCertificate(minor, certificate, new Counters())) return PASS;
  const why =
    certificate.type === 'no-facet'
      ? 'Algorithm B does find a facet, however it breaks its ties'
      : `${indexList(certificate.ridge)} is not a ridge in exactly one facet`;
  return wrong({
    type: 'certificate',
    message: `the certificate does not hold for the pulling complex of ${matrix}: ${why}`,
  });
}
