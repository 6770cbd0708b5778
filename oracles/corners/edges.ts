// Whether faces close up with one orientation: each edge is run as often one way as the other.
// This asks nothing of a face's plane, so it holds for slivers too.
import type { Vector } from '../../core/arithmetic/vectors.js';
import { nullspace } from '../../core/linear/linear-algebra.js';
import { groupBy, pick, range } from '../../core/lists.js';
import { type Verdict, wrong } from '../../core/verdict.js';
import { edgesOf, type Outline } from './outline.js';

export interface OpenEdge {
  ends: [from: number, to: number];
  /** How many more times it is run this way than back. */
  surplus: number;
}

/** The points are distinct. An edge may be met by its parts, if they lie on it exactly. */
export function openEdges(
  loops: readonly (readonly number[])[],
  points: readonly Vector[],
): OpenEdge[] {
  const count = points.length;
  const balance = new Map<number, number>();
  for (const loop of loops) {
    for (const [from, to] of edgesOf(loop)) {
      const key = Math.min(from, to) * count + Math.max(from, to);
      const surplus = (balance.get(key) ?? 0) + Math.sign(to - from);
      if (surplus === 0) balance.delete(key);
      else balance.set(key, surplus);
    }
  }
  const left = Array.from(balance, ([key, surplus]): OpenEdge => {
    const [low, high] = [Math.floor(key / count), key % count];
    return { ends: surplus > 0 ? [low, high] : [high, low], surplus: Math.abs(surplus) };
  });
  const lines = groupBy(left, ({ ends }) =>
    nullspace(points[0].length, pick(points, ends)).join(' '),
  );
  return [...lines.values()]
    .filter((edges) => !cancel(edges))
    .sort((a, b) => a.length - b.length)
    .flat();
}

/** Edges on one line cancel exactly when their ends do. */
function cancel(edges: readonly OpenEdge[]): boolean {
  const flow = new Map<number, number>();
  for (const { ends, surplus } of edges) {
    flow.set(ends[0], (flow.get(ends[0]) ?? 0) - surplus);
    flow.set(ends[1], (flow.get(ends[1]) ?? 0) + surplus);
  }
  return [...flow.values()].every((net) => net === 0);
}

/** `open` is not empty. */
export function notClosed(outline: Outline, open: readonly OpenEdge[]): Verdict {
  const { loops } = outline;
  const { ends } = open.find(({ surplus }) => surplus > 1) ?? open[0];
  const running = (edge: readonly number[]): number[] =>
    range(loops.length).filter((face) =>
      edgesOf(loops[face]).some(([from, to]) => from === edge[0] && to === edge[1]),
    );
  const [along, back] = [running(ends), running(ends.toReversed())];
  // The face with the most open edges is the likeliest to be at fault.
  const keys = new Set(open.map((edge) => String(edge.ends)));
  const blame = (face: number): number =>
    edgesOf(loops[face]).filter((edge) => keys.has(String(edge))).length / loops[face].length;
  const [first, second] = along.sort((a, b) => blame(b) - blame(a));
  const fault = (type: string, message: string): Verdict =>
    wrong({ type, message, tight: outline.indices(loops[first]).map((i) => i + 1) });
  const runs = `${outline.name(first)} runs ${outline.edge(ends)}`;
  if (second === undefined && back.length === 0)
    return fault('missing', `the surface is not closed: ${runs}, and no face runs back`);
  if (second === undefined) return fault('overlap', `${runs} more often than faces run back`);
  const both = `${runs}, and so does ${outline.name(second)}`;
  return back.length === 0
    ? fault('orientation', `a face is flipped: ${both}. Neighbours must run opposite ways`)
    : fault('overlap', `there is a face too many: ${both}, but fewer faces run back`);
}
