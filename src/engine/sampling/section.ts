import { METHODS } from '../methods/index.ts';
import { breachesOf } from '../problem/breaches.ts';
import type { Model } from '../problem/types.ts';
import type { Iteration } from '../solver/types.ts';
import { roundUp } from './box.ts';
import { type Line, outputsAlong, type Profile, sampleProfile } from './line.ts';
import { type Normal, normalAt } from './normal.ts';

/** A cut through an iterate, along the gradient of the constraint that matters most there. */
export interface Section extends Profile {
  /** Null when no constraint has a gradient at the iterate; the cut then follows x₁. */
  constraint: number | null;
  /** Whether s = 0 is the constraint's boundary. Otherwise it is the iterate. */
  fromBoundary: boolean;
  iterateAt: number;
}

function tightestConstraint(model: Model, iteration: Iteration): [number, Normal] | null {
  const breaches = breachesOf(model.problem, iteration.constraints);
  for (const index of [...breaches.keys()].toSorted((a, b) => breaches[b] - breaches[a])) {
    const normal = normalAt(model, index, iteration.x);
    if (normal) return [index, normal];
  }
  return null;
}

/** The s at which the line meets g = 0, by the secant method; null if it does not settle. */
function boundaryAlong(
  model: Model,
  line: Line,
  constraint: number,
  normal: Normal,
): number | null {
  let [s, g, slope] = [0, normal.value, normal.steepness];
  const closeEnough = 1e-9 * Math.abs(g) + 1e-15 * normal.steepness * Math.hypot(...line.origin);
  for (let tries = 0; tries < 30 && Number.isFinite(g); tries++) {
    if (Math.abs(g) <= closeEnough) return s;
    const step = -g / slope;
    const next = outputsAlong(model, line, [s + step])[constraint + 1][0];
    [s, g, slope] = [s + step, next, (next - g) / step];
  }
  return null;
}

export function sampleSection(model: Model, iteration: Iteration): Section {
  const { x, subproblem } = iteration;
  const size = Math.max(1, Math.hypot(...x));
  const tightest = tightestConstraint(model, iteration);
  if (!tightest) {
    const line = { origin: x, direction: x.map((_, index) => Number(index === 0)) };
    const reach = roundUp(size / 2);
    const profile = sampleProfile(model, subproblem, line, [-reach, reach], {
      banded: [],
      pinned: [0],
    });
    return { ...profile, constraint: null, fromBoundary: false, iterateAt: 0 };
  }

  const [constraint, normal] = tightest;
  const { direction } = normal;
  const boundary = boundaryAlong(model, { origin: x, direction }, constraint, normal);
  const iterateAt = -(boundary ?? 0);
  const origin = x.map((value, index) => value - iterateAt * direction[index]);
  const bandWidth = METHODS[subproblem.method].uses.includes('epsilon')
    ? subproblem.epsilon / (subproblem.constraintScales[constraint] * normal.steepness)
    : 0;
  // With no band and the iterate on the boundary, nothing sets a scale but the point itself.
  const offset = Math.abs(boundary ?? normal.value / normal.steepness);
  const natural = Math.max(2 * bandWidth, 1.6 * offset);
  const reach = roundUp(
    Math.min(natural > 1e-11 * size ? natural : 0.1 * size, 4 * size + 2 * offset),
  );
  const isLopsided = model.problem.constraints[constraint].kind === 'inequality' && iterateAt >= 0;
  const profile = sampleProfile(
    model,
    subproblem,
    { origin, direction },
    [isLopsided ? -0.5 * reach : -reach, reach],
    { banded: [constraint], pinned: [0, iterateAt] },
  );
  return { ...profile, constraint, fromBoundary: boundary !== null, iterateAt };
}
