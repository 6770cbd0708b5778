// Redundancy removal by linear programs.
//
// Idea: first find the rows that cancel each other, which are the hidden equations or lines. Modulo
// those the cone of the rows is pointed, and a row is needed exactly if it is not in the cone of
// the others. The answer is a choice of the given rows, in their order.
//
// Cost: at most two LPs a row. The first is against the rows kept so far, so it stays small where
// most rows are redundant.
import { unit, type Vector } from '../../../core/arithmetic/vectors.js';
import { Span } from '../../../core/linear/linear-algebra.js';
import { locate } from '../../../core/linear/lp.js';
import { pick, range } from '../../../core/lists.js';
import { homogenise } from '../../../core/polyhedra/cone.js';
import { linealitySpace } from '../../../core/polyhedra/lineality.js';
import { emptySet, type Representation, toRow } from '../../../core/polyhedra/representation.js';
import type { Work } from '../../../core/work.js';

export function withoutRedundancy(input: Representation, work: Work): Representation {
  const { kind, dimension } = input;
  const cone = homogenise(input);
  const space = linealitySpace(cone);
  if (kind === 'H' && space.contains(unit(cone.size, 0))) return emptySet(kind, dimension);
  const all = [...cone.linear, ...cone.rows];
  const places = [...cone.linearAt, ...cone.rowAt];
  const basis = new Span(cone.size);
  const linear = range(all.length).filter((i) => space.contains(all[i]) && basis.add(all[i]));
  // The implied row, 1 >= 0 or the apex, goes first, so that rows which only repeat it are dropped.
  const open = range(all.length)
    .filter((i) => !space.contains(all[i]))
    .sort((a, b) => (places[a] ?? -1) - (places[b] ?? -1));
  const plain = extremeAmong(all, open, pick(all, linear), work);
  const kept = [...linear, ...plain].flatMap((i) => places[i] ?? []).sort((a, b) => a - b);
  const marked = new Set(pick(places, linear));
  // With no row, the origin alone would be read as the empty set.
  const isOrigin = kind === 'V' && kept.length === 0 && all.length > 0;
  return {
    kind,
    dimension,
    rows: isOrigin ? [toRow(kind, unit(cone.size, 0))] : pick(input.rows, kept),
    linearity: range(kept.length).filter((k) => marked.has(kept[k])),
  };
}

/** Those of `open` that are extreme modulo `linear`, and of equal ones the first. */
function extremeAmong(rows: Vector[], open: number[], linear: Vector[], work: Work): number[] {
  const follows = (i: number, others: number[]): boolean => {
    work.count('LPs');
    return locate(rows[i], pick(rows, others), linear).inside;
  };
  const kept: number[] = [];
  for (const i of open) if (!follows(i, kept)) kept.push(i);
  for (let k = kept.length - 2; k >= 0; k--)
    if (follows(kept[k], kept.toSpliced(k, 1))) kept.splice(k, 1);
  return kept;
}
