// What `verify` does unasked: it takes the answer for the other representation, or for a boundary.
import { at } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { pointCount, rowCount } from '../core/polyhedra/stored-rows.js';
import { accuracyOf, despiteRedundancy, explain, type Verdict } from '../core/verdict.js';
import type { Mesh } from '../formats/format.js';
import { meshOf, readPolyhedron } from '../formats/read.js';
import { surfaceOfFaces, wayOfSurface } from '../oracles/cloud/index.js';
import { orientationOf } from '../oracles/corners/orientation.js';
import { plural } from '../reports/summary.js';
import type { AnswerFile } from '../tasks/answer-files.js';
import { judgeCloudMesh } from '../tasks/cloud-verdicts.js';
import type { Subject } from '../tasks/facts/subject.js';
import { judgeRowsOf } from '../tasks/hull.js';
import type { Rules } from '../tasks/judge-answer.js';
import { judgeMesh } from '../tasks/judge-mesh.js';
import { cornersAlone, type Thinned, thinnedMesh } from '../tasks/thinning.js';

/** The verdict, and what a pass shows. */
export type Verified = [verdict: Verdict, proof: string];

const REMARKS = {
  outward: '',
  inward: '\nAll faces point inward. That is not judged without --task mesh.',
  mixed: '\nThe faces do not all point the same way. That is not judged without --task mesh.',
};

const FACINGS = ['inward', 'mixed', 'outward'] as const;

export function verifyHull(
  subject: Subject,
  { source, options }: AnswerFile,
  rules: Rules,
): Verified {
  const { input } = subject;
  const answering = { ...options, answering: input };
  const mesh = meshOf(source, answering);
  if (!mesh) return judgeRows(subject, readPolyhedron(source, answering), rules);
  const [verdict, facing] = at(options.name, () => judgeFaces(subject, mesh, rules));
  const proof = inexactProof(verdict) ?? 'proven to cover the boundary once';
  const remark = verdict.status === 'pass' ? REMARKS[facing() ?? 'outward'] : '';
  return [verdict, `${plural(mesh.faces.length, 'face')}, ${proof}${remark}`];
}

/** The verdict, and which way the faces point if that is a pass. */
function judgeFaces(
  subject: Subject,
  mesh: Mesh,
  rules: Rules,
): [Verdict, () => keyof typeof REMARKS | undefined] {
  let facing = (): keyof typeof REMARKS | undefined => undefined;
  const judgeAs = (input: Representation, thin: Mesh & Partial<Thinned>): Verdict => {
    facing = () => orientationOf(thin);
    return judgeMesh(input, thin, rules, thin.numbering);
  };
  const quick = judgeCloudMesh(subject, mesh, rules, {
    isRight(cloud, faces) {
      const surface = surfaceOfFaces(cloud, faces);
      if (surface)
        facing = () => (cloud.dimension === 3 ? FACINGS[wayOfSurface(surface) + 1] : undefined);
      return surface !== undefined;
    },
    judge: ({ input }, faces) => judgeAs(input, { points: input, faces }),
  });
  // A witness must cite the mesh's own indices, and that one has those of the input.
  const verdict =
    quick?.status === 'pass'
      ? quick
      : judgeAs(subject.fact(cornersAlone).subject.input, thinnedMesh(mesh));
  return [verdict, facing];
}

function judgeRows(
  subject: Subject,
  answer: Representation,
  { allowRedundant, budget, precision }: Rules,
): Verified {
  const verdict = judgeRowsOf(subject, answer, { precision, budget });
  const final = allowRedundant ? despiteRedundancy(verdict) : verdict;
  const accepted = final !== verdict;
  const proof = inexactProof(final) ?? `proven valid${accepted ? '' : ', minimal'} and complete`;
  return [final, `${contents(answer)}, ${proof}${accepted ? ', with redundant rows' : ''}`];
}

export function inexactProof(verdict: Verdict): string | undefined {
  return accuracyOf(verdict)?.error ? explain(verdict) : undefined;
}

function contents(answer: Representation): string {
  const [rows, points, linear] = [rowCount(answer), pointCount(answer), answer.linearity.length];
  const counts: [number, string, string?][] =
    answer.kind === 'V'
      ? [
          [points, 'point'],
          [rows - linear - points, 'ray'],
          [linear, 'line'],
        ]
      : [
          [linear, 'equation'],
          [rows - linear, 'inequality', 'inequalities'],
        ];
  const parts = counts.filter(([count]) => count > 0).map((part) => plural(...part));
  return parts.join(', ') || (answer.kind === 'V' ? 'the empty set' : 'the whole space');
}
