// What a worker does with the job of a split search.

import { arrangementForest } from '../../algorithms/avis-fukuda/arrangement.js';
import { type Forest, type Subtree, SubtreeSearch } from '../../algorithms/avis-fukuda/subtrees.js';
import { type IntegerRow, primitiveRow } from '../../core/arithmetic/integer-row.js';
import { isAnswerRow, type Reduction, reduce } from '../../core/polyhedra/reduction.js';
import { opposite, type Representation } from '../../core/polyhedra/representation.js';
import type { Work } from '../../core/work.js';
import { CddBytes } from '../../formats/cdd-bytes.js';
import { readCdd } from '../../formats/cdd-reader.js';
import { type Found, JobWork, type Problem } from './search-job.js';
import { exploreSubtrees, type SubtreesJob } from './subtrees.js';
import { doShare, type ShareJob } from './vertex-shares.js';

export type SearchJob = SubtreesJob | ShareJob;

/** All that is worked out once for the jobs of one problem. */
class Setup {
  private readonly input: Representation;
  private readonly reduction: Reduction | undefined;
  private readonly lines: CddBytes;
  private forest: Forest | undefined;

  constructor(readonly problem: Problem) {
    this.input = readCdd(problem.input);
    this.reduction = problem.task === 'hull' ? reduce(this.input) : undefined;
    this.lines = new CddBytes(opposite(this.input.kind));
  }

  run(job: SearchJob): Found {
    const { reduction, lines } = this;
    const [kind, work] = [opposite(this.input.kind), new JobWork()];
    const [solutions, rest] = this.begin(job, work);
    // A job that ended in an error may have left some.
    lines.take();
    let rows = 0;
    for (const solution of solutions) {
      const row = reduction ? reduction.lift(solution) : primitiveRow(solution);
      if (!isAnswerRow(kind, row)) continue;
      lines.add(row);
      rows++;
    }
    return {
      ...rest,
      text: lines.take(),
      rows,
      counters: work.sums.totals,
      peaks: work.peaks.totals,
    };
  }

  /** The second part is complete once the first has been read. */
  private begin(job: SearchJob, work: Work): [Iterable<IntegerRow>, object] {
    const { reduction } = this;
    if (job.task === 'hull' && !reduction)
      throw new Error('there is nothing to search in an empty polyhedron');
    if (job.type === 'share') return doShare((reduction as Reduction).cone, job, work);
    this.forest ??= reduction
      ? new SubtreeSearch(reduction.cone, job.algorithm === 'avis-fukuda-lex')
      : arrangementForest(this.input);
    const unexplored: Subtree[] = [];
    return [this.forest ? exploreSubtrees(this.forest, job, unexplored, work) : [], { unexplored }];
  }
}

export class SearchWorker {
  private last: Setup | undefined;

  /** The text of a result lasts until the next job begins. */
  run(job: SearchJob): Found {
    const keys = ['task', 'algorithm', 'input'] as const;
    if (!this.last || keys.some((key) => this.last?.problem[key] !== job[key]))
      this.last = new Setup(job);
    return this.last.run(job);
  }
}
