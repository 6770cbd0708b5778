// Hulls that overlook features below a share of the input's size. That share is a little above the
// allowance, so they fail only where a feature falls into the narrow band between the two.
import type { Points } from '../../tasks/points/point-task.js';
import type { Mutant } from '../mutants.js';
import { monotoneChain } from './plane.js';
import { cross, minus } from './predicates.js';

const SHARES = [1.5e-6, 3e-6, 1e-5];

function sizeOf(points: Points): number {
  const columns = points[0].map((_, j) => points.map((point) => point[j]));
  return Math.hypot(...columns.map((column) => Math.max(...column) - Math.min(...column)));
}

function welding(points: Points, gap: number): Points {
  const kept: Points = [];
  for (const p of points) if (kept.every((q) => Math.hypot(...minus(p, q)) > gap)) kept.push(p);
  return monotoneChain(kept.length > 0 ? kept : points);
}

/** Drops the first corner that is close to the chord between its neighbours. */
function flattening(points: Points, gap: number): Points {
  const ring = monotoneChain(points);
  const flat = ring.findIndex((corner, i) => {
    const [a, b] = [ring[(i || ring.length) - 1], ring[(i + 1) % ring.length]];
    const chord = Math.hypot(...minus(b, a));
    const isBetween = [a, b].every((end) => Math.hypot(...minus(corner, end)) < chord);
    return isBetween && cross(a, corner, b) < gap * chord;
  });
  return ring.filter((_, i) => i !== flat);
}

export const TOLERANCE_MUTANTS: readonly Mutant[] = [welding, flattening].flatMap((slip) =>
  SHARES.map((share) => ({
    name: `${slip.name} below ${share} of the size`,
    small: false,
    ring: (points: Points) => slip(points, share * sizeOf(points)),
  })),
);
