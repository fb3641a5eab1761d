import type { Model } from '../problem/types.ts';
import { Evaluator } from './evaluator.ts';
import { ON_BOUNDARY, STATIONARY } from './stationarity.ts';
import type { Iteration } from './types.ts';
import { largestEntry, toArray } from './vectors.ts';

export interface ActiveConstraint {
  index: number;
  value: number;
  multiplier: number;
  /** μᵢ∇gᵢ. */
  force: number[];
}

/** The KKT conditions at an iterate, in the problem's own units: the forces sum to `descent`. */
export interface Certificate {
  active: ActiveConstraint[];
  /** −∇f, of the sense that is minimised. */
  descent: number[];
  /** The largest entry of ∇f + Σ μᵢ∇gᵢ. */
  residual: number;
}

export function certify(model: Model, { x, constraints, multipliers }: Iteration): Certificate {
  const evaluator = new Evaluator(model);
  const gradient = Float64Array.from(x);
  evaluator.evaluate(gradient);
  evaluator.objectiveGradient(gradient);
  const descent = toArray(gradient).map((entry) => 0 - entry);
  // A barrier gives every constraint a multiplier, however distant it is.
  const negligible = STATIONARY * Math.max(1, largestEntry(descent));

  const active = constraints.flatMap((value, index) => {
    const multiplier = multipliers[index];
    evaluator.constraintGradient(index, gradient);
    const force = toArray(gradient).map((entry) => (multiplier === 0 ? 0 : multiplier * entry));
    const touches = evaluator.isEquality[index] || value >= -ON_BOUNDARY;
    return touches || largestEntry(force) > negligible ? [{ index, value, multiplier, force }] : [];
  });
  evaluator.lagrangianGradient(multipliers, gradient);
  const residual = largestEntry(gradient);
  return { active, descent, residual: Number.isNaN(residual) ? Infinity : residual };
}
